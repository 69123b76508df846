import type { Field, Vector } from '@poly/zp';
import type { Integers } from '../integers/arithmetic.js';
import { LINEAR_LIFT } from '../thresholds.js';
import { liftOnIntegers } from './newton-lift.js';
import { largestWordPrime, WordLift } from './word-lift.js';

/** The monic p-adic factors of a polynomial, at a precision that can be raised. It picks the faster lift. */
export class PadicFactors {
  /** The power of p modulo which the factors are known. */
  modulus: bigint;
  readonly #field: Field<number>;
  readonly #f: Integers;
  readonly #images: readonly Vector<number>[];
  #exponent = 1;
  #words: WordLift | undefined;
  /** The coefficients that have been asked for at this precision. */
  #known: bigint[][] = [];

  /** @param images - The monic, pairwise coprime factors of f modulo an odd prime that keeps its degree. */
  constructor(field: Field<number>, f: Integers, images: readonly Vector<number>[]) {
    this.modulus = field.order;
    this.#field = field;
    this.#f = f;
    this.#images = images;
  }

  /** Gains at least one digit, and makes the modulus at least 2^bits. */
  liftToBits(bits: number): void {
    const p = Number(this.#field.order);
    const exponent = Math.max(Math.ceil(bits / Math.log2(p)), this.#exponent + 1);
    this.#exponent = exponent;
    if (exponent <= LINEAR_LIFT && p <= largestWordPrime(this.#f.length - 1, exponent)) {
      this.#words ??= new WordLift(this.#field, this.#f, this.#images, exponent);
      this.modulus = this.#words.liftTo(exponent);
      this.#known = this.#images.map(() => []);
    } else {
      this.modulus = this.#field.order ** BigInt(exponent);
      this.#known = liftOnIntegers(this.#field, this.#f, this.#images, exponent, true);
    }
  }

  degree(factor: number): number {
    return this.#images[factor].length - 1;
  }

  /** A coefficient below the lead, as a residue of either sign. */
  coefficient(factor: number, index: number): bigint {
    this.#known[factor][index] ??= (this.#words as WordLift).coefficient(factor, index);
    return this.#known[factor][index];
  }

  polynomial(factor: number): Integers {
    const result: bigint[] = [];
    for (let i = 0; i < this.degree(factor); i++) result.push(this.coefficient(factor, i));
    result.push(1n);
    return result;
  }
}
