/** The parts of the benchmark. Each yields lines of Markdown as it measures them. */
import { readFileSync } from 'node:fs';
import { factorsOf } from './check.js';
import type { Library } from './children/library.js';
import { tryLibrary, VERDICTS } from './libraries.js';
import { header, median, row } from './measure.js';
import type { Workload } from './problem.js';
import { childScript, type Outcome, race, runNode, type Settings } from './race.js';
import { readTable } from './sections.js';
import { GROUPS, SCALING, SMALL_INPUTS } from './workloads.js';

export type Part = (settings: Settings) => Iterable<string> | AsyncIterable<string>;

/** Our time over FLINT's. It is an upper bound where FLINT was stopped. */
export interface Ratio {
  readonly workload: string;
  readonly ratio: number;
  readonly bound: boolean;
  /** Whether we were slower, which a rounded ratio may not show. */
  readonly lost: boolean;
}

const LIBRARIES: readonly Library[] = ['@poly/factor', 'nerdamer', 'algebrite', '@cortex-js/compute-engine'];
const STARTS = 9;
export const RATIO = 'poly / FLINT';

function sum(values: readonly number[]): number {
  return values.reduce((a, b) => a + b, 0);
}

function figure(value: number, digits = 3): string {
  return value.toLocaleString('en-US', { maximumSignificantDigits: digits });
}

function inputTerms({ problems }: Outcome): number {
  return sum(problems.flatMap(({ inputs }) => inputs.map((f) => f.termCount)));
}

export function showRatio(ratio: number, bound: boolean): string {
  return `${bound ? '< ' : ''}${figure(ratio, 2)}`;
}

/** The ratios of a group's workloads, in a table of {@link comparison}. */
export function ratiosOf(group: string, table: string): Ratio[] {
  const rows = readTable(table);
  return Object.keys(GROUPS[group]).flatMap((workload) => {
    const shown = /^(\*\*)?(< )?([\d.,]+)/.exec(rows.get(workload)?.[RATIO] ?? '');
    if (!shown) return [];
    const [, bold, bound, ratio] = shown;
    return { workload, ratio: Number(ratio.replaceAll(',', '')), bound: Boolean(bound), lost: Boolean(bold) };
  });
}

/** Runs one workload. A failure becomes a message and the exit status, so that the other workloads still run. */
function attempt(workload: Workload, settings: Settings): Outcome | string {
  try {
    return race(workload, settings);
  } catch (error) {
    process.exitCode = 1;
    return `**failed: ${error instanceof Error ? error.message.split('\n')[0] : error}**`;
  }
}

/** The first cell of the row that holds the mean ratio of a group. */
export function meanRow(group: string): string {
  return `_${group}, mean_`;
}

/** Groups of workloads beside FLINT, in one table. */
export function* comparison(
  groups: Record<string, Record<string, Workload>>,
  settings: Settings,
): Generator<string> {
  const peer = settings.flint ? ['FLINT s', RATIO] : [];
  yield header('workload', 'problems', 'input terms', 'peak MB', 'poly s', ...peer);
  for (const [group, workloads] of Object.entries(groups)) {
    const ratios: Ratio[] = [];
    for (const [name, workload] of Object.entries(workloads)) {
      const outcome = attempt(workload, settings);
      if (typeof outcome === 'string') {
        yield row(name, '', '', '', outcome, ...peer.map(() => ''));
        continue;
      }
      const { problems, megabytes, flint } = outcome;
      const seconds = sum(outcome.seconds);
      const ours = [name, problems.length, figure(inputTerms(outcome), 21), megabytes, figure(seconds)];
      if (!flint) {
        yield row(...ours);
        continue;
      }
      const ratio = seconds / flint.seconds;
      const lost = ratio > 1 && !flint.stopped;
      ratios.push({ workload: name, ratio, bound: flint.stopped, lost });
      const shown = showRatio(ratio, flint.stopped);
      yield row(
        ...ours,
        `${flint.stopped ? '> ' : ''}${figure(flint.seconds)}`,
        lost ? `**${shown}**` : shown,
      );
    }
    if (ratios.length > 1 && ratios.length === Object.keys(workloads).length)
      yield row(meanRow(group), '', '', '', '', '', showMean(ratios));
  }
}

function showMean(ratios: readonly Ratio[]): string {
  const mean = Math.exp(sum(ratios.map(({ ratio }) => Math.log(ratio))) / ratios.length);
  return showRatio(
    mean,
    ratios.some(({ bound }) => bound),
  );
}

/** Time and memory at two sizes. */
export function* scaling(settings: Settings): Generator<string> {
  yield header('family', 'size', 'input terms', 'seconds', 'peak MB');
  for (const [family, sizes] of Object.entries(SCALING)) {
    const outcomes = Object.values(sizes).map((workload) =>
      attempt(workload, { ...settings, flint: undefined }),
    );
    const cell = (show: (outcome: Outcome) => string | number): string =>
      outcomes.map((outcome) => (typeof outcome === 'string' ? outcome : show(outcome))).join(' → ');
    yield row(
      family,
      Object.keys(sizes).join(' → '),
      cell((outcome) => figure(inputTerms(outcome), 21)),
      cell(({ seconds }) => figure(sum(seconds))),
      cell(({ megabytes }) => megabytes),
    );
  }
}

/** The latency of small calls, and of the first one. */
export function* smallCalls(settings: Settings): Generator<string> {
  yield header('measurement', 'ms');
  const { seconds, flint } = race(SMALL_INPUTS, settings);
  yield row(`\`factor\`, median of ${seconds.length} small inputs`, figure(1000 * median(seconds)));
  yield row('`factor`, the slowest of them', figure(1000 * Math.max(...seconds)));
  if (flint && !flint.stopped)
    yield row(
      'FLINT, median of the same',
      figure(1000 * median(flint.solutions.map((s) => s?.seconds ?? 0))),
    );
  const starts = Array.from({ length: STARTS }, () =>
    Number(runNode([childScript('first-answer')], settings.timeout)),
  );
  yield row(`from the import to the first answer, median of ${STARTS} processes`, figure(median(starts)));
}

/** The JavaScript libraries on the small inputs. */
export async function* libraries(settings: Settings): AsyncGenerator<string> {
  const { problems, answers } = race(SMALL_INPUTS, settings);
  const inputs = problems.map(({ inputs: [f] }, i) => ({
    text: String(f).replace(/x(\d)/g, (_, v) => 'xyz'[v - 1]),
    factorCount: factorsOf(answers[i]).length,
  }));
  yield header('library', 'fully and rightly factored', ...VERDICTS.slice(1), 'median ms');
  for (const library of LIBRARIES) {
    const attempts = await tryLibrary(library, inputs, settings.libraryLimit);
    const [complete, ...others] = VERDICTS.map(
      (kind) => attempts.filter(({ verdict }) => verdict === kind).length,
    );
    if (library === '@poly/factor' && complete < inputs.length) process.exitCode = 1;
    const milliseconds = median(attempts.map((one) => one.milliseconds));
    yield row(
      `${library} ${versionOf(library)}`,
      `${complete} of ${inputs.length} (${Math.round((100 * complete) / inputs.length)}%)`,
      ...others,
      Number.isFinite(milliseconds) ? figure(milliseconds) : `> ${settings.libraryLimit}`,
    );
  }
}

function versionOf(library: Library): string {
  return JSON.parse(readFileSync(new URL(`../node_modules/${library}/package.json`, import.meta.url), 'utf8'))
    .version;
}
