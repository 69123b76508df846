import { DivisionByZeroError } from './errors.js';
import { Field } from './field.js';
import { mulMod, powMod } from './modular.js';
import { int32Storage } from './storage.js';
import { Vectors } from './vectors.js';

/** The integers modulo a prime below 2^31. */
export class SmallPrimeField extends Field<number> {
  readonly characteristic: bigint;
  readonly order: bigint;
  readonly degree: number = 1;
  readonly minimalPolynomial: readonly bigint[] = [0n, 1n];
  readonly zero: number = 0;
  readonly one: number = 1;
  readonly vectors: Vectors<number>;
  readonly p: number;
  readonly #reciprocal: number;

  constructor(p: number) {
    super();
    this.p = p | 0;
    this.#reciprocal = 1 / p;
    this.characteristic = this.order = BigInt(p);
    this.vectors = new Vectors(this, int32Storage);
  }

  add(a: number, b: number): number {
    const sum = (a - this.p + b) | 0;
    return (sum + ((sum >> 31) & this.p)) | 0;
  }

  sub(a: number, b: number): number {
    const difference = (a - b) | 0;
    return (difference + ((difference >> 31) & this.p)) | 0;
  }

  mul(a: number, b: number): number {
    return mulMod(a, b, this.p, this.#reciprocal);
  }

  override pow(base: number, exponent: number | bigint): number {
    if (typeof exponent === 'number' && exponent >= 0 && Number.isSafeInteger(exponent)) {
      return powMod(base, exponent, this.p);
    }
    return super.pow(base, exponent);
  }

  inv(a: number): number {
    if (a === 0) throw new DivisionByZeroError();
    let r = this.p;
    let s = 0;
    for (let nextR = a, nextS = 1; nextR !== 0; ) {
      const quotient = (r / nextR) | 0;
      const remainder = (r - Math.imul(quotient, nextR)) | 0;
      const cofactor = (s - Math.imul(quotient, nextS)) | 0;
      r = nextR;
      s = nextS;
      nextR = remainder;
      nextS = cofactor;
    }
    return s < 0 ? s + this.p : s;
  }

  fromInteger(value: number | bigint): number {
    const rest = typeof value === 'number' ? (value % this.p) | 0 : Number(value % this.order);
    return rest < 0 ? rest + this.p : rest;
  }
}
