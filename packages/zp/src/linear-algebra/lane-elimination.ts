/** Gaussian elimination on many matrices of one pattern, in lockstep, with one shared inversion for each pivot. */
import type { Field } from '../fields/field.js';
import type { Vector } from '../fields/ring.js';
import { DETERMINANT_BLOCK_CELLS, DETERMINANT_MOST_LANES } from '../thresholds.js';
import { PrimeVectors } from '../vectors/prime-vectors.js';

/** A square matrix for each lane. */
export interface LaneMatrices {
  /** At least 1. */
  readonly size: number;
  /** The distinct entries, each with a value for every lane. */
  readonly entries: readonly Vector[];
  /** For each cell, row by row, the number of its entry. */
  readonly cells: Int32Array;
}

/** What is left when the first rows and columns are eliminated. */
export interface Eliminated {
  /** The determinant of that leading block. The lanes share their row exchanges, so a zero may only mean that a lane needed others. */
  readonly minor: Vector;
  /** The block's Schur complement, row by row. It holds where the minor is not zero. */
  readonly rest: Vector[];
}

export function eliminateLanes(field: Field, matrices: LaneMatrices, steps: number): Eliminated {
  const { vectors } = field;
  return vectors instanceof PrimeVectors && typeof field.zero === 'number'
    ? eliminateInKernel(vectors, matrices, steps)
    : eliminate(field, matrices, steps);
}

export function isSymmetric({ size, cells }: LaneMatrices): boolean {
  return cells.every((entry, at) => entry === cells[(at % size) * size + Math.floor(at / size)]);
}

/** The pivot row is the first that is not zero in every lane. */
export function eliminate(
  { vectors, zero, one }: Field,
  { size, entries, cells }: LaneMatrices,
  steps: number,
): Eliminated {
  const zeros = vectors.zeros(entries[0].length);
  const occurs = (values: Vector): boolean => {
    for (const value of values) if (value !== zero) return true;
    return false;
  };
  const invertible = (values: Vector): Vector => vectors.from(Array.from(values, (value) => value || one));
  let rows = Array.from({ length: size }, (_, i) =>
    Array.from(cells.subarray(i * size, (i + 1) * size), (entry) => entries[entry]),
  );
  let product = invertible(zeros);
  for (let left = steps; left > 0; left--) {
    const chosen = rows.findIndex(([head]) => occurs(head));
    if (chosen < 0 || chosen >= left) return { minor: zeros, rest: [] };
    if (chosen > 0) [rows[0], rows[chosen]] = [rows[chosen], rows[0].map((cell) => vectors.sub(zeros, cell))];
    const [pivot, ...top] = rows[0];
    const inverse = vectors.invert(invertible(pivot)) as Vector;
    product = vectors.mul(product, pivot);
    rows = rows.slice(1).map(([head, ...row]) => {
      if (!occurs(head)) return row;
      const factor = vectors.mul(head, inverse);
      return row.map((cell, j) => vectors.sub(cell, vectors.mul(factor, top[j])));
    });
  }
  return { minor: product, rest: rows.flat() };
}

/** {@link eliminate} on one block of lanes after another. A symmetric pattern halves the work. */
export function eliminateInKernel(
  vectors: PrimeVectors<number>,
  given: LaneMatrices,
  steps: number,
): Eliminated {
  const { size, entries, cells } = given;
  const lanes = entries[0].length;
  const most = Math.min(lanes, DETERMINANT_MOST_LANES, DETERMINANT_BLOCK_CELLS / cells.length);
  const block = 4 * Math.max(Math.ceil(most / 4), 1);
  const symmetric = isSymmetric(given);
  const results = Array.from({ length: 1 + (size - steps) ** 2 }, () => vectors.zeros(lanes));
  const space = vectors.open();
  const [out, values, pattern] = [
    space.reserve(results.length * block),
    space.reserveZeros(entries.length * block),
    space.putInts(cells),
  ];
  const [matrices, pivots] = [space.reserve(cells.length * block), space.reserve(2 * block + 256)];
  for (let from = 0; from < lanes; from += block) {
    const count = Math.min(block, lanes - from);
    for (let i = 0; i < entries.length; i++)
      space.write(values + 4 * i * block, entries[i] as Vector<number>, from, count);
    space.kernels.determinants(out, values, pattern, size, steps, symmetric, block / 4, matrices, pivots);
    for (let i = 0; i < results.length; i++) space.read(results[i], from, out + 4 * i * block, count);
  }
  space.release();
  return { minor: results[0], rest: results.slice(1) };
}
