/** Dense interpolation, one variable after another. */
import { boxSize, fromTable, type Sparse } from '@poly/mpoly/internal';
import { SubproductTree } from '@poly/upoly/internal';
import type { Field, Random, Scalar, Vector } from '@poly/zp';
import { int32s, reportStage, requireWithin } from '@poly/zp/internal';
import type { Oracle } from '../boxes/oracle.js';
import { lagrangeBasis } from '../solvers/lagrange.js';
import { TREE_INTERPOLATION } from '../thresholds.js';

/** Newton's interpolation of `width` polynomials in one variable at once, a node at a time. */
export class NewtonRows {
  readonly #field: Field;
  readonly #width: number;
  readonly #nodes: Scalar[] = [];
  /** Row k multiplies the product of x - node over the first k nodes. */
  readonly #differences: Vector[] = [];

  constructor(field: Field, width: number) {
    this.#field = field;
    this.#width = width;
  }

  /** Adds the values at a new node, and tells whether the earlier ones predicted them all. */
  add(node: Scalar, values: Vector): boolean {
    const field = this.#field;
    const error = field.vectors.slice(values);
    let basis = field.one;
    this.#differences.forEach((row, k) => {
      field.vectors.axpy(error, 0, field.neg(basis), row);
      basis = field.mul(basis, field.sub(node, this.#nodes[k]));
    });
    this.#nodes.push(node);
    this.#differences.push(field.vectors.scale(error, field.inv(basis)));
    return field.vectors.trim(error).length === 0;
  }

  /** The matrix with a row for each node, whose row k holds the coefficients of x^k. */
  coefficients(): Vector {
    const field = this.#field;
    const { vectors } = field;
    const width = this.#width;
    const result = vectors.zeros(this.#nodes.length * width);
    // Horner's rule. The polynomials so far fill the rows after k, so a step back multiplies them by x.
    for (let k = this.#nodes.length - 1; k >= 0; k--) {
      vectors.copy(result, k * width, this.#differences[k]);
      vectors.axpy(result, k * width, field.neg(this.#nodes[k]), vectors.slice(result, (k + 1) * width));
    }
    return result;
  }
}

/** Distinct random elements, until the field has no more. `first` leads them if it is given. */
export function* distinctElements(field: Field, random: Random, first?: Scalar): Generator<Scalar, void> {
  const seen = new Set<Scalar>();
  for (let element = first ?? field.random(random); seen.size < field.order; element = field.random(random)) {
    if (seen.has(element)) continue;
    seen.add(element);
    yield element;
  }
}

/**
 * The polynomial within `degrees` that agrees with the oracle on a grid of Π (d + 1) points, or
 * `undefined` if the oracle is undefined at one of them. Every degree must be below the field's order.
 */
export function newton(oracle: Oracle, degrees: readonly number[], random: Random): Sparse | undefined {
  const { field } = oracle;
  const size = boxSize(degrees);
  requireWithin('memory', 4 * size * (degrees.length + 3), 'the size in bytes of a dense grid');
  reportStage('interpolating densely');
  const axes = degrees.map((degree) => {
    const elements = distinctElements(field, random);
    return field.pack(Array.from({ length: degree + 1 }, () => elements.next().value as Scalar));
  });
  let stride = size;
  const grid = axes.map((axis) => {
    stride /= axis.length;
    return field.vectors.gather(
      axis,
      int32s(size).map((_, i) => Math.floor(i / stride) % axis.length),
    );
  });
  const { values, undefinedAt } = oracle.evaluate(grid);
  if (undefinedAt.length > 0) return undefined;
  const coefficients = axes.reduce((table, axis) => interpolateFirstAxis(field, axis, table), values);
  return fromTable(field, degrees, coefficients);
}

/** Turns values into coefficients along the slowest axis of a table, and makes that axis the fastest. */
export function interpolateFirstAxis(field: Field, nodes: Vector, table: Vector): Vector {
  const { vectors } = field;
  const count = nodes.length;
  const width = table.length / count;
  const columns = vectors.transpose(table, count, width);
  if (count < TREE_INTERPOLATION)
    return vectors.matmul(columns, lagrangeBasis(field, nodes), width, count, count);
  const tree = new SubproductTree(field, nodes);
  const result = vectors.zeros(table.length);
  for (let at = 0; at < table.length; at += count) {
    vectors.copy(result, at, tree.interpolate(vectors.slice(columns, at, at + count)));
  }
  return result;
}
