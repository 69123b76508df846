import type { Field, Scalar, Vector } from '@poly/zp';
import { POINTS_PER_BLOCK } from '../thresholds.js';

/** The `count × bases.length` matrix whose row k holds `first[i] · bases[i]^k`. */
export function geometricRows<E extends Scalar>(
  { vectors }: Field<E>,
  first: Vector<E>,
  bases: Vector<E>,
  count: number,
): Vector<E> {
  const rows = vectors.zeros(count * bases.length);
  for (let k = 0, row = first; k < count; k++) {
    if (k > 0) row = vectors.mul(row, bases);
    vectors.copy(rows, k * bases.length, row);
  }
  return rows;
}

/** A vector of `length` copies of one element. */
export function repeated<E extends Scalar>({ vectors }: Field<E>, value: E, length: number): Vector<E> {
  return (vectors.zeros(length) as E[]).fill(value);
}

/** The products of polynomials that lie side by side, as [power][lane]. */
export function mulInLanes<E extends Scalar>(
  { vectors }: Field<E>,
  lanes: number,
  a: Vector<E>,
  b: Vector<E>,
): Vector<E> {
  const [left, right] = [a.length / lanes, b.length / lanes];
  const product = vectors.zeros(a.length + b.length - lanes);
  for (let k = 0; k < left + right - 1; k++) {
    const row = vectors.convolveRows(a, b, lanes, k, Math.max(k - right + 1, 0), Math.min(k + 1, left));
    vectors.copy(product, k * lanes, row);
  }
  return product;
}

/** Vectors end to end, such as the rows of a matrix. */
export function stack({ vectors }: Field, rows: readonly Vector[]): Vector {
  const matrix = vectors.zeros(rows.reduce((length, row) => length + row.length, 0));
  let at = 0;
  for (const row of rows) {
    vectors.copy(matrix, at, row);
    at += row.length;
  }
  return matrix;
}

/**
 * The values of several polynomials at the same points, by baby steps and giant steps (Paterson and
 * Stockmeyer 1973). The work is quadratic, but nearly all of it is one matrix product per block of points.
 */
export function evaluateInBlocks<E extends Scalar>(
  field: Field<E>,
  polynomials: readonly Vector<E>[],
  points: Vector<E>,
): Vector<E>[] {
  const { vectors } = field;
  const length = polynomials.reduce((most, f) => Math.max(most, f.length), 1);
  const giant = Math.ceil(Math.sqrt(length / polynomials.length) / 2);
  const baby = Math.ceil(length / giant);

  // Each polynomial becomes `giant` rows of `baby` coefficients, the highest row first.
  const rows = vectors.zeros(polynomials.length * giant * baby);
  polynomials.forEach((f, i) => {
    for (let from = 0, row = (i + 1) * giant - 1; from < f.length; from += baby, row--) {
      vectors.copy(rows, row * baby, f, from, Math.min(baby, f.length - from));
    }
  });

  const values = polynomials.map(() => vectors.zeros(points.length));
  for (let at = 0; at < points.length; at += POINTS_PER_BLOCK) {
    const width = Math.min(POINTS_PER_BLOCK, points.length - at);
    const block = vectors.slice(points, at, at + width);
    const ones = repeated(field, field.one, width);
    const babySteps = geometricRows(field, ones, block, baby);
    const giantSteps = geometricRows(field, ones, vectors.pow(block, baby), giant);
    const parts = vectors.matmul(rows, babySteps, polynomials.length * giant, baby, width);
    values.forEach((target, i) => {
      const end = (i + 1) * giant;
      vectors.copy(target, at, vectors.convolveRows(parts, giantSteps, width, end - 1, end - giant, end));
    });
  }
  return values;
}
