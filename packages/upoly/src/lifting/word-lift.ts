/**
 * Linear Hensel lifting on machine words. The factors sit in a binary tree. Each node takes one more p-adic
 * digit of its polynomial and hands one more digit of each half to its children, so the lift can stop at any
 * precision and go on later, and it touches no bigint between its input and its output.
 */
import type { Field, Vector } from '@poly/zp';
import { int32s, spend } from '@poly/zp/internal';
import { mul } from '../arithmetic.js';
import { inverseMod } from '../gcd.js';
import { type Integers, lead } from '../integers/arithmetic.js';
import { balanced, balancedDigits, divideDigits, Radix, subtractProduct } from './digits.js';

/** The largest prime at which every sum in a lift of this size is exact in a double. */
export function largestWordPrime(degree: number, exponent: number): number {
  return Math.sqrt(2 ** 54 / ((degree + 2) * (exponent + 4)));
}

/** A factor, known to as many digits as it has been given. Only digit 0 of a monic one has the lead. */
class Factor {
  readonly image: Vector<number>;
  readonly digits: Int32Array[];
  split: Split | undefined;

  constructor(image: Vector<number>, p: number) {
    this.image = image;
    this.digits = [balancedDigits(image, p)];
  }

  push(digit: Int32Array): void {
    this.digits.push(digit);
    this.split?.push(digit);
  }
}

/** The lift of one equation f = g·h with a monic g. */
class Split {
  readonly #p: number;
  readonly #g: Factor;
  readonly #h: Factor;
  /** 1/h modulo g and p. */
  readonly #inverse: Int32Array;
  /** (f - g·h) / p^k, over the products of digits of order below k. */
  readonly #error: Float64Array;
  readonly #scratch: Float64Array;
  readonly #reduced: Int32Array;
  readonly #discarded: Int32Array;

  constructor(field: Field<number>, firstDigit: Int32Array, g: Factor, h: Factor) {
    const degree = g.image.length - 1;
    this.#p = Number(field.order);
    this.#g = g;
    this.#h = h;
    this.#inverse = balancedDigits(inverseMod(field, h.image, g.image) as Vector<number>, this.#p);
    this.#error = doubles(firstDigit.length);
    this.#scratch = doubles(Math.max(firstDigit.length, 2 * degree));
    this.#reduced = int32s(degree);
    this.#discarded = int32s(this.#inverse.length - 1);
    this.#error.set(firstDigit);
    subtractProduct(this.#error, g.digits[0], h.digits[0]);
  }

  /** Solves δg·h + δh·g ≡ error (mod p) for the next digits of g and h, given the next digit of f. */
  push(digit: Int32Array): void {
    const p = this.#p;
    const error = this.#error;
    const g = this.#g.digits;
    const h = this.#h.digits;
    for (let i = 0; i < digit.length; i++) error[i] = error[i] / p + digit[i];
    for (let j = 1; j < g.length; j++) subtractProduct(error, g[j], h[g.length - j]);

    const nextH = int32s(digit.length - this.#reduced.length);
    const nextG = this.#solve(nextH);
    subtractProduct(error, nextG, h[0]);
    divideDigits(error, g[0], nextH, p);
    this.#g.push(nextG);
    this.#h.push(nextH);
  }

  /** error/h modulo g and p. It overwrites `quotient`. */
  #solve(quotient: Int32Array): Int32Array {
    const p = this.#p;
    const scratch = this.#scratch;
    const reduced = this.#reduced;
    const g = this.#g.digits[0];
    for (let i = 0; i < this.#error.length; i++) scratch[i] = this.#error[i];
    divideDigits(scratch, g, quotient, p);
    for (let i = 0; i < reduced.length; i++) reduced[i] = -balanced(scratch[i], p);
    for (let i = 0; i < scratch.length; i++) scratch[i] = 0;
    subtractProduct(scratch, this.#inverse, reduced);
    divideDigits(scratch, g, this.#discarded, p);
    const solution = int32s(reduced.length);
    for (let i = 0; i < solution.length; i++) solution[i] = balanced(scratch[i], p);
    return solution;
  }
}

/** Zeroed doubles from the pool of short vectors, which costs far less than a buffer of their own. */
function doubles(length: number): Float64Array {
  const words = int32s(2 * length + 1);
  return new Float64Array(words.buffer, words.byteOffset + (words.byteOffset & 4), length);
}

/** The monic p-adic factors of a polynomial. The prime must be odd and at most {@link largestWordPrime}. */
export class WordLift {
  readonly #radix: Radix;
  readonly #leaves: Factor[];
  readonly #root: Split;
  /** The digits of f that have not been used. */
  readonly #unread: bigint[];
  #exponent = 1;

  /** @param images - The monic, pairwise coprime factors of f modulo p. p must not divide f's lead. */
  constructor(field: Field<number>, f: Integers, images: readonly Vector<number>[]) {
    const p = Number(field.order);
    this.#radix = new Radix(p);
    this.#unread = f.slice();
    this.#leaves = images.map((image) => new Factor(image, p));
    // Joining the two lowest degrees first keeps the large factors near the root.
    const nodes = this.#leaves.slice();
    while (nodes.length > 1) {
      spend(nodes.length);
      nodes.sort((a, b) => b.image.length - a.image.length);
      const [h, g] = nodes.splice(-2);
      const parent = new Factor(mul(field, g.image, h.image), p);
      parent.split = new Split(field, parent.digits[0], g, h);
      nodes.push(parent);
    }
    // The leading coefficient is one more factor, of degree zero.
    const leading = new Factor(field.pack([field.fromInteger(lead(f))]), p);
    this.#root = new Split(field, this.#read(1)[0], nodes[0], leading);
  }

  #read(count: number): Int32Array[] {
    const unread = this.#unread;
    const digits: Int32Array[] = [];
    while (digits.length < count) digits.push(int32s(unread.length));
    const modulus = this.#radix.power(count);
    for (let i = 0; i < unread.length; i++) {
      spend(100 * count);
      const high = unread[i] / modulus;
      this.#radix.split(high === 0n ? unread[i] : unread[i] - high * modulus, digits, i, 0, count);
      unread[i] = high;
    }
    return digits;
  }

  /** Lifts on to a higher exponent, and returns p^exponent. */
  liftTo(exponent: number): bigint {
    for (const digit of this.#read(exponent - this.#exponent)) this.#root.push(digit);
    this.#exponent = exponent;
    return this.#radix.power(exponent);
  }

  /** A coefficient of a factor, below its lead, as a residue of either sign. */
  coefficient(factor: number, index: number): bigint {
    spend(50 * this.#exponent);
    return this.#radix.join(this.#leaves[factor].digits, index, 0, this.#exponent);
  }
}
