/** Polynomials whose coefficients are signed base-p digits, with sums of their products held in doubles. */
import type { Vector } from '@poly/zp';
import { int32s, spend } from '@poly/zp/internal';

/** Converts between integers and their digits by halving, so that long ones cost few long divisions. */
export class Radix {
  readonly p: number;
  /** How many digits a double holds. */
  readonly #perDouble: number;
  readonly #powers: bigint[] = [];

  constructor(p: number) {
    this.p = p;
    this.#perDouble = Math.floor(52 / Math.log2(p));
  }

  power(exponent: number): bigint {
    if (this.#powers[exponent] === undefined) {
      const half = exponent >> 1;
      this.#powers[exponent] =
        exponent <= 1 ? BigInt(exponent === 0 ? 1 : this.p) : this.power(half) * this.power(exponent - half);
    }
    return this.#powers[exponent];
  }

  #lowCount(count: number): number {
    return this.#perDouble * (Math.ceil(count / this.#perDouble) >> 1);
  }

  /** Writes a value below p^count in magnitude to `digits[from…][index]`, which must be zero. */
  split(value: bigint, digits: readonly Int32Array[], index: number, from: number, count: number): void {
    if (count <= this.#perDouble) {
      for (let k = from, rest = Number(value); rest !== 0; k++) {
        const high = Math.trunc(rest / this.p);
        digits[k][index] = rest - high * this.p;
        rest = high;
      }
    } else if (value !== 0n) {
      const low = this.#lowCount(count);
      const high = value / this.power(low);
      this.split(value - high * this.power(low), digits, index, from, low);
      this.split(high, digits, index, from + low, count - low);
    }
  }

  /** The integer with the `count` digits `digits[from…][index]`. */
  join(digits: readonly Int32Array[], index: number, from: number, count: number): bigint {
    if (count <= this.#perDouble) {
      let value = 0;
      for (let k = from + count - 1; k >= from; k--) value = value * this.p + digits[k][index];
      return BigInt(value);
    }
    const low = this.#lowCount(count);
    return (
      this.join(digits, index, from, low) +
      this.power(low) * this.join(digits, index, from + low, count - low)
    );
  }
}

/** The residue of an integer below 2^53 that is nearest to zero. */
export function balanced(value: number, p: number): number {
  return value - p * Math.floor(value / p + 0.5);
}

export function balancedDigits(f: Vector<number>, p: number): Int32Array {
  const digits = int32s(f.length);
  for (let i = 0; i < f.length; i++) digits[i] = 2 * f[i] > p ? f[i] - p : f[i];
  return digits;
}

/** `sums -= a·b`, in place. Two coefficients of a share each pass over b. */
export function subtractProduct(sums: Float64Array, a: Int32Array, b: Int32Array): void {
  const count = b.length;
  spend(a.length * count);
  for (let i = 0; i < a.length; i += 2) {
    const paired = i + 1 < a.length;
    const first = a[i];
    const second = paired ? a[i + 1] : 0;
    let carried = 0;
    for (let j = 0; j < count; j++) {
      const c = b[j];
      sums[i + j] -= first * c + carried;
      carried = second * c;
    }
    if (paired) sums[i + count] -= carried;
  }
}

/**
 * Divides by a monic polynomial modulo p: fills `quotient`, and takes the exact integer product of
 * quotient and divisor from `sums`.
 */
export function divideDigits(sums: Float64Array, divisor: Int32Array, quotient: Int32Array, p: number): void {
  const degree = divisor.length - 1;
  spend(quotient.length * degree);
  for (let i = quotient.length - 1; i >= 0; i--) {
    const c = balanced(sums[i + degree], p);
    quotient[i] = c;
    for (let j = degree; j >= 0; j--) sums[i + j] -= c * divisor[j];
  }
}
