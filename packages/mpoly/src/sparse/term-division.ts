/** What the methods of division share: they find one term of the quotient at a time. */
import { Field, type Scalar } from '@poly/zp';
import { bitLength, int32s, requireWithin, spend } from '@poly/zp/internal';
import type { Accumulator, Operands } from './accumulator.js';
import type { AccumulatorKind } from './accumulator-kinds.js';
import { TermBuilder } from './builder.js';
import type { Sparse } from './sparse.js';

/** Why a division stops. */
export type Halt = 'inexact' | 'wider sums';

/** The quotient and remainder so far of two polynomials in one layout. The quotient's negated terms are columns. */
export class TermDivision {
  readonly sums: Accumulator;
  readonly quotient: TermBuilder;
  /** An exact division has none. */
  readonly remainder: TermBuilder | undefined;
  /** The latest monomial of the quotient. */
  readonly factor: Int32Array;
  readonly #a: Sparse;
  readonly #b: Sparse;
  /** The largest exponents that the quotient can have. */
  readonly highest: Int32Array;
  readonly #last: Int32Array;
  /** In a field, that of the divisor's leading coefficient. */
  readonly inverse: Scalar | undefined;
  #bytes = 0;

  constructor(a: Sparse, b: Sparse, exact: boolean, open: () => Accumulator) {
    const { ring, layout } = a;
    this.quotient = new TermBuilder(ring, layout);
    this.remainder = exact ? undefined : new TermBuilder(ring, layout);
    this.factor = int32s(layout.words);
    this.#a = a;
    this.#b = b;
    this.highest = layout.monomial(a.degrees.map((d, v) => (exact ? d - b.degrees[v] : layout.capacity)));
    this.#last = int32s(layout.words);
    this.inverse = ring instanceof Field ? ring.inv(b.leadingCoefficient) : undefined;
    // The sums hold the workspace from here on, and an inverse may need it.
    this.sums = open();
  }

  /**
   * Takes the leading sum, which belongs to monomial `index` of `monomials`. It says whether that gave the
   * quotient a term, which is then the last column and has `columnSlot`.
   */
  step(slot: number, monomials: Int32Array, index: number, columnSlot: number): boolean | Halt {
    const { ring } = this.#a;
    const sum = this.sums.take(slot);
    if (sum === ring.zero) return false;
    const coefficient = this.#divideMonomial(monomials, index) ? this.#divideCoefficient(sum) : undefined;
    if (coefficient === undefined) {
      this.remainder?.pushPacked(sum, monomials, index);
      return this.remainder ? false : 'inexact';
    }
    this.quotient.pushPacked(coefficient, this.factor, 0);
    return this.sums.pushColumn(columnSlot, ring.neg(coefficient)) || 'wider sums';
  }

  /**
   * An exact division also refuses a result that cannot be in the quotient: one past the difference of the
   * degrees, or below the quotient of the last terms.
   */
  #divideMonomial(monomials: Int32Array, index: number): boolean {
    const [a, b, factor, last] = [this.#a, this.#b, this.factor, this.#last];
    const { words, guards } = a.layout;
    for (let w = 0; w < words; w++) {
      factor[w] = monomials[index * words + w] - b.monomials[w];
      if ((factor[w] | (this.highest[w] - factor[w])) & guards) return false;
      last[w] = factor[w] + b.monomials[b.monomials.length - words + w];
    }
    return this.remainder !== undefined || a.layout.compare(last, 0, a.monomials, a.length - 1) >= 0;
  }

  /** Over Z it keeps watch on the growth of the coefficients. */
  #divideCoefficient(c: Scalar): Scalar | undefined {
    const { ring, leadingCoefficient } = this.#b;
    if (this.inverse !== undefined) return ring.mul(c, this.inverse);
    if (typeof c === 'bigint' && !Number.isFinite(Number(c))) {
      const size = bitLength(c) / 8;
      this.#bytes += size;
      spend(8 * size);
      requireWithin('memory', this.#bytes, 'the size of a quotient in bytes');
    }
    return ring.tryDiv(c, leadingCoefficient);
  }
}

/** Runs a method of division on ever wider sums, until they hold its quotient. */
export function withWideEnoughSums<T>(
  a: Sparse,
  b: Sparse,
  kinds: readonly AccumulatorKind[],
  operands: Operands,
  exact: boolean,
  method: (division: TermDivision) => T | Halt,
): T | Halt {
  for (const { create } of kinds) {
    const division = new TermDivision(a, b, exact, () => create(operands));
    const outcome = method(division);
    division.sums.release();
    if (outcome !== 'wider sums') return outcome;
  }
  return 'wider sums';
}
