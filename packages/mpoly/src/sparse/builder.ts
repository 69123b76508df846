import type { Ring, Scalar, Vector } from '@poly/zp';
import { int32s, requireWithin, spend, Z } from '@poly/zp/internal';
import { loops } from '../loops/loops.js';
import { CACHED_TERMS } from '../thresholds.js';
import { segmentSums } from './coefficients.js';
import { Layout } from './layout.js';
import { descendingOrder } from './sort.js';
import { gatherMonomials, Sparse } from './sparse.js';

/** `array` if it has `length` entries, and otherwise a longer copy. */
export function withRoom(array: Int32Array, length: number): Int32Array {
  if (length <= array.length) return array;
  const longer = int32s(Math.max(length, 2 * array.length));
  longer.set(array);
  return longer;
}

/** Keeps a result within the limit on terms. Short ones always pass. */
export function requireTerms(count: number): void {
  if (count >= 1024) requireWithin('terms', count, 'the number of terms');
}

/** Gathers terms in any order. */
export class TermBuilder {
  readonly #ring: Ring;
  #layout: Layout;
  #monomials = int32s(16);
  #length = 0;
  /** Coefficients stay unboxed until the end. A bigint leaves a NaN here. */
  #numbers = new Float64Array(8);
  readonly #bigints: bigint[] = [];

  constructor(ring: Ring, layout: Layout) {
    this.#ring = ring;
    this.#layout = layout;
  }

  /** Adds a term. The layout widens if it must. */
  push(coefficient: Scalar, exponents: ArrayLike<number>): void {
    let degree = 0;
    for (let v = 0; v < exponents.length; v++) if (exponents[v] > degree) degree = exponents[v];
    if (degree > this.#layout.capacity) this.#widen(degree);
    const index = this.#append(coefficient);
    this.#layout.pack(exponents, this.#monomials, index);
  }

  /** Adds a term whose monomial, number `index` of `monomials`, is already in the builder's layout. */
  pushPacked(coefficient: Scalar, monomials: Int32Array, index: number): void {
    const { words } = this.#layout;
    const at = this.#append(coefficient) * words;
    for (let w = 0; w < words; w++) this.#monomials[at + w] = monomials[index * words + w];
  }

  /** The same for many terms. */
  pushAll(coefficients: Float64Array | BigUint64Array, monomials: Int32Array): void {
    const [at, { words }] = [this.#length, this.#layout];
    this.#length += coefficients.length;
    requireTerms(this.#length);
    this.#makeRoom();
    this.#monomials.set(monomials, at * words);
    if (coefficients instanceof Float64Array) this.#numbers.set(coefficients, at);
    else {
      this.#numbers.fill(Number.NaN, at, this.#length);
      this.#bigints.push(...coefficients);
    }
  }

  build(): Sparse {
    const { ring, layout, monomials, coefficients } = this.buildInOrder();
    return collect(ring, layout, monomials, coefficients);
  }

  /** For terms that are non-zero and came in descending order. */
  buildInOrder(): Sparse {
    const monomials = this.#monomials.subarray(0, this.#length * this.#layout.words);
    return new Sparse(this.#ring, this.#layout, monomials, this.#coefficients());
  }

  #append(coefficient: Scalar): number {
    const index = this.#length++;
    if (index % 1024 === 1023) {
      requireTerms(index + 1);
      spend(16_384 * this.#layout.words);
    }
    this.#makeRoom();
    if (typeof coefficient === 'number') this.#numbers[index] = coefficient;
    else {
      this.#numbers[index] = Number.NaN;
      this.#bigints.push(coefficient);
    }
    return index;
  }

  #makeRoom(): void {
    this.#monomials = withRoom(this.#monomials, this.#length * this.#layout.words);
    if (this.#length <= this.#numbers.length) return;
    const longer = new Float64Array(Math.max(2 * this.#numbers.length, this.#length, 128));
    longer.set(this.#numbers);
    this.#numbers = longer;
  }

  #coefficients(): Vector {
    const [numbers, bigints, length] = [this.#numbers, this.#bigints, this.#length];
    if (bigints.length === length) return this.#ring.pack(bigints);
    if (bigints.length === 0) {
      // The rest of a long array has never been touched, so it takes no memory.
      const used = length < CACHED_TERMS ? numbers.slice(0, length) : numbers.subarray(0, length);
      return this.#ring === Z ? used : this.#ring.pack(used);
    }
    // Only Z mixes the two, and it keeps them in an array.
    const mixed = new Array<Scalar>(length).fill(0n);
    for (let i = 0, next = 0; i < length; i++) {
      const value = numbers[i];
      mixed[i] = Number.isNaN(value) ? bigints[next++] : (value | 0) === value ? value | 0 : value;
    }
    return mixed;
  }

  #widen(degree: number): void {
    const layout = new Layout(this.#layout.variables, degree);
    this.#monomials = this.buildInOrder().repack(layout).monomials;
    this.#layout = layout;
  }
}

/** The sum of terms that may be out of order, repeated or zero. */
export function collect(ring: Ring, layout: Layout, monomials: Int32Array, coefficients: Vector): Sparse {
  let terms = new Sparse(ring, layout, monomials, coefficients);
  let step = smallestStep(terms);
  if (step < 0) {
    terms = terms.select(descendingOrder(layout, monomials));
    step = smallestStep(terms);
  }
  return step === 0 ? mergeEqual(terms) : terms.withCoefficients(terms.coefficients);
}

/** Negative if the monomials ever ascend, else zero if one repeats, else positive. */
function smallestStep({ layout, monomials, length }: Sparse): number {
  return loops.smallestStep(length, monomials, layout.words);
}

function mergeEqual({ ring, layout, monomials, coefficients }: Sparse): Sparse {
  const ends = layout.runEnds(monomials, int32s(layout.words).fill(-1));
  const sums = segmentSums(ring, coefficients, ends);
  const starts = int32s(ends.length);
  starts.set(ends.subarray(0, -1), 1);
  return new Sparse(ring, layout, gatherMonomials(layout, monomials, starts), sums).withCoefficients(sums);
}
