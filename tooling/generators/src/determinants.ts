import { type Polynomial, parse } from '@poly/mpoly';
import { names } from './random.js';

type Matrix = Polynomial[][];

function patterned(size: number, lastIsOne: boolean, index: (row: number, column: number) => number): Matrix {
  const variables = names(lastIsOne ? size - 1 : size);
  const entries = [...variables, '1'].map((text) => parse(text, { variables }));
  return Array.from({ length: size }, (_, i) => Array.from({ length: size }, (_, j) => entries[index(i, j)]));
}

/** The symmetric Toeplitz matrix of x1, …, xn. Monagan and Tuncer set xn = 1. */
export function toeplitzMatrix(size: number, lastIsOne = false): Matrix {
  return patterned(size, lastIsOne, (i, j) => Math.abs(i - j));
}

/** The circulant matrix of x1, …, xn. */
export function circulantMatrix(size: number, lastIsOne = false): Matrix {
  return patterned(size, lastIsOne, (i, j) => (j - i + size) % size);
}

/**
 * A symmetric Toeplitz matrix keeps symmetric vectors symmetric and skew ones skew. These are its
 * determinants on the two spaces. Their product is its own, and is far quicker to get than by minors.
 */
export function toeplitzHalves(size: number, lastIsOne = false): [Polynomial, Polynomial] {
  const matrix = toeplitzMatrix(size, lastIsOne);
  const half = (order: number, sign: number): Polynomial =>
    determinant(
      matrix
        .slice(0, order)
        .map((row) =>
          row
            .slice(0, order)
            .map((entry, j) => (2 * j + 1 === size ? entry : entry.add(row[size - 1 - j].mul(sign)))),
        ),
    );
  return [half(Math.ceil(size / 2), 1), half(Math.floor(size / 2), -1)];
}

/**
 * A circulant matrix of even size has blocks [A B; B A]. These are det(A + B) and det(A - B), whose product
 * is its determinant.
 */
export function circulantHalves(size: number, lastIsOne = false): [Polynomial, Polynomial] {
  if (size % 2 !== 0) throw new RangeError(`the size must be even, got ${size}`);
  const order = size / 2;
  const top = circulantMatrix(size, lastIsOne).slice(0, order);
  const half = (sign: number): Polynomial =>
    determinant(top.map((row) => row.slice(0, order).map((entry, j) => entry.add(row[order + j].mul(sign)))));
  return [half(1), half(-1)];
}

/** Expansion by minors, each of which is computed once. */
export function determinant(matrix: Matrix): Polynomial {
  // The minors on the rows so far, by their set of columns.
  let minors = new Map(matrix[0].map((entry, j) => [1 << j, entry]));
  for (const row of matrix.slice(1)) {
    const larger = new Map<number, Polynomial>();
    for (const [columns, minor] of minors) {
      for (let j = row.length - 1, sign = 1; j >= 0; j--) {
        const key = columns | (1 << j);
        if (key === columns) sign = -sign;
        else {
          const term = minor.mul(row[j].mul(sign));
          larger.set(key, larger.get(key)?.add(term) ?? term);
        }
      }
    }
    minors = larger;
  }
  return [...minors.values()][0];
}
