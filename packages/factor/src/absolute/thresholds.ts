/** Sizes and bounds for polytopes, number fields and absolute factoring. */

/**
 * Ordinary factoring tries the polytope from this degree in a variable on. There it takes random polynomials
 * of 7 terms from 0.5–0.7 ms to 0.1 ms, and small calls pay nothing for it.
 */
export const POLYTOPE_DEGREE = 32;

/** The most partial sums in the search for a summand of a polygon. They take some milliseconds. */
export const POLYTOPE_SUMS = 50_000;

/** The most projections of a polytope in three or more variables. */
export const SHADOWS = 24;

/** How many evaluation points a method gets. Each comes from a larger set than the last. */
export const POINT_ATTEMPTS = 48;

/** A polynomial of degree n has a root modulo at least one prime in n, so n times this many all fail once in e^40. */
export const PRIMES_PER_DEGREE = 40;

/** How many primes may be unlucky before the point is blamed. */
export const UNLUCKY_PLACES = 3;

/** Numbers count as recovered when they are this many bits too small to have come by chance. */
export const MARGIN_BITS = 20;

/** The leading bits of a lattice that one reduction in doubles works on. The rest of a double absorbs rounding. */
export const WINDOW_BITS = 28;

/** The images that bound the degree of the extension of a finite field. A bound that is too high only costs time. */
export const DEGREE_IMAGES = 12;

/** About the most ratios of coefficients that are tried as the generator of a number field. */
export const GENERATOR_CANDIDATES = 64;

/** Powers of the primes below this are taken out of a generator. */
export const SMALL_PRIME_BOUND = 1000n;
