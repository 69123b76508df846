/**
 * The speed-up of threads on the symmetric Toeplitz determinant, explicit and as a black box.
 * Arguments: the size (12), the number of workers (all cores), and `explicit` or `box` for only one of the two.
 */
import { availableParallelism } from 'node:os';
import * as boxes from '@poly/blackbox';
import { type Factorization, factor } from '@poly/factor';
import { toeplitzHalves, toeplitzMatrix } from '@poly/generators';
import * as parallel from '@poly/parallel';
import { header, row } from '../measure.js';

const size = Number(process.argv[2] ?? 12);
const workers = Number(process.argv[3] ?? Math.max(availableParallelism(), 2));
const only = process.argv[4];
const halves = toeplitzHalves(size, true);

/** The seconds on the clock, and those of all threads together. */
async function time(work: () => Factorization | Promise<Factorization>): Promise<[number, number]> {
  const [start, before] = [performance.now(), process.cpuUsage()];
  const { factors } = await work();
  const [seconds, { user, system }] = [(performance.now() - start) / 1000, process.cpuUsage(before)];
  const found = halves.every((half) =>
    factors.some(({ factor }) => factor.equals(half) || factor.equals(half.neg())),
  );
  if (!found || factors.length !== 2) throw new Error('the factors are not the two halves');
  return [seconds, (user + system) / 1e6];
}

async function compare(
  input: string,
  alone: () => Factorization,
  shared: () => Promise<Factorization>,
): Promise<void> {
  const [[one], [many, cpu]] = [await time(alone), await time(shared)];
  // Amdahl's law, solved for the serial share (Karp and Flatt, "Measuring parallel processor performance", 1990).
  const serial = (many / one - 1 / workers) / (1 - 1 / workers);
  console.log(
    row(`${size}×${size}, ${input}`, one, many, one / many, `${Math.round(100 * serial)}%`, cpu / many),
  );
}

console.log(
  header(
    'Toeplitz determinant',
    'synchronous, s',
    `${workers} workers, s`,
    'speed-up',
    'serial share',
    'busy cores',
  ),
);
if (only !== 'box') {
  const f = halves[0].mul(halves[1]);
  await compare(
    'explicit',
    () => factor(f),
    () => parallel.factor(f, { workers }),
  );
}
if (only !== 'explicit') {
  const box = boxes.determinantBox(toeplitzMatrix(size, true));
  await compare(
    'black box',
    () => boxes.factor(box).factorization,
    async () => (await parallel.factorBlackBox(box, { workers })).factorization,
  );
}
