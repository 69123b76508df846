import { binaryPower } from '@poly/upoly/internal';
import { mul, product } from './multiply.js';
import type { Sparse } from './sparse.js';

export function pow(f: Sparse, exponent: number): Sparse {
  return exponent === 0 ? f.constant(f.ring.one) : binaryPower(f, exponent, mul);
}

export type Power = readonly [base: Sparse, exponent: number];

export function powerProduct(powers: readonly Power[]): Sparse {
  return product(powers.map(([base, exponent]) => pow(base, exponent)));
}
