/** Polynomials whose coefficients are written in signed base-p digits, held in doubles. */
import { int32s, spend } from '@poly/zp/internal';

/** Zeroed doubles from the pool of short vectors, which costs far less than a buffer of their own. */
export function doubles(length: number): Float64Array {
  const words = int32s(2 * length + 1);
  return new Float64Array(words.buffer, words.byteOffset + (words.byteOffset & 4), length);
}

/** The residue nearest to zero of an integer below 2^53, given 1/p. */
export function balanced(value: number, p: number, reciprocal: number): number {
  return value - p * Math.floor(value * reciprocal + 0.5);
}

/** Digit k of coefficient i is `table[k · stride + i]`. The stride is even, and any padding is zero. */
export class Digits {
  /** The number of coefficients. */
  readonly length: number;
  readonly stride: number;
  table: Float64Array;

  constructor(length: number, digits: number) {
    this.length = length;
    this.stride = length + (length & 1);
    this.table = doubles(digits * this.stride);
  }

  /** Makes room for this many digits. */
  reserve(digits: number): void {
    if (this.table.length >= digits * this.stride) return;
    const old = this.table;
    this.table = doubles(digits * this.stride);
    this.table.set(old);
  }
}

/**
 * Takes Σ gⱼ·hₖ₋ⱼ over 0 < j < k from `sums`, which needs two spare entries. It works on two coefficients
 * of each at a time, to halve the loads.
 */
export function subtractCrossTerms(sums: Float64Array, g: Digits, h: Digits, k: number): void {
  const { table: left, stride: up } = g;
  const { table: right, stride: down } = h;
  const end = k * up;
  spend(end * down);
  for (let a = 0; a < up; a += 2) {
    for (let b = 0; b < down; b += 2) {
      let low = 0;
      let middle = 0;
      let high = 0;
      for (let i = up + a, j = (k - 1) * down + b; i < end; i = (i + up) | 0, j = (j - down) | 0) {
        const g0 = left[i];
        const g1 = left[(i + 1) | 0];
        const h0 = right[j];
        const h1 = right[(j + 1) | 0];
        low += g0 * h0;
        middle += g0 * h1 + g1 * h0;
        high += g1 * h1;
      }
      sums[a + b] -= low;
      sums[a + b + 1] -= middle;
      sums[a + b + 2] -= high;
    }
  }
}

/** Converts between integers and their digits by halving, so that long ones cost few long divisions. */
export class Radix {
  readonly #p: number;
  /** How many digits a double holds. */
  readonly #perDouble: number;
  readonly #powers: bigint[];

  constructor(p: number) {
    this.#p = p;
    this.#perDouble = Math.floor(52 / Math.log2(p));
    this.#powers = [1n, BigInt(p)];
  }

  power(exponent: number): bigint {
    this.#powers[exponent] ??= this.power(exponent >> 1) * this.power((exponent + 1) >> 1);
    return this.#powers[exponent];
  }

  #lowCount(count: number): number {
    return this.#perDouble * (Math.ceil(count / this.#perDouble) >> 1);
  }

  /** Writes a value below p^count in magnitude to coefficient `index`, from digit `from` on. */
  split(value: bigint, digits: Digits, index: number, from: number, count: number): void {
    if (count <= this.#perDouble) {
      for (let k = from, rest = Number(value); rest !== 0; k++) {
        const high = Math.trunc(rest / this.#p);
        digits.table[k * digits.stride + index] = rest - high * this.#p;
        rest = high;
      }
    } else if (value !== 0n) {
      const low = this.#lowCount(count);
      const unit = this.power(low);
      const high = value / unit;
      this.split(value - high * unit, digits, index, from, low);
      this.split(high, digits, index, from + low, count - low);
    }
  }

  /** The integer that `count` digits of coefficient `index` spell, from digit `from` on. */
  join(digits: Digits, index: number, from: number, count: number): bigint {
    if (count <= this.#perDouble) {
      let value = 0;
      for (let k = from + count - 1; k >= from; k--)
        value = value * this.#p + digits.table[k * digits.stride + index];
      return BigInt(value);
    }
    const low = this.#lowCount(count);
    return (
      this.join(digits, index, from, low) +
      this.power(low) * this.join(digits, index, from + low, count - low)
    );
  }
}
