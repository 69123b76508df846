/**
 * Transposed Vandermonde systems (Zippel 1990; Kaltofen and Lakshman 1988).
 *
 * Let v[k] = Σ c[j]·m[j]^k and M = Π (x - m[j]). Then Σ v[k]/x^(k+1) = Σ c[j]/(x - m[j]) = N/M for a
 * polynomial N, so c[j] is the residue N(m[j])/M′(m[j]). The methods differ in how they evaluate N.
 */

import { derivative, fromRoots, SubproductTree } from '@poly/upoly/internal';
import { type Field, type Scalar, SingularSystemError, type Vector } from '@poly/zp';
import { INVERTED_VANDERMONDE, MATRIX_VANDERMONDE, TREE_VANDERMONDE } from '../thresholds.js';
import { evaluateInBlocks } from './evaluate-blocks.js';

/** `'quadratic'` takes O(t²) operations, and `'fast'` takes O(M(t) log t). */
export type VandermondeMethod = 'quadratic' | 'fast';

/**
 * Solves one system per column: row k of `values` holds Σ c[j]·nodes[j]^(k+1).
 *
 * @param nodes - t distinct non-zero elements.
 * @param values - A matrix of at least t rows. Row t is checked if it is there, and later ones are ignored.
 * @returns The t × `columns` matrix of the c, or `undefined` if row t disagrees with it.
 * @throws {@link SingularSystemError} if a node is zero or repeated.
 */
export function solveVandermondeColumns<E extends Scalar>(
  field: Field<E>,
  nodes: Vector<E>,
  values: Vector<E>,
  columns: number,
  method: VandermondeMethod = nodes.length < TREE_VANDERMONDE ? 'quadratic' : 'fast',
): Vector<E> | undefined {
  const { vectors } = field;
  const count = nodes.length;
  const tree = method === 'fast' ? new SubproductTree(field, nodes) : undefined;
  const master = tree?.product ?? fromRoots(field, nodes);
  if (values.length > count * columns && !annihilates(field, master, values, columns)) return undefined;
  if (count <= (tree ? 0 : INVERTED_VANDERMONDE.nodes + INVERTED_VANDERMONDE.perColumn * columns)) {
    return vectors.matmul(inverseMatrix(field, nodes, master), values, count, count, columns);
  }

  const polynomials = [derivative(field, master)];
  for (let column = 0; column < columns; column++) {
    polynomials.push(numerator(field, master, values, columns, column));
  }
  const [slopes, ...residues] =
    tree || count < MATRIX_VANDERMONDE
      ? polynomials.map((f) => tree?.evaluate(vectors.trim(f)) ?? vectors.horner(f, nodes))
      : evaluateInBlocks(field, polynomials, nodes);
  const weights = inverses(field, vectors.mul(slopes, nodes));
  const solutions = vectors.zeros(columns * count);
  for (const [i, residue] of residues.entries())
    vectors.copy(solutions, i * count, vectors.mul(residue, weights));
  return columns === 1 ? solutions : vectors.transpose(solutions, columns, count);
}

/** Whether the first rows of every column obey the recurrence that `master` stands for. */
function annihilates<E extends Scalar>(
  field: Field<E>,
  master: Vector<E>,
  values: Vector<E>,
  columns: number,
): boolean {
  const sums = field.vectors.matmul(master, values, 1, master.length, columns);
  for (let i = 0; i < columns; i++) if (sums[i] !== field.zero) return false;
  return true;
}

/** N, for one column of the values. */
function numerator<E extends Scalar>(
  { vectors }: Field<E>,
  master: Vector<E>,
  values: Vector<E>,
  columns: number,
  column: number,
): Vector<E> {
  const count = master.length - 1;
  const reversed = vectors.zeros(count);
  for (let k = 0; k < count; k++) reversed[count - 1 - k] = values[k * columns + column];
  return vectors.slice(vectors.convolve(reversed, master), count);
}

/** Row j holds the coefficients of M/(x - m[j]), divided by m[j]·M′(m[j]). */
function inverseMatrix<E extends Scalar>(field: Field<E>, nodes: Vector<E>, master: Vector<E>): Vector<E> {
  const { vectors } = field;
  const slopes = vectors.horner(derivative(field, master), nodes);
  return vectors.linearQuotients(master, nodes, inverses(field, vectors.mul(slopes, nodes)));
}

function inverses<E extends Scalar>(field: Field<E>, scales: Vector<E>): Vector<E> {
  const result = field.vectors.invert(scales);
  if (!result) throw new SingularSystemError('expected distinct non-zero nodes');
  return result;
}
