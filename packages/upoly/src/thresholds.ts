/**
 * Where one algorithm takes over from another. Each figure was taken by forcing either side of the threshold,
 * on one core of an AMD EPYC (Zen 4) under Node 20, modulo 2^31 - 1 unless it says otherwise.
 */
import type { Field } from '@poly/zp';

/** The lengths and degrees from which methods that rest on fast products take over. */
interface Crossovers {
  /** Newton's division, for a quotient and a divisor of one length. */
  readonly newton: number;
  /** A reciprocal that is kept, for the quotient. */
  readonly reciprocal: number;
  /** The half-GCD: within its recursion, and for a GCD without cofactors. */
  readonly halfGcd: number;
  readonly gcd: number;
}

/**
 * For each tier of fields, from random GCDs and quotients on either side. Those of GF(2) and of `reciprocal` are
 * estimates from the costs of the kernels. tooling/bench/src/studies/half-gcd.ts times their effect.
 */
export const CROSSOVERS: Readonly<Record<Field['vectors']['tier'], Crossovers>> = {
  bit: { newton: 16_384, reciprocal: 2048, halfGcd: 16_384, gcd: 65_536 },
  tiny: { newton: 2048, reciprocal: 256, halfGcd: 1024, gcd: 5120 },
  small: { newton: 2048, reciprocal: 384, halfGcd: 512, gcd: 3072 },
  word: { newton: 640, reciprocal: 192, halfGcd: 320, gcd: 1280 },
  table: { newton: 512, reciprocal: 128, halfGcd: 512, gcd: 2048 },
  digit: { newton: 192, reciprocal: 48, halfGcd: 128, gcd: 640 },
  plain: { newton: 48, reciprocal: 16, halfGcd: 32, gcd: 128 },
};

/** The weight of the longer of the two in Newton's division. Beside a length of 8000, it takes over at about 500. */
export const LONGER_SHARE = 0.18;

/** The most points in a leaf of a subproduct tree. 8192 points take 8.3 ms with 32, and about 5.5 ms from 128 on. */
export const TREE_LEAF = 128;

/**
 * Horner's rule serves up to this many points, and twice as many if the tree is yet to be built. Against
 * building and descending it takes 0.40 ms to 0.75 ms at 1024, and 6.4 ms to 4.1 ms at 4096.
 */
export const HORNER = 1024;

/**
 * Loops on scalars serve Taylor shifts up to this length. 8 to 48 time alike at degree 70.
 * Where a scalar is a bigint or must be split into digits, a few of them cost as much as a call of a kernel.
 */
export const SCALAR_LOOP = { usual: 24, costly: 4 } as const;

/** Distinct-degree factoring takes baby steps from this degree. They lose 40% at 48 and gain 8% at 96 (20-bit prime). */
export const BABY_STEPS = 80;

/**
 * Distinct-degree factoring takes a GCD once the degrees since the last are this share of all so far. It moves
 * to the remaining cofactor once that is below the share `modulus` of its modulus, and makes a new table for the
 * giant steps below the share `table`. At degree 1200, halving or doubling `gcd` changes the time by under 10%.
 */
export const DEGREE_SHARES = { gcd: 0.15, modulus: 0.85, table: 0.5 } as const;

/** The most elements in all the baby steps of distinct-degree factoring: a cap on memory. */
export const BABY_TABLE = 33_554_432;

/** Over GF(2), Rabin's test comes first if at most one coefficient in so many is 1. */
export const SPARSE_MODULUS = 100;

/** The most elements in the table of powers that modular composition keeps: a cap on memory. */
export const COMPOSITION_TABLE = 4_194_304;

/** Prime fields up to this size are searched for roots. It saves 8% of factoring three quartics over Z. */
export const ROOT_SCAN = 1500;

/**
 * All subsets of up to this many modular factors are tried. Five sextics take 1.6 ms with 12 and 1.0 ms with
 * 16, but each further factor doubles the cost where traces rule out nothing.
 */
export const SUBSET_SEARCH = 15;

/** Up to this many bits, a prime of 10 bits serves better than one of 20. It wins at 100 bits and loses at 200. */
export const SMALL_LIFT = 140;

/** Lifting is linear, on words, up to this many digits. At degree 10 it leads by 30% at 200 and 15% at 700. */
export const LINEAR_LIFT = 1000;

/**
 * A step of the lift evaluates and interpolates once its plain cost in products passes `perSquare`·n² +
 * `fixed`. That loses at degree 70 with 800 bits, and gains 20% at degree 96 with 2000. At degree `widest`
 * the tables take 16 MB.
 */
export const CROSS_TERMS = { perSquare: 6, fixed: 40_000, widest: 1024 } as const;

/** Bits that enter the lattice at a time. Swinnerton-Dyer's degree 128 takes 48 ms with 12, and 38 ms with 20 or 28. */
export const LATTICE_FEED = 20;

/** Up to this many roots are multiplied in one at a time, and more by halves. An estimate. */
export const ROOTS_ONE_BY_ONE = 32;

/** One power sorts factors into a class for so many bits of the field's order, and into at most so many. Estimates. */
export const SPLIT_WAYS = { bitsEach: 3, most: 20 } as const;
