import { aligned, descendingOrder, Sparse } from '@poly/mpoly/internal';
import type { Field, Vector } from '@poly/zp';
import { int32s, spend } from '@poly/zp/internal';

/**
 * Sums of products over a field whose operands keep to two fixed sets of monomials, as the Taylor coefficients
 * of two factors nearly always do. The products of the monomials are sorted once. After that, a sum is a matrix
 * product whose entries are added up in that order.
 */
export class ProductTable {
  readonly #field: Field;
  readonly #supports: readonly Sparse[];
  /** Each operand as a vector on its support, or `undefined` if it has other monomials. */
  readonly #rows = [0, 1].map(() => new WeakMap<Sparse, Vector | undefined>());
  /** The pairs of monomials by descending product, where each distinct product ends, and those products. */
  readonly #order: Int32Array;
  readonly #ends: Int32Array;
  readonly #distinct: Sparse;

  constructor(left: Sparse, right: Sparse) {
    const [a, b] = aligned(
      left,
      right,
      Math.max(...left.degrees.map((degree, v) => degree + right.degrees[v])),
    );
    const { layout } = a;
    const { words } = layout;
    const count = a.length * b.length;
    const monomials = int32s(count * words);
    for (let i = 0, at = 0; i < a.length; i++) {
      spend(8 * b.monomials.length);
      for (let j = 0; j < b.length; j++) {
        for (let w = 0; w < words; w++)
          monomials[at++] = a.monomials[i * words + w] + b.monomials[j * words + w];
      }
    }
    const order = descendingOrder(layout, monomials);
    const ends = int32s(count);
    let groups = 0;
    for (let i = 1; i <= count; i++)
      if (i === count || layout.compare(monomials, order[i - 1], monomials, order[i]) !== 0)
        ends[groups++] = i;
    this.#field = a.ring as Field;
    this.#supports = [a, b];
    this.#order = order;
    this.#ends = ends.subarray(0, groups);
    const pairs = new Sparse(a.ring, layout, monomials, this.#field.vectors.zeros(count));
    this.#distinct = pairs.select(this.#ends.map((end) => order[end - 1]));
  }

  /** The sum of the products, or `undefined` if an operand has a monomial outside its support. */
  sumOfProducts(pairs: readonly (readonly [Sparse, Sparse])[]): Sparse | undefined {
    const { vectors } = this.#field;
    const [rows, columns] = this.#supports.map(({ length }) => length);
    const [left, right] = [rows, columns].map((width) => vectors.zeros(pairs.length * width));
    for (const [k, pair] of pairs.entries()) {
      const [a, b] = pair.map((f, side) => this.#row(f, side));
      if (!a || !b) return undefined;
      vectors.copy(left, k * rows, a);
      vectors.copy(right, k * columns, b);
    }
    const products = vectors.matmul(
      vectors.transpose(left, pairs.length, rows),
      right,
      rows,
      pairs.length,
      columns,
    );
    return this.#distinct.withCoefficients(
      vectors.segmentSums(vectors.gather(products, this.#order), this.#ends),
    );
  }

  #row(f: Sparse, side: number): Vector | undefined {
    const known = this.#rows[side];
    if (known.has(f)) return known.get(f);
    const [support, { layout, monomials, coefficients, length }] = aligned(this.#supports[side], f);
    const row = this.#field.vectors.zeros(support.length);
    let term = 0;
    for (let i = 0; i < support.length && term < length; i++)
      if (layout.compare(support.monomials, i, monomials, term) === 0) row[i] = coefficients[term++];
    known.set(f, term === length ? row : undefined);
    return known.get(f);
  }
}
