import { Field } from '@poly/zp';
import { abs, bitLength } from '@poly/zp/internal';
import type { Sparse } from './sparse.js';

/** A bound on the magnitude of the coefficients, which may be `Infinity`. */
export function height({ ring, coefficients }: Sparse): number {
  if (ring instanceof Field) return Number(ring.order - 1n);
  let largest = 0;
  for (let i = 0; i < coefficients.length; i++)
    largest = Math.max(largest, Math.abs(Number(coefficients[i])));
  return largest;
}

/** A bound on the bits in a coefficient. It is at most one too high. */
export function heightBits(f: Sparse): number {
  const estimate = height(f);
  if (Number.isFinite(estimate)) return Math.ceil(Math.log2(estimate + 1) + 1e-9);
  let largest = 0n;
  for (const c of f.coefficients) largest |= abs(BigInt(c));
  return bitLength(largest);
}
