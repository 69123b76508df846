/** About how many nanoseconds arithmetic on integers takes. */
import { hasKernels, longestKernelProduct } from '@poly/zp/internal';
import { BIGINT_COSTS, DIVISION_PRODUCTS, PRIME_COSTS, WORD_PRODUCT_COSTS } from './thresholds.js';

/** Multiplying two bigints, and adding the product to a third. */
export function bigProductCost(leftBits: number, rightBits: number): number {
  const { call, karatsuba, transform } = BIGINT_COSTS;
  const short = Math.min(leftBits, rightBits) / 64 + 1;
  return (
    call +
    (Math.max(leftBits, rightBits) / 64 + 1) * Math.min(short + 2, karatsuba * Math.sqrt(short), transform)
  );
}

/** Finding `count` integers of so many bits from their residues, and reducing operands that have as many in all. */
function remainderingCost(count: number, bits: number): number {
  const { digit, bigDigit, digitPair, primePair, plainDigit } = PRIME_COSTS;
  const primes = Math.ceil(bits / 30);
  if (!hasKernels()) return primes * count * (plainDigit + primes);
  return primes * (count * ((bits > 53 ? bigDigit : digit) + primes * digitPair) + primes * primePair);
}

/** A dense product with `length` coefficients of so many bits, modulo enough primes. */
export function primesProductCost(length: number, bits: number): number {
  const { setup, transforms } = PRIME_COSTS;
  return Math.ceil(bits / 30) * (setup + length * transforms) + remainderingCost(length, bits);
}

/** The same as one product of bigints. */
export function packedProductCost(length: number, bits: number): number {
  const half = (length * bits) / 2;
  return bigProductCost(half, half) + length * (BIGINT_COSTS.packing + (bits / 16) * Math.log2(length));
}

/** The same as one product of long integers in the kernels. */
export function wordProductCost(length: number, bits: number): number {
  const { setup, coefficient, word } = WORD_PRODUCT_COSTS;
  if (!hasKernels() || length * (bits + 32) > longestKernelProduct()) return Number.POSITIVE_INFINITY;
  return setup + length * (coefficient + (((bits + 32) >> 5) * word) / 2);
}

/** An exact quotient of a dividend with `length` coefficients of so many bits. It has half as many to find. */
export function primesQuotientCost(length: number, bits: number): number {
  const { setup, transforms } = PRIME_COSTS;
  const image = setup + length * Math.min(DIVISION_PRODUCTS * transforms, 4 + length / 16);
  return Math.ceil(bits / 30) * image + 0.7 * remainderingCost(length, bits);
}

export function packedQuotientCost(length: number, bits: number): number {
  return DIVISION_PRODUCTS * packedProductCost(length, bits);
}

/** A dense product by the best of its methods. */
export function denseProductCost(length: number, bits: number): number {
  return Math.min(
    primesProductCost(length, bits),
    packedProductCost(length, bits),
    wordProductCost(length, bits),
  );
}
