/** Interpolation, in the worker. The methods get a box that gives values, and never the polynomial. */
import { blackBox } from '@poly/blackbox';
import { LimitError, type Polynomial, type Progress, parse } from '@poly/factor';
import {
  type BatchBlackBox,
  type Interpolation,
  interpolateBenOrTiwari,
  interpolateNewton,
  interpolateZippel,
} from '@poly/interp';
import { Random } from '@poly/zp';
import { randomPolynomial } from '../random-polynomial.js';
import { LONGEST_FACTOR, MOST_PROBES, MOST_VARIABLES } from '../thresholds.js';
import { symbolFor, typeset } from '../typeset.js';
import { type Source, textOf } from '../worker/source.js';
import type { Report } from '../worker/task.js';
import type { Attempt, Probe, View } from './view.js';

const PROBES_SHOWN = 4;

const METHODS = [
  {
    method: 'Ben-Or and Tiwari',
    idea: 'the recurrence of a geometric sequence',
    run: interpolateBenOrTiwari,
  },
  { method: 'Zippel', idea: 'a variable at a time, on known monomials', run: interpolateZippel },
  { method: 'Newton', idea: 'a full grid', run: interpolateNewton },
];

export async function recoverHidden(source: Source, report: Report<View>): Promise<void> {
  const notices: string[] = [];
  const probes: Probe[] = [];
  const attempts: Attempt[] = [];
  let recovered: View['recovered'];
  const onProgress = (progress: Progress): void => report({ progress });
  const read = parse(await textOf(source), { onProgress, onNotice: (notice) => notices.push(notice) });
  const hidden = read.variables.length > 0 ? read : read.convert({ variables: ['x'] });
  const box = recordingBox(hidden, probes);

  for (const { run, ...description } of METHODS) {
    const start = performance.now();
    const answer = withinBudget(() => run(box, { maxProbes: MOST_PROBES, onProgress }));
    const milliseconds = performance.now() - start;
    const found = answer && {
      probes: answer.probes,
      milliseconds,
      equalsHidden: answer.polynomial.equals(hidden),
    };
    attempts.push({ ...description, found });
    recovered ??= answer && {
      latex: typeset(answer.polynomial, LONGEST_FACTOR).latex,
      terms: answer.polynomial.termCount,
      probes: answer.probes,
    };
    report({ view: { notices, symbol: symbolFor(hidden), probes, attempts, recovered } });
  }
}

function withinBudget(run: () => Interpolation): Interpolation | undefined {
  try {
    return run();
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}

/** A box that writes its first probes into `log`, without those that are repeated as a check. */
function recordingBox(hidden: Polynomial, log: Probe[]): BatchBlackBox {
  const box = blackBox(hidden);
  return {
    variables: hidden.variables,
    evaluateBatch(coordinates, field, embed) {
      const batch = box.evaluateBatch(coordinates, field, embed);
      for (let i = 0; i < batch.values.length && log.length < PROBES_SHOWN; i++) {
        const point = coordinates.slice(0, MOST_VARIABLES).map((vector) => String(vector[i]));
        if (coordinates.length > MOST_VARIABLES) point.push('…');
        if (log.some((probe) => String(probe.point) === String(point))) continue;
        log.push({ point, prime: String(field.characteristic), value: String(batch.values[i]) });
      }
      return batch;
    },
  };
}

/** The text of a random sparse polynomial. */
export function drawHidden(seed: number): string {
  const random = new Random(seed);
  const shape = { variables: 3 + random.below(4), terms: 5 + random.below(8), degree: 10 + random.below(25) };
  return String(randomPolynomial(random, shape));
}
