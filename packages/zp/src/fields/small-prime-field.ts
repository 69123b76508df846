import { requireInteger } from '../control/arguments.js';
import { DivisionByZeroError } from '../control/errors.js';
import { addMod, mulMod, powMod, reduceSum } from '../integers/modular.js';
import { BitVectors } from '../vectors/bit-vectors.js';
import { KroneckerVectors } from '../vectors/kronecker-vectors.js';
import { PrimeVectors } from '../vectors/prime-vectors.js';
import { int32Storage } from '../vectors/storage.js';
import type { Vectors } from '../vectors/vectors.js';
import { hasKernels } from '../vectors/workspace.js';
import { Field } from './field.js';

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
    this.vectors = hasKernels()
      ? new (p === 2 ? BitVectors : PrimeVectors)(this)
      : new KroneckerVectors(this, int32Storage);
  }

  add(a: number, b: number): number {
    if (typeof a !== 'number' || typeof b !== 'number') return this.add(this.element(a), this.element(b));
    return addMod(a, b, this.p);
  }

  sub(a: number, b: number): number {
    if (typeof a !== 'number' || typeof b !== 'number') return this.sub(this.element(a), this.element(b));
    const difference = (a - b) | 0;
    return (difference + ((difference >> 31) & this.p)) | 0;
  }

  mul(a: number, b: number): number {
    if (typeof a !== 'number' || typeof b !== 'number') return this.mul(this.element(a), this.element(b));
    return mulMod(a, b, this.p, this.#reciprocal);
  }

  override pow(base: number, exponent: number | bigint): number {
    if (
      typeof base === 'number' &&
      typeof exponent === 'number' &&
      exponent >= 0 &&
      Number.isSafeInteger(exponent)
    ) {
      return powMod(base, exponent, this.p);
    }
    return super.pow(base, exponent);
  }

  inv(a: number): number {
    if (typeof a !== 'number') return this.inv(this.element(a));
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
    if (typeof value === 'number' && Number.isInteger(value) && Math.abs(value) < 2 ** 50) {
      const residue = reduceSum(Math.abs(value) | 0, Math.abs(value), this.p, this.#reciprocal);
      return value < 0 && residue !== 0 ? this.p - residue : residue;
    }
    const rest = Number.isSafeInteger(value)
      ? ((value as number) % this.p) | 0
      : Number(requireInteger(value, 'the value') % this.order);
    return rest < 0 ? rest + this.p : rest;
  }
}
