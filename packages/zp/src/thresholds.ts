/**
 * Where one method gives way to another. The figures are for one core of an AMD EPYC (Zen 4) under Node 20, and
 * tooling/bench/src/studies/fields.ts times both sides of the main ones.
 */

/**
 * Copies of up to this many elements are loops, and so are moves of up to so many within vectors. Optimised loops tie at
 * about three times these sizes, but until the engine has optimised one it is many times slower. Estimates.
 */
export const SHORT_COPY = 8;
export const KERNEL_LEAST_LENGTH = 16;

/** Long vectors pass through the kernels in chunks of this length: 16 blocks of the power sums, and 15 or 30 kB. */
export const KERNEL_CHUNK = 3840;

/** The longest vector that is copied in whole to be gathered from, so that it stays in the second-level cache. */
export const KERNEL_TABLE = 131_072;

/** A workspace that has grown past this many bytes is dropped after its call: a cap on memory. */
export const KEPT_WORKSPACE_BYTES = 67_108_864;

/** Fewer points than fill two registers leave Horner's rule waiting on its own products. */
export const HORNER_FEW_POINTS = 8;

/** An operand this many times as long as the other is cut into pieces of four to eight times its length. */
export const UNBALANCED_RATIO = 16;

/**
 * Nanoseconds, fitted to products of 32 to 900 coefficients. Transforms win from about 100 coefficients with
 * the field's own roots, 250 with three primes and 60 for a 62-bit prime.
 */
export const PRODUCT_COSTS = {
  /** A product modulo a prime below 2^15, below 2^31 and below 2^64. */
  tinyProduct: 0.08,
  smallProduct: 0.19,
  wordProduct: 1.25,
  /** Once for a call that uses transforms. */
  setup: 800,
  /** For each transform, for each of its coefficients, and for each of those on each level. */
  transform: 60,
  coefficient: 0.8,
  level: 0.18,
  /** How many transforms of a whole product a product modulo a polynomial is worth. */
  residueTransforms: 7,
} as const;

/** Residues modulo a polynomial stay in the kernels up to this degree: a cap on memory, at about 150 MB. */
export const RESIDUES_MOST_DEGREE = 524_288;

/** Modulo a long polynomial, a product by fewer coefficients than this needs no transforms. */
export const SHORT_OPERAND = 16;

/** Polynomials over GF(2) are multiplied as packed bits if the shorter has this many coefficients. Both bounds are estimates. */
export const BIT_PRODUCT_LENGTH = { least: 32, most: 65_536 } as const;

/**
 * Above 2^64, products go by transforms from this length (they tie at 16 to 32 for 89 to 1279 bits), for primes of up to so many bits, and if the residues
 * of the product number at most so many, which is a cap on memory.
 */
export const LIMB_PRODUCTS = { leastLength: 24, mostBits: 4096, mostDigits: 67_108_864 } as const;

/** Bigint polynomials of this length are packed into one integer. At 127 bits that ties at 8, and gains 20% at 16. */
export const KRONECKER_LEAST_LENGTH = 16;

/** The most bits in such an integer. Nothing can interrupt a product of bigints, so this bounds the wait. */
export const KRONECKER_MOST_BITS = 4_194_304;

/** Elimination goes row by row in blocks of at most this many rows. Order 200 takes 3.0 ms, and 4.1 ms with 16. */
export const ELIMINATION_BLOCK_ROWS = 6;

/**
 * The largest fields with tables, of degree up to 3 and of higher degree. Arithmetic on two or three digits is as
 * fast as tables that miss the cache.
 */
export const TABLE_MOST_ORDER = { low: 65_536, high: 1_048_576 } as const;

/** Nanoseconds in an extension with kernels, fitted to products of 16 to 1,024 coefficients and of matrices. */
export const EXTENSION_COSTS = {
  /** A product by tables; for each bit in GF(2^k); and otherwise for each digit and each pair of digits. */
  table: 0.9,
  bit: 0.5,
  split: 1.5,
  plane: 0.1,
  /** Once for a call that goes to the prime field, and for each digit that goes there or back. */
  setup: 700,
  digit: 1,
  /** There: for each digit of a product by transforms, and each product of bits. */
  transformed: 15,
  bitProduct: 0.0005,
} as const;

/** The most digits in a block of a matrix product over an extension: 1 MB, for the second-level cache. */
export const DIGIT_BLOCK = 262_144;

/** Without kernels, sums of this many products go through the prime field. GF(65521²) ties at 4. GF(2^64) loses 40% at 16, and is thrice as fast at 64. */
export const EXTENSION_DIGITS_LENGTH = { binary: 24, odd: 4 } as const;

/** Up to this degree, a product in GF(p^k) is quicker in JavaScript than in kernels: by 30% at 10, and no longer at 20. */
export const COMPACT_MOST_DEGREE = 14;

/** The cells of all the matrices that are eliminated together. They should stay in the second-level cache. */
export const DETERMINANT_BLOCK_CELLS = 65_536;
/** The most matrices that are eliminated together, and share each inversion. */
export const DETERMINANT_MOST_LANES = 512;
/** Matrices that differ in at most this share of their rows and columns share the elimination of the others. */
export const SHARED_MINOR_SHARE = 0.8;
