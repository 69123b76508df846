import { existsSync, readFileSync } from 'node:fs';

export interface Measurement<T> {
  readonly seconds: number;
  readonly result: T;
}

/** Times `work`. What takes under a second is run three times, and the best time counts. */
export function measure<T>(work: () => T): Measurement<T> {
  const once = (): Measurement<T> => {
    const start = performance.now();
    const result = work();
    return { seconds: (performance.now() - start) / 1000, result };
  };
  const first = once();
  if (first.seconds >= 1) return first;
  return [once(), once()].reduce((best, run) => (run.seconds < best.seconds ? run : best), first);
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** The peak resident size of this process. On Linux, `maxRSS` starts at the size of the parent, so it would count the generators. */
export function peakMegabytes(): number {
  const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '';
  const kibibytes = Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
  return Math.round((kibibytes * 1024) / 1e6);
}

/** One row of a Markdown table. Fractions get three significant digits. */
export function row(...cells: (string | number)[]): string {
  const show = (cell: string | number): string =>
    typeof cell === 'number' && !Number.isInteger(cell) ? String(Number(cell.toPrecision(3))) : String(cell);
  return `| ${cells.map(show).join(' | ')} |`;
}

/** The first two lines of a Markdown table. */
export function header(...titles: string[]): string {
  return `${row(...titles)}\n|${'---|'.repeat(titles.length)}`;
}
