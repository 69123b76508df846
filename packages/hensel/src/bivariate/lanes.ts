/**
 * Many small problems of one shape run in lockstep, one per lane. A polynomial in x for each lane is a
 * matrix [lane][power of x]. A polynomial or series in y adds an outer index: [power of y][lane][power of x].
 */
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

/** Drops the zero rows at the end of a matrix. */
export function trimRows({ vectors, zero }: Field, matrix: Vector, width: number): Vector {
  let length = matrix.length;
  while (length > 0 && matrix[length - 1] === zero) length--;
  return vectors.slice(matrix, 0, Math.ceil(length / width) * width);
}

/** Replaces y by y + shift in each column of a matrix whose row k holds the coefficients of y^k. */
export function shiftColumns(field: Field, matrix: Vector, width: number, shift: Scalar): Vector {
  const { vectors } = field;
  const length = matrix.length / width;
  if (length > Math.min(TAYLOR_MATRIX_DEGREE, 64 * width)) {
    const shifted = vectors.zeros(matrix.length);
    for (let c = 0; c < width; c++) {
      vectors.copy(
        shifted,
        c * length,
        taylorShift(field, vectors.trim(column(field, matrix, width, c)), shift),
      );
    }
    return vectors.transpose(shifted, width, length);
  }
  // Column e of Pascal's matrix holds the coefficients of (y + shift)^e.
  const pascal = vectors.zeros(length * length);
  pascal[0] = field.one;
  for (let e = 1; e < length; e++) {
    for (let k = 0, at = e; k <= e; k++, at += length) {
      pascal[at] = field.add(field.mul(pascal[at - 1], shift), k > 0 ? pascal[at - 1 - length] : field.zero);
    }
  }
  return vectors.matmul(pascal, matrix, length, length, width);
}
