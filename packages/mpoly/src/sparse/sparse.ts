import type { Ring, Scalar, Vector } from '@poly/zp';
import { int32s, spend } from '@poly/zp/internal';
import { loops } from '../loops/loops.js';
import { CACHED_TERMS } from '../thresholds.js';
import { firstMismatch, gather, nonZeroPositions } from './coefficients.js';
import { Layout } from './layout.js';

/**
 * The polynomial that algorithms work on: numbered variables, coefficients in Z or a finite field.
 * Its terms have non-zero coefficients and descend in lex order. It is never changed. The operands of
 * an operation share their ring and their number of variables, but not always their layout.
 */
export class Sparse {
  readonly ring: Ring;
  readonly layout: Layout;
  readonly monomials: Int32Array;
  readonly coefficients: Vector;
  /** The number of terms. */
  readonly length: number;
  #degrees: readonly number[] | undefined;
  #lowDegrees: readonly number[] | undefined;
  #totalDegrees: readonly [number, number] | undefined;

  /** @param degrees - Spares a pass over the terms, where the caller knows them. */
  constructor(
    ring: Ring,
    layout: Layout,
    monomials: Int32Array,
    coefficients: Vector,
    degrees?: readonly number[],
  ) {
    this.#degrees = degrees;
    this.ring = ring;
    this.layout = layout;
    this.monomials = monomials;
    this.coefficients = coefficients;
    this.length = coefficients.length;
  }

  /** coefficient · x0^exponents[0] · x1^exponents[1] ⋯ */
  static term(ring: Ring, coefficient: Scalar, exponents: readonly number[]): Sparse {
    const layout = new Layout(exponents.length, Math.max(0, ...exponents));
    if (coefficient === ring.zero) return new Sparse(ring, layout, int32s(0), ring.pack([]));
    return new Sparse(ring, layout, layout.monomial(exponents), ring.pack([coefficient]));
  }

  static constant(ring: Ring, variables: number, value: Scalar): Sparse {
    return Sparse.term(ring, value, new Array<number>(variables).fill(0));
  }

  static variable(ring: Ring, variables: number, variable: number, exponent = 1): Sparse {
    return Sparse.term(
      ring,
      ring.one,
      new Array<number>(variables).fill(0).fill(exponent, variable, variable + 1),
    );
  }

  get variables(): number {
    return this.layout.variables;
  }

  get isZero(): boolean {
    return this.length === 0;
  }

  /** Zero counts as constant. */
  get isConstant(): boolean {
    return this.length <= 1 && this.monomials.every((word) => word === 0);
  }

  /** The coefficient of the first term, or zero. */
  get leadingCoefficient(): Scalar {
    return this.isZero ? this.ring.zero : this.coefficients[0];
  }

  /** The degree in each variable, which is 0 for the zero polynomial. */
  get degrees(): readonly number[] {
    if (!this.#degrees) this.#findExtremes();
    return this.#degrees as readonly number[];
  }

  /** The exponents of the largest monomial that divides every term. */
  get lowDegrees(): readonly number[] {
    if (!this.#lowDegrees) this.#findExtremes();
    return this.#lowDegrees as readonly number[];
  }

  get totalDegree(): number {
    this.#totalDegrees ??= this.#totalDegreeRange();
    return this.#totalDegrees[1];
  }

  get isHomogeneous(): boolean {
    this.#totalDegrees ??= this.#totalDegreeRange();
    return this.#totalDegrees[0] >= this.#totalDegrees[1];
  }

  /** The variables that occur. */
  get usedVariables(): number[] {
    const { degrees } = this;
    return degrees.map((_, v) => v).filter((v) => degrees[v] > 0);
  }

  /** A constant in the same ring and variables. */
  constant(value: Scalar): Sparse {
    return Sparse.constant(this.ring, this.variables, value);
  }

  /** The exponents of one term. */
  exponents(term: number): number[] {
    return this.layout.exponents(this.monomials, term);
  }

  /** The exponent of one variable in each term. */
  column(variable: number): Int32Array {
    const { monomials, layout } = this;
    const column = int32s(this.length);
    const { words, capacity } = layout;
    loops.readField(
      this.length,
      column,
      monomials,
      words,
      layout.word(variable),
      layout.shift(variable),
      capacity,
    );
    return column;
  }

  /** For each term, the sum of its exponents times their weights, modulo 2^32. */
  linearForm(weights: readonly number[]): Int32Array {
    const sums = int32s(this.length);
    this.layout.addForm(sums, this.monomials, weights);
    return sums;
  }

  /** At most so many terms, from all over the polynomial. */
  sample(most: number): Sparse {
    if (this.length <= most) return this;
    const terms = int32s(most);
    loops.spreadEvenly(most, terms, this.length);
    return this.select(terms);
  }

  /** The total degree of each term in a range. */
  termDegrees(from = 0, to: number = this.length): Int32Array | Float64Array {
    const { words, bits, capacity } = this.layout;
    if (capacity * this.variables >= 2 ** 31 && sumOf(this.degrees) >= 2 ** 31)
      return Float64Array.from({ length: to - from }, (_, i) => sumOf(this.exponents(from + i)));
    const sums = int32s(to - from);
    loops.addFields(
      to - from,
      sums,
      this.monomials.subarray(from * words, to * words),
      words,
      bits,
      capacity,
    );
    return sums;
  }

  /** The terms at these positions. It is a valid polynomial if the positions ascend. */
  select(terms: Int32Array): Sparse {
    const { ring, layout, monomials, coefficients } = this;
    return new Sparse(
      ring,
      layout,
      gatherMonomials(layout, monomials, terms),
      gather(ring, coefficients, terms),
    );
  }

  /** The terms whose position passes a test. */
  filter(keep: (term: number) => boolean): Sparse {
    const kept = int32s(this.length);
    let count = 0;
    for (let i = 0; i < kept.length; i++) if (keep(i)) kept[count++] = i;
    return count === kept.length ? this : this.select(kept.subarray(0, count));
  }

  /** The same monomials with other coefficients, of which some may be zero. */
  withCoefficients(coefficients: Vector, ring: Ring = this.ring): Sparse {
    const result = new Sparse(ring, this.layout, this.monomials, coefficients);
    if ((coefficients as Scalar[]).includes(ring.zero)) return result.select(nonZeroPositions(coefficients));
    result.#degrees = this.#degrees;
    result.#lowDegrees = this.#lowDegrees;
    result.#totalDegrees = this.#totalDegrees;
    return result;
  }

  /** The same polynomial in a layout that has room for it. */
  repack(layout: Layout): Sparse {
    if (layout.bits === this.layout.bits) return this;
    const monomials = movedExponents(this, [...this.degrees.keys()], layout);
    return new Sparse(this.ring, layout, monomials, this.coefficients, this.#degrees);
  }

  equals(other: Sparse): boolean {
    return this.length === other.length && this.compare(other) === 0;
  }

  /** A total order: term by term, the larger monomial first and then the smaller coefficient. */
  compare(other: Sparse): number {
    const [a, b] = aligned(this, other);
    const { words } = a.layout;
    const count = Math.min(a.length, b.length);
    const shared = Math.floor(loops.findMismatch(count * words, a.monomials, b.monomials) / words);
    const i = firstMismatch(a.coefficients, b.coefficients, shared);
    if (i < shared) return a.coefficients[i] < b.coefficients[i] ? -1 : 1;
    if (i < count) return -a.layout.compare(a.monomials, i, b.monomials, i);
    return a.length - b.length;
  }

  #findExtremes(): void {
    const { layout } = this;
    const extremes = int32s(2 * layout.words);
    loops.findExtremes(this.length, extremes, this.monomials, layout.words, layout.guards, layout.bits);
    this.#degrees = layout.exponents(extremes, 0);
    this.#lowDegrees = layout.exponents(extremes, 1);
  }

  #totalDegreeRange(): [number, number] {
    let low = Number.POSITIVE_INFINITY;
    let high = 0;
    for (let from = 0; from < this.length; from += CACHED_TERMS) {
      const degrees = this.termDegrees(from, Math.min(from + CACHED_TERMS, this.length));
      const range = degrees instanceof Int32Array ? rangeOf(degrees) : degrees.sort();
      low = Math.min(low, range[0]);
      high = Math.max(high, range[range.length - 1]);
    }
    return [low, high];
  }
}

function rangeOf(values: Int32Array): Int32Array {
  const range = int32s(2);
  loops.findRange(values.length, range, values);
  return range;
}

function sumOf(exponents: readonly number[]): number {
  spend(exponents.length);
  return exponents.reduce((sum, exponent) => sum + exponent, 0);
}

/** Both polynomials in one layout, which also holds exponents up to `degree`. */
export function aligned(a: Sparse, b: Sparse, degree = 0): [Sparse, Sparse] {
  const wider = a.layout.bits >= b.layout.bits ? a.layout : b.layout;
  const layout = degree <= wider.capacity ? wider : new Layout(a.variables, degree);
  return [a.repack(layout), b.repack(layout)];
}

/** The monomials at these positions. */
export function gatherMonomials({ words }: Layout, source: Int32Array, terms: Int32Array): Int32Array {
  const monomials = int32s(terms.length * words);
  loops.gatherRecords(terms.length, monomials, source, words, terms);
  return monomials;
}

/** The monomials of f in another layout, where variable v has the exponents of `sources[v]`, or none if that is negative. */
export function movedExponents(f: Sparse, sources: readonly number[], layout: Layout): Int32Array {
  const old = f.layout;
  // Fields that go from one word to another by the same distance move together.
  const moves: { from: number; to: number; left: number; mask: number }[] = [];
  sources.forEach((source, v) => {
    if (!(f.degrees[source] > 0)) return;
    const [from, to, left] = [old.word(source), layout.word(v), layout.shift(v) - old.shift(source)];
    const last = moves.at(-1);
    const mask = old.capacity << old.shift(source);
    if (last?.from === from && last.to === to && last.left === left) last.mask |= mask;
    else moves.push({ from, to, left, mask });
  });
  const table = int32s(5 * moves.length);
  moves.forEach(({ from, to, left, mask }, m) => {
    table.set([from, mask, Math.max(-left, 0), 1 << Math.max(left, 0), to], 5 * m);
  });
  const monomials = int32s(f.length * layout.words);
  loops.moveFields(f.length, monomials, layout.words, f.monomials, old.words, table, moves.length);
  return monomials;
}
