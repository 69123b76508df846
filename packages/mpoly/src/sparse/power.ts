import { binaryPower } from '@poly/upoly/internal';
import { mul } from './multiply.js';
import type { Sparse } from './sparse.js';

export function pow(f: Sparse, exponent: number): Sparse {
  return exponent === 0 ? f.constant(f.ring.one) : binaryPower(f, exponent, mul);
}
