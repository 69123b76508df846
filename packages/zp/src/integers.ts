/** The ring of integers, on doubles while they are exact and on bigints beyond. */
import { requireWithin } from './control.js';
import { DivisionByZeroError } from './errors.js';
import type { Ring, Vector } from './ring.js';

/** A number if it is a safe integer, and otherwise a bigint. */
export type Integer = number | bigint;

const SAFE = 9_007_199_254_740_991;
const BIG_SAFE = 9_007_199_254_740_991n;

/** The one form that an {@link Integer} of this value has. */
export function toInteger(value: bigint): Integer {
  return value <= BIG_SAFE && value >= -BIG_SAFE ? Number(value) : value;
}

export function abs(value: bigint): bigint {
  return value < 0n ? -value : value;
}

/** The number of bits in the magnitude. */
export function bitLength(value: Integer): number {
  const hex = (value < 0 ? -value : value).toString(16);
  return 4 * hex.length + 28 - Math.clz32(Number.parseInt(hex[0], 16));
}

/** The non-negative greatest common divisor. */
export function integerGcd(a: Integer, b: Integer): Integer {
  let [x, y] = [a, b];
  while (y !== 0 && (typeof x === 'bigint' || typeof y === 'bigint')) {
    [x, y] = [y, y === 0n ? 0 : toInteger(BigInt(x) % BigInt(y))];
  }
  while (y !== 0) [x, y] = [y, Number(x) % Number(y)];
  return typeof x === 'bigint' ? toInteger(abs(x)) : Math.abs(x);
}

/** The non-negative greatest common divisor, as a bigint. */
export function bigGcd(a: bigint, b: bigint): bigint {
  return BigInt(integerGcd(toInteger(a), toInteger(b)));
}

/** The integer part of the square root of a non-negative integer, by Newton's iteration. */
export function integerSqrt(value: bigint): bigint {
  if (value < 2n) return value;
  let root = 1n << BigInt((bitLength(value) + 1) >> 1);
  for (let next = (root + value / root) >> 1n; next < root; next = (root + value / root) >> 1n) root = next;
  return root;
}

function isSafe(value: number): boolean {
  return value <= SAFE && value >= -SAFE;
}

/** The integers. Vectors are `Float64Array`s until an element needs a bigint. */
export const Z: Ring<Integer> = {
  characteristic: 0n,
  zero: 0,
  one: 1,

  add(a: Integer, b: Integer): Integer {
    if (typeof a === 'number' && typeof b === 'number' && isSafe(a + b)) return a + b;
    return toInteger(BigInt(a) + BigInt(b));
  },

  sub(a: Integer, b: Integer): Integer {
    if (typeof a === 'number' && typeof b === 'number' && isSafe(a - b)) return a - b;
    return toInteger(BigInt(a) - BigInt(b));
  },

  neg(a: Integer): Integer {
    return typeof a === 'number' ? 0 - a : -a;
  },

  mul(a: Integer, b: Integer): Integer {
    if (typeof a === 'number' && typeof b === 'number' && isSafe(a * b)) return a * b + 0;
    return toInteger(BigInt(a) * BigInt(b));
  },

  pow(base: Integer, exponent: number | bigint): Integer {
    requireWithin('coefficientBits', (bitLength(base) - 1) * Number(exponent), 'the bit length of a power');
    return toInteger(BigInt(base) ** BigInt(exponent));
  },

  tryDiv(a: Integer, b: Integer): Integer | undefined {
    if (b === 0) throw new DivisionByZeroError();
    if (typeof a === 'number' && typeof b === 'number') {
      const quotient = Math.round(a / b);
      return quotient * b === a ? quotient + 0 : undefined;
    }
    const quotient = BigInt(a) / BigInt(b);
    return quotient * BigInt(b) === BigInt(a) ? toInteger(quotient) : undefined;
  },

  fromInteger(value: number | bigint): Integer {
    return typeof value === 'number' && isSafe(value) ? value + 0 : toInteger(BigInt(value));
  },

  pack(elements: ArrayLike<Integer>): Vector<Integer> {
    for (let i = 0; i < elements.length; i++) {
      if (typeof elements[i] === 'bigint') return Array.from(elements);
    }
    return new Float64Array(elements as ArrayLike<number>);
  },

  equals(other: Ring): boolean {
    return other.characteristic === 0n;
  },

  toString(): string {
    return 'Z';
  },
};
