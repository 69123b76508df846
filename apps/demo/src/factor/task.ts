/**
 * Factoring, in the page's worker, which reads and prints and hands the rest to the threads of `@poly/parallel`.
 * Those end with it. The results stay here, and the page asks for their text or curves when it needs them.
 */
import { determinantBox } from '@poly/blackbox';
import {
  type FactorOptions,
  type ParseOptions,
  type Polynomial,
  parse,
  parseAll,
  parseMatrix,
} from '@poly/factor';
import { factor, factorAbsolute, factorBlackBox, type WorkerOptions } from '@poly/parallel';
import { plainText } from '../plain-text.js';
import { MOST_ANSWERS, MOST_STEPS, MOST_THREADS } from '../thresholds.js';
import { typesetName } from '../typeset.js';
import { textOf } from '../worker/source.js';
import type { Report } from '../worker/task.js';
import { canTrace, type Path, trace } from './curves.js';
import { describeMatrix, describePolynomial, describeResult, type Result } from './describe.js';
import { hasModulus, type Request } from './request.js';
import type { Answer, Reading, View } from './view.js';

interface Problem {
  /** A polynomial with the variables and the domain of the input. */
  readonly like: Polynomial;
  describe(): Reading;
  solve(options: FactorOptions & WorkerOptions): Promise<{ result: Result; probes?: number }>;
}

let results: Result[] = [];

export async function factorInput(request: Request, report: Report<View>): Promise<void> {
  results = [];
  const workers = Math.min(navigator.hardwareConcurrency || 1, MOST_THREADS);
  const notices = new Set<string>();
  const onProgress: FactorOptions['onProgress'] = (progress) => report({ progress });
  const problems = read(await textOf(request.input), request, {
    onProgress,
    onNotice: (notice) => notices.add(notice),
  });
  const answers = problems
    .slice(0, MOST_ANSWERS)
    .map((problem): Answer => ({ reading: problem.describe(), steps: [], stepCount: 0 }));
  const show = (): void => report({ view: { notices: [...notices], answers, answerCount: problems.length } });
  show();

  for (const [index, problem] of problems.entries()) {
    const answer = answers.at(index);
    const onStep: FactorOptions['onStep'] = (step) => {
      if (!answer || ++answer.stepCount > MOST_STEPS) return;
      answer.steps.push({ ...step, variable: typesetName(step.variable) });
      show();
    };
    const start = performance.now();
    const { result, probes } = await problem.solve({ onProgress, onStep, workers });
    const milliseconds = performance.now() - start;
    results.push(result);
    if (!answer) continue;
    const axes = canTrace(curvesOf(result)) ? result.variables : undefined;
    answer.outcome = {
      ...describeResult(result, problem.like),
      absolute: 'generator' in result,
      milliseconds,
      probes,
      axes,
    };
    show();
  }
}

function read(text: string, request: Request, listeners: ParseOptions): Problem[] {
  const names = request.variables.match(/(?:\[[^\]]*\]|\([^)]*\)|[^\s,])+/g);
  const options = {
    ...listeners,
    variables: names ?? undefined,
    modulus: hasModulus(request) ? request.modulus : undefined,
  };
  const absolute = request.over.startsWith('absolute');
  if (request.kind === 'matrix') return [determinantProblem(parseMatrix(text, options), absolute)];
  const polynomials = parseAll(text, options);
  // A text without a polynomial gets the error that `parse` has for it.
  return (polynomials.length > 0 ? polynomials : [parse(text, options)]).map((f) => ({
    like: f,
    describe: () => describePolynomial(f),
    solve: async (settings) => ({
      result: await (absolute ? factorAbsolute : factor)(f, { ...settings, lifting: request.lifting }),
    }),
  }));
}

function determinantProblem(rows: Polynomial[][], absolute: boolean): Problem {
  const box = determinantBox(rows);
  return {
    like: rows[0][0],
    describe: () => describeMatrix(rows),
    async solve(options) {
      const { factorization, probes } = await factorBlackBox(box, options);
      const { onProgress } = options;
      return {
        result: absolute ? await factorAbsolute(factorization.expand(), { onProgress }) : factorization,
        probes,
      };
    },
  };
}

/** A set of conjugate factors has the real curve of its product. */
function curvesOf({ factors }: Result): Polynomial[] {
  return factors.map((entry) => ('norm' in entry ? entry.norm : entry.factor));
}

/** The curve of each factor of one answer. */
export function traceAnswer(answer: number, radius: number): Path[][] {
  const result = results.at(answer);
  return result ? curvesOf(result).map((f) => trace(f, radius)) : [];
}

/** All the answers in full, each on a line of its own. */
export function exportAnswers(format: 'text' | 'latex'): Blob {
  return plainText(
    results.map((result) => (format === 'latex' ? result.toLatex() : String(result))).join('\n'),
  );
}

/** One factor in full, with the equation of its generator if it has one. */
export function exportFactor(answer: number, index: number): Blob {
  const entry = results[answer].factors[index];
  const where = 'norm' in entry && entry.minimalPolynomial ? `  where ${entry.minimalPolynomial} = 0` : '';
  return plainText(`${entry.factor}${where}\n`);
}
