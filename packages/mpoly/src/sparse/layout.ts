import { int32s, requireWithin } from '@poly/zp/internal';
import { loops } from '../loops/loops.js';
import { compareMonomials } from '../loops/order.js';

const WORD_BITS = 31;

/**
 * How the exponents of a monomial are packed into 31-bit words (Schultz, "Algorithms for multivariate
 * polynomials", section 2). Variable 0 is the most significant, so words compare as monomials do in
 * lex order, and add as monomials multiply. The top bit of each field is a guard: it is clear in a
 * valid monomial, and is set by an addition that overflows or a subtraction that borrows.
 */
export class Layout {
  readonly variables: number;
  /** Words in a monomial. */
  readonly words: number;
  readonly fieldsPerWord: number;
  /** Bits in a field, the guard included. */
  readonly bits: number;
  /** The largest exponent that fits, which is also the mask of a field. */
  readonly capacity: number;
  /** The guard bits of a word. */
  readonly guards: number;

  /** The layout with the fewest words that holds exponents up to `degree`. */
  constructor(variables: number, degree: number) {
    requireWithin('exponent', degree, 'an exponent');
    const mostPerWord = Math.floor(WORD_BITS / (33 - Math.clz32(degree | 1)));
    this.variables = variables;
    this.words = Math.max(Math.ceil(variables / mostPerWord), 1);
    this.fieldsPerWord = Math.max(Math.ceil(variables / this.words), 1);
    this.bits = Math.floor(WORD_BITS / this.fieldsPerWord);
    this.capacity = (1 << (this.bits - 1)) - 1;
    let guards = 0;
    for (let i = 0; i < this.fieldsPerWord; i++) guards = (guards << this.bits) | (this.capacity + 1);
    this.guards = guards;
  }

  /** The index within a monomial of the word that holds a variable. */
  word(variable: number): number {
    return (variable / this.fieldsPerWord) | 0;
  }

  shift(variable: number): number {
    return (this.fieldsPerWord - 1 - (variable % this.fieldsPerWord)) * this.bits;
  }

  /** Writes the exponents of monomial number `index` into `exponents`. */
  unpack(monomials: Int32Array, index: number, exponents: Int32Array): void {
    const { variables, bits, capacity } = this;
    const top = (this.fieldsPerWord - 1) * bits;
    for (let v = 0, at = index * this.words; v < variables; at++) {
      const word = monomials[at];
      for (let shift = top; shift >= 0 && v < variables; shift -= bits)
        exponents[v++] = (word >> shift) & capacity;
    }
  }

  /** The exponents of monomial number `index`. */
  exponents(monomials: Int32Array, index: number): number[] {
    const exponents: number[] = [];
    for (let v = 0; v < this.variables; v++) {
      exponents.push((monomials[index * this.words + this.word(v)] >> this.shift(v)) & this.capacity);
    }
    return exponents;
  }

  /** Writes monomial number `index`. The exponents must fit. */
  pack(exponents: ArrayLike<number>, monomials: Int32Array, index: number): void {
    const { variables, bits } = this;
    const top = (this.fieldsPerWord - 1) * bits;
    for (let v = 0, at = index * this.words; v < variables; at++) {
      let word = 0;
      for (let shift = top; shift >= 0 && v < variables; shift -= bits) word |= exponents[v++] << shift;
      monomials[at] = word;
    }
  }

  /** One packed monomial. */
  monomial(exponents: ArrayLike<number>): Int32Array {
    const packed = int32s(this.words);
    this.pack(exponents, packed, 0);
    return packed;
  }

  /** The bits of a packed monomial that hold these variables. */
  mask(variables: Iterable<number>): Int32Array {
    const mask = int32s(this.words);
    for (const v of variables) mask[this.word(v)] |= this.capacity << this.shift(v);
    return mask;
  }

  /** Positive, zero or negative as monomial i of `a` is above, equal to or below monomial j of `b`. */
  compare(a: Int32Array, i: number, b: Int32Array, j: number): number {
    return compareMonomials(this.words, a, i, b, j);
  }

  /** How many of some descending monomials are above one, by binary search. */
  countAbove(monomials: Int32Array, monomial: Int32Array): number {
    let low = 0;
    for (let high = monomials.length / this.words; low < high; ) {
      const middle = (low + high) >> 1;
      if (this.compare(monomials, middle, monomial, 0) > 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** Where a monomial stands among descending ones, or -1. */
  positionOf(monomials: Int32Array, monomial: Int32Array): number {
    const at = this.countAbove(monomials, monomial);
    return at * this.words < monomials.length && this.compare(monomials, at, monomial, 0) === 0 ? at : -1;
  }

  /** For each bit of a monomial, counted from the top of its first word, the variable that it belongs to. */
  variablesByBit(): Int32Array {
    const variables = int32s(32 * this.words);
    for (let v = 0; v < this.variables; v++) {
      const end = 32 * (this.word(v) + 1) - this.shift(v);
      variables.fill(v, end - this.bits, end);
    }
    return variables;
  }

  /** For each monomial, the first variable in which it differs from the one before. The first gets -1. */
  firstDifferences(monomials: Int32Array): Int32Array {
    const differences = int32s(monomials.length / this.words);
    loops.mapChanges(differences.length, differences, monomials, this.words, this.variablesByBit());
    differences[0] = -1;
    return differences;
  }

  /** Where the runs of monomials end that agree in the bits of a mask. */
  runEnds(monomials: Int32Array, mask: Int32Array): Int32Array {
    const ends = int32s(monomials.length / this.words);
    return ends.subarray(0, loops.findRuns(ends.length, ends, monomials, this.words, mask));
  }

  /** Adds to `numbers` the number of each monomial in a mixed radix. Its digits are the variables from `first` on. */
  addNumbers(numbers: Int32Array, monomials: Int32Array, first: number, degrees: readonly number[]): void {
    const weights = new Array<number>(this.variables).fill(0);
    for (let k = degrees.length - 1, stride = 1; k >= 0; stride *= degrees[k--] + 1)
      if (degrees[k] > 0) weights[first + k] = stride;
    this.addForm(numbers, monomials, weights);
  }

  /** Adds to `sums` each monomial's exponents times their weights, modulo 2^32. */
  addForm(sums: Int32Array, monomials: Int32Array, weights: readonly number[]): void {
    const moves = int32s(5 * weights.length);
    let count = 0;
    for (let v = 0; v < weights.length; v++) {
      const shift = this.shift(v);
      if (weights[v] !== 0) moves.set([this.word(v), this.capacity << shift, shift, weights[v]], 5 * count++);
    }
    loops.moveFields(sums.length, sums, 1, monomials, this.words, moves, count);
  }
}
