/** Where the algorithms over Z hand over to each other. Times are for one core of an AMD EPYC (Zen 4) under Node 20. */

/**
 * Nanoseconds, fitted to products of 64 bits to 16 Mbit: for each product, and for each word of the longer operand,
 * as a multiple of the root of the shorter one's words and at most. `packing` is for each coefficient that is packed.
 */
export const BIGINT_COSTS = { call: 45, karatsuba: 15, transform: 750, packing: 250 } as const;

/**
 * Nanoseconds of a product modulo many primes: for each prime; for each coefficient and prime, in the transforms and
 * in a digit of a double or a bigint; for each coefficient and pair of primes; and for each pair of primes.
 */
export const PRIME_COSTS = {
  setup: 6000,
  transforms: 12,
  digit: 6,
  bigDigit: 45,
  digitPair: 0.3,
  primePair: 4,
  /** An estimate for each coefficient and prime where there are no kernels. */
  plainDigit: 2000,
} as const;

/** Nanoseconds of a packed product in the kernels, fitted to coefficients of 60 to 200,000 bits: once, for each coefficient, and for each word of 64 bits. */
export const WORD_PRODUCT_COSTS = { setup: 10_000, coefficient: 40, word: 130 } as const;

/** A dense division costs as much as this many products of the same size. */
export const DIVISION_PRODUCTS = 3;

/** A candidate is worth a division when it is this many bits shorter than its modulus. */
export const SPARE_BITS = 6;

/**
 * Nanoseconds of factoring over Z: the degrees of the factors modulo one prime, once and for each square of the
 * degree; recombination by a lattice, for each cube of the number of factors; and in a search for roots, the
 * residue of a coefficient and its share of one value.
 */
export const IMAGE_COSTS = { setup: 20_000, survey: 150, lattice: 150, residue: 100, value: 0.4 } as const;

/** From this degree, products modulo a prime that has its own transforms are faster than schoolbook ones. */
export const TRANSFORM_PRIME_DEGREE = 150;
