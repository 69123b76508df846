/** Checks on the arguments of public functions. */
import { InvalidArgumentError } from '@poly/zp';
import { describe, requireCount, requireInteger, requireWithin } from '@poly/zp/internal';
import { trimIntegers } from './integers/arithmetic.js';

/** Integer coefficients, constant term first. */
export type Coefficients = Iterable<number | bigint>;

export function requireList<T>(items: Iterable<T>, what: string): T[] {
  if (typeof items === 'object' && items !== null && Symbol.iterator in items) return Array.from(items);
  throw new InvalidArgumentError(`${what} must be a list, got ${describe(items)}`);
}

/** A trimmed copy in bigints. */
export function requireCoefficients(f: Coefficients): bigint[] {
  return trimIntegers(requireList(f, 'the coefficients').map((c) => requireInteger(c, 'a coefficient')));
}

export function requireOneOf<T extends string>(value: T, allowed: readonly T[], what: string): void {
  if (allowed.includes(value)) return;
  throw new InvalidArgumentError(`${what} must be one of ${allowed.join(', ')}, got ${describe(value)}`);
}

/** A non-negative exponent of any size. */
export function requireExponent(exponent: number | bigint): bigint {
  const value = requireInteger(exponent, 'the exponent');
  if (value >= 0n) return value;
  throw new InvalidArgumentError(`the exponent must be at least 0, got ${describe(exponent)}`);
}

/** p^exponent, for an exponent of at least 1. */
export function requirePrimePower(p: bigint, exponent: number): bigint {
  requireCount(exponent, 1, 'the exponent');
  requireWithin('coefficientBits', exponent * p.toString(2).length, 'the bit length of the modulus');
  return p ** BigInt(exponent);
}
