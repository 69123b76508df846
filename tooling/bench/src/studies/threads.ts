/**
 * The speed-up of threads on the symmetric Toeplitz determinant: explicit, as a black box, and as a black box with
 * costly probes. The arguments are the size (14) and the number of workers (2).
 */
import * as boxes from '@poly/blackbox';
import { type Factorization, factor, type Operand, type Polynomial } from '@poly/factor';
import { toeplitzHalves, toeplitzMatrix } from '@poly/generators';
import * as parallel from '@poly/parallel';
import { header, row } from '../measure.js';

type Call = () => Factorization | Promise<Factorization>;

const size = Number(process.argv[2] ?? 14);
const workers = Number(process.argv[3] ?? 2);
const halves = toeplitzHalves(size, true);

/** The seconds on the clock, and those of all threads together. */
async function time(call: Call): Promise<[number, number]> {
  const [start, before] = [performance.now(), process.cpuUsage()];
  const { factors } = await call();
  const [seconds, { user, system }] = [(performance.now() - start) / 1000, process.cpuUsage(before)];
  const isFound = (half: Polynomial): boolean =>
    factors.some(({ factor }) => factor.equals(half) || factor.equals(half.neg()));
  if (factors.length !== 2 || !halves.every(isFound)) throw new Error('the factors are not the two halves');
  return [seconds, (user + system) / 1e6];
}

async function compare(input: string, alone: Call, shared: Call): Promise<void> {
  const [[one, busyAlone], [many, busy]] = [await time(alone), await time(shared)];
  // Amdahl's law, solved for the serial share (Karp and Flatt, "Measuring parallel processor performance", 1990).
  const serial = (many / one - 1 / workers) / (1 - 1 / workers);
  console.log(
    row(input, one, busyAlone / one, many, busy / many, one / many, `${Math.round(100 * serial)}%`),
  );
}

function compareOnBox(input: string, matrix: Operand[][]): Promise<void> {
  const box = boxes.determinantBox(matrix);
  return compare(
    input,
    () => boxes.factor(box).factorization,
    async () => (await parallel.factorBlackBox(box, { workers })).factorization,
  );
}

/** A larger matrix with the same determinant. It is block triangular, and the matrix of min(i, j) + 1 has determinant 1. */
function bordered(matrix: Operand[][], order: number): Operand[][] {
  const entry = (i: number, j: number): Operand =>
    j < size ? (matrix[i]?.[j] ?? 0) : i < size ? i + j : Math.min(i, j) - size + 1;
  return Array.from({ length: order }, (_, i) => Array.from({ length: order }, (_, j) => entry(i, j)));
}

const [name, order] = [`${size}×${size}`, 3 * size];
console.log(
  header(
    'determinant',
    'one thread, s',
    'busy cores',
    `${workers} workers, s`,
    'busy cores',
    'speed-up',
    'serial share',
  ),
);
await compareOnBox(`${name}, black box`, toeplitzMatrix(size, true));
await compareOnBox(`the same within ${order}×${order}`, bordered(toeplitzMatrix(size, true), order));
const f = halves[0].mul(halves[1]);
await compare(
  `${name}, explicit`,
  () => factor(f),
  () => parallel.factor(f, { workers }),
);
