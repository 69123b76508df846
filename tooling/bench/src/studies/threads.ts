/**
 * The speed-up of threads on the symmetric Toeplitz determinant: explicit, as a black box, and as a black box with
 * costly probes. Beside it stands the most that the machine gives: the gain from as many separate calls at once. The
 * arguments are the size of the box (16) and the number of workers (2). The other two inputs are smaller by two.
 * Last comes the share of the box's time that lies outside its jobs.
 */
import { determinantBox } from '@poly/blackbox';
import { factorWith, type WorkforceHook } from '@poly/blackbox/internal';
import type { Factorization, Operand, Polynomial } from '@poly/factor';
import { toeplitzHalves, toeplitzMatrix } from '@poly/generators';
import * as parallel from '@poly/parallel';
import { header, median, row } from '../measure.js';

type Call = () => Promise<Factorization>;

const size = Number(process.argv[2] ?? 16);
const workers = Number(process.argv[3] ?? 2);
const ROUNDS = 7;

/** The seconds on the clock, and those of all threads together. */
async function time(halves: readonly Polynomial[], ...calls: Call[]): Promise<[number, number]> {
  const [start, before] = [performance.now(), process.cpuUsage()];
  const results = await Promise.all(calls.map((call) => call()));
  const [seconds, { user, system }] = [(performance.now() - start) / 1000, process.cpuUsage(before)];
  for (const { factors } of results) {
    const isFound = (half: Polynomial): boolean =>
      factors.some(({ factor }) => factor.equals(half) || factor.equals(half.neg()));
    if (factors.length !== 2 || !halves.every(isFound)) throw new Error('the factors are not the two halves');
  }
  return [seconds, (user + system) / 1e6];
}

/** A first round lets each thread compile its code. */
async function compare(
  input: string,
  halves: readonly Polynomial[],
  callWith: (workers: number) => Call,
): Promise<void> {
  const separate = Array.from({ length: workers }, () => callWith(1));
  await time(halves, ...separate);
  const rounds: number[][] = [];
  while (rounds.length < ROUNDS) {
    const [[one, busy], [many], [all]] = [
      await time(halves, callWith(1)),
      await time(halves, callWith(workers)),
      await time(halves, ...separate),
    ];
    rounds.push([one, busy / one, many, all]);
  }
  const [one, cores, many, all] = rounds[0].map((_, i) => median(rounds.map((round) => round[i])));
  console.log(row(input, one, cores, many, one / many, (workers * one) / all));
}

/** The percentage of one call on this thread that no job covers. */
function serialShare(matrix: Operand[][]): number {
  let inJobs = 0;
  function timed<T>(job: () => T): T {
    const start = performance.now();
    const result = job();
    inJobs += performance.now() - start;
    return result;
  }
  const hook: WorkforceHook = (_, { jobs }) => ({
    lift: (plan, count) => timed(() => jobs.lift(plan, count)),
    solve: (systems, columns) => timed(() => jobs.solve(systems, columns)),
  });
  const start = performance.now();
  factorWith(hook, determinantBox(matrix));
  return Math.round(100 - (100 * inJobs) / (performance.now() - start));
}

function onBox(matrix: Operand[][]): (workers: number) => Call {
  return (workers) => async () => (await parallel.factorDeterminant(matrix, { workers })).factorization;
}

/** A larger matrix with the same determinant: its product with the dense matrix of min(i, j) + 1, whose determinant is 1. */
function disguised(matrix: Polynomial[][], order: number): Polynomial[][] {
  const zero = matrix[0][0].mul(0);
  const range = [...Array(order).keys()];
  const entry = (i: number, j: number): Polynomial => matrix[i]?.[j] ?? zero.add(i === j ? 1 : 0);
  return range.map((i) =>
    range.map((j) => range.reduce((sum, k) => sum.add(entry(k, j).mul(Math.min(i, k) + 1)), zero)),
  );
}

const small = size - 2;
const halves = toeplitzHalves(small);
const f = halves[0].mul(halves[1]);
console.log(
  header(
    'determinant',
    'one thread, s',
    'busy cores',
    `${workers} workers, s`,
    'speed-up',
    'that of separate calls',
  ),
);
await compare(`${size}×${size}, black box`, toeplitzHalves(size), onBox(toeplitzMatrix(size)));
await compare(
  `${small}×${small} within a dense ${2 * small}×${2 * small}`,
  halves,
  onBox(disguised(toeplitzMatrix(small), 2 * small)),
);
await compare(`${small}×${small}, explicit`, halves, (workers) => () => parallel.factor(f, { workers }));
const shares = Array.from({ length: ROUNDS }, () => serialShare(toeplitzMatrix(size)));
console.log(`\nSerial: ${shares[0]}% of a first call, and ${median(shares.slice(1))}% of later ones.`);
