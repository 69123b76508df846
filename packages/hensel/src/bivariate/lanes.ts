/**
 * Many small problems of one shape run in lockstep, one per lane. A polynomial in x for each lane is a
 * matrix [lane][power of x]. A polynomial or series in y adds an outer index: [power of y][lane][power of x].
 */
import type { Sparse } from '@poly/mpoly/internal';
import { fromTable } from '@poly/mpoly/internal';
import { taylorShift } from '@poly/upoly/internal';
import type { Field, Scalar, Vector } from '@poly/zp';
import { int32s } from '@poly/zp/internal';
import { TAYLOR_MATRIX_DEGREE } from '../thresholds.js';

/** One polynomial in x and y for each lane. */
export interface BivariateImages {
  readonly lanes: number;
  readonly degreeX: number;
  readonly degreeY: number;
  readonly coefficients: Vector;
}

/** What the factors in one position share over all lanes. */
export interface FactorShape {
  /** The degree in x, at least 1. */
  readonly degree: number;
  /** It is not a multiple of the characteristic. */
  readonly multiplicity: number;
}

/**
 * Indices for `gather` that make a `rows × width` matrix from one with rows of length `stride`. Column c
 * comes from column `source(c)`, or is zero if that is negative.
 */
export function columnIndices(
  rows: number,
  stride: number,
  width: number,
  source: (c: number) => number,
): Int32Array {
  const indices = int32s(rows * width);
  for (let c = 0; c < width; c++) {
    const from = source(c);
    for (let row = 0; row < rows; row++) indices[row * width + c] = from < 0 ? -1 : row * stride + from;
  }
  return indices;
}

/** One column of a matrix. */
export function column({ vectors }: Field, matrix: Vector, width: number, index: number): Vector {
  return vectors.gather(
    matrix,
    columnIndices(matrix.length / width, width, 1, () => index),
  );
}

/** A matrix in which each element of `values` fills a row. */
export function broadcast({ vectors }: Field, values: Vector, width: number): Vector {
  return vectors.gather(
    values,
    columnIndices(values.length, 1, width, () => 0),
  );
}

/** Multiplies each row of a matrix by a vector, entry by entry. */
export function mulInEachRow({ vectors }: Field, matrix: Vector, row: Vector): Vector {
  return vectors.mulGathered(
    matrix,
    row,
    columnIndices(matrix.length / row.length, 0, row.length, (c) => c),
  );
}

/** Drops the zero rows at the end of a matrix. */
export function trimRows({ vectors, zero }: Field, matrix: Vector, width: number): Vector {
  let length = matrix.length;
  while (length > 0 && matrix[length - 1] === zero) length--;
  return vectors.slice(matrix, 0, Math.ceil(length / width) * width);
}

/**
 * Replaces y by y + shift in each column of a matrix whose row k holds the coefficients of y^k.
 *
 * @param rows - How many rows of the result are wanted.
 */
export function shiftColumns(
  field: Field,
  matrix: Vector,
  width: number,
  shift: Scalar,
  rows: number = matrix.length / width,
): Vector {
  const { vectors } = field;
  const length = matrix.length / width;
  if (shift === field.zero || length === 1) return vectors.slice(matrix, 0, rows * width);
  if (Math.min(rows, length) > Math.min(TAYLOR_MATRIX_DEGREE, 64 * width)) {
    const shifted = vectors.zeros(matrix.length);
    for (let c = 0; c < width; c++)
      vectors.copy(
        shifted,
        c * length,
        taylorShift(field, vectors.trim(column(field, matrix, width, c)), shift),
      );
    return vectors.slice(vectors.transpose(shifted, width, length), 0, rows * width);
  }
  // Row e of Pascal's matrix holds the coefficients of (y + shift)^e.
  const height = Math.min(rows, length);
  const pascal = vectors.zeros(length * height);
  pascal[0] = field.one;
  for (let e = 1, at = height; e < length; e++, at += height) {
    vectors.copy(pascal, at + 1, pascal, at - height, Math.min(e, height - 1));
    vectors.axpy(pascal, at, shift, pascal, at - height, Math.min(e, height));
  }
  const shifted = vectors.matmul(vectors.transpose(pascal, length, height), matrix, height, length, width);
  return height === rows ? shifted : vectors.slice(shifted, 0, rows * width);
}

/** The polynomial in two variables with these coefficients, as [power of y][power of x]. */
export function fromRows(field: Field, coefficients: Vector, width: number): Sparse {
  const height = coefficients.length / width;
  return fromTable(field, [width - 1, height - 1], field.vectors.transpose(coefficients, height, width));
}
