import type { Power } from '../finite/square-free.js';
import {
  addScaledIntegers,
  content,
  derivativeIntegers,
  type Integers,
  primitivePart,
} from './arithmetic.js';
import { primitiveGcd } from './gcd.js';

/** A signed content times powers of primitive polynomials with positive leads. Zero has content 0. */
export interface IntegerFactorization {
  readonly content: bigint;
  readonly factors: Power<bigint[]>[];
}

/** Square-free, pairwise coprime parts by rising multiplicity (Yun 1976). */
export function squareFreeIntegers(f: Integers): IntegerFactorization {
  const unit = content(f);
  const factors: Power<bigint[]>[] = [];
  if (f.length <= 1) return { content: unit, factors };
  const primitive = primitivePart(f, unit);
  let { gcd, left: rest, right: weighted } = primitiveGcd(primitive, derivativeIntegers(primitive));
  if (gcd.length === 1) return { content: unit, factors: [{ factor: primitive, multiplicity: 1 }] };
  for (let multiplicity = 1; rest.length > 1; multiplicity++) {
    const difference = addScaledIntegers(weighted, -1n, derivativeIntegers(rest));
    ({ gcd, left: rest, right: weighted } = primitiveGcd(rest, difference));
    if (gcd.length > 1) factors.push({ factor: gcd.slice(), multiplicity });
  }
  return { content: unit, factors };
}
