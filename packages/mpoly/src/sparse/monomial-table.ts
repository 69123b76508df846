import { int32s } from '@poly/zp/internal';
import { loops } from '../loops/loops.js';
import { scratch } from '../loops/scratch.js';

/** A hash table that numbers packed monomials in the order in which it meets them. It lives in scratch memory. */
export class MonomialTable {
  count = 0;
  /** The monomials by number, and room for more. */
  monomials = int32s(0);
  readonly #words: number;
  /** One more than the number of a monomial, or 0. Its length is a power of two, and at least half is empty. */
  #cells = int32s(0);

  constructor(words: number, expected: number) {
    this.#words = words;
    this.#grow(expected);
  }

  /** Finds or adds the product of each factor with each of the others, and writes its number times `sign` to `slots`. */
  locate(factors: Int32Array, others: Int32Array, slots: Int32Array, sign = 1): void {
    const words = this.#words;
    const rows = factors.length / words;
    const count = (rows * others.length) / words;
    if ((this.count + count) * words > this.monomials.length) this.#grow(3 * (this.count + count));
    const [cells, { monomials }] = [this.#cells, this];
    const mask = cells.length - 1;
    this.count = loops.locateProducts(
      count,
      slots,
      sign,
      cells,
      mask,
      monomials,
      this.count,
      words,
      factors,
      rows,
      others,
    );
  }

  #grow(room: number): void {
    const { count } = this;
    const known = this.monomials.subarray(0, count * this.#words);
    this.monomials = scratch(room * this.#words);
    this.#cells = scratch(2 ** (33 - Math.clz32(room)));
    this.count = 0;
    if (count > 0) this.locate(int32s(this.#words), known, scratch(count));
  }
}
