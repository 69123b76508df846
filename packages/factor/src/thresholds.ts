/** Sizes and bounds of the factoring driver. Those that choose between methods are fitted as docs/benchmarks.md describes. */

/** How many evaluation points one polynomial gets. Each comes from a larger set than the last. */
export const LIFTING_ATTEMPTS = 16;

/** How many of those go to CMSHL before Wang's method takes over. It is far slower, so it must be rare. */
export const CMSHL_ATTEMPTS = 6;

/** The size that the point adds to the coefficients of an image, while factoring the image is a main cost. */
export const IMAGE_BITS = 300;

/** Nanoseconds for one term, when an image is evaluated on bigints. */
export const BIGINT_TERM_COST = 250;

/**
 * Nanoseconds for each prime of such an image: per node of the tree of terms, per degree or variable, and per word of a
 * bigint coefficient. And once for each word, to split the bigints, less what that saves the lift.
 */
export const PRIME_COSTS = { node: 3, degree: 1000, word: 1, split: 25 } as const;

/** With this many terms per degree squared, an image at ±1 adds little to the time of a reducible input. */
export const SIGN_IMAGE_TERMS = { doubles: 2, bigints: 8 } as const;

/** A term of a quotient costs as much as about this many products of terms. */
export const QUOTIENT_TERM_PRODUCTS = 100;

/** From this degree on, images over Z and dense lifts cost more than some images modulo primes. */
export const HIGH_DEGREE = 400;

/** How many such images may try to show irreducibility, and how many elements their field needs. */
export const PATTERN_IMAGES = 12;
export const PATTERN_POINTS = 24;

/** From so many bits on, adding up the coefficients costs little beside a trial division. It is an estimate. */
export const SUM_TEST_BITS = 500;

/** From this many terms on, a guess at a divisor costs less than the content in a variable of degree 1. */
export const LINEAR_GUESS_TERMS = 24;

/**
 * The discriminant of a quadratic beats a lift if it takes at most so many `products` for each term, and if large
 * coefficients leave those within the nanoseconds of a lift.
 */
export const DISCRIMINANT_BUDGET = { products: 12, perTerm: 3000, setup: 1_000_000 } as const;

/** The factors of xⁿ ± 1 need no lift, so n may pass the limit on degrees this many times. x^100000 + 1 takes 0.3 s. */
export const CYCLOTOMIC_REACH = 10;

/**
 * Ordinary factoring tries the polytope from this degree in a variable on. There it takes random polynomials
 * of 7 terms from 0.5–0.7 ms to 0.1 ms, and small calls pay nothing for it.
 */
export const POLYTOPE_DEGREE = 10;

/** The most partial sums in the search for a summand of a polygon. They take some milliseconds. */
export const POLYTOPE_SUMS = 500_000;

/** A search that meets in the middle costs this many partial sums for each one that a half holds. It is an estimate. */
export const STORED_SUM = 10;

/** The most projections of a polytope in three or more variables. */
export const SHADOWS = 24;

/** How many evaluation points a method gets. Each comes from a larger set than the last. */
export const POINT_ATTEMPTS = 48;

/** A polynomial of degree n has a root modulo at least one prime in n, so n times this many all fail once in e^40. */
export const PRIMES_PER_DEGREE = 40;

/** How many primes may be unlucky before the point is blamed. */
export const UNLUCKY_PLACES = 3;

/**
 * The places at which a polynomial in one variable is factored before the `search` of subsets, and before its `norm`
 * is. The degrees at five places prove most random polynomials irreducible.
 */
export const PATTERN_PLACES = { search: 3, norm: 20 } as const;

/** The most subsets of p-adic factors that are tried over a number field. They take about 0.1 s. */
export const PLACE_SUBSETS = 10_000;

/** Numbers count as recovered when they are this many bits too small to have come by chance. */
export const MARGIN_BITS = 20;

/** How much the precision grows when algebraic numbers have not shown yet. */
export const PRECISION_GROWTH = 1.15;

/** An absolute factor of up to this many terms is found through points on it, whose coordinates lie below the next. */
export const POINT_TERMS = 32;
export const POINT_COORDINATES = 65_536;

/** Row operations on a lattice are gathered in doubles until they have this many bits. */
export const GATHERED_BITS = 16;

/** The leading bits of a lattice that one reduction in doubles works on. The rest of a double absorbs rounding. */
export const WINDOW_BITS = 28;

/** The images that bound the degree of the extension of a finite field. A bound that is too high only costs time. */
export const DEGREE_IMAGES = 12;

/** About the most ratios of coefficients that are tried as the generator of a number field. */
export const GENERATOR_CANDIDATES = 64;

/**
 * From so many `conjugates` on, an absolute factor of an input with one term in `sparsity` points of its box is proved
 * modulo primes. For 20 conjugate conics a division over Q takes seconds.
 */
export const DENSE_PROOF = { conjugates: 3, sparsity: 8 } as const;

/** Powers of the primes below this are taken out of a generator. */
export const SMALL_PRIME_BOUND = 1000n;

/** The first round of recombination reads this many powers of x, and has so many bits of equations to spare. */
export const FIRST_COLUMNS = 5;
export const SPARE_EQUATION_BITS = 12;

/**
 * Below this `order` a square-free polynomial often has images that are not, so more `points` are tried. From
 * `sectionDegree` on, an image over such a field costs little beside one over the extension that a lift needs.
 */
export const SMALL_FIELD = { order: 1000, points: 12, sectionDegree: 24 } as const;

/**
 * A factor's coefficients are read off an input with at least so many `bits`, from at most so many `copies`. The more
 * primes that would save, the longer it goes on: a search looks at so many `termsPerBit`, and if it is in vain it counts as
 * `missBits` for each term that is still hidden.
 */
export const READ_OFF = { bits: 60, copies: 40, termsPerBit: 6, missBits: 6 } as const;

/** The polytope is tried if at most one point in so many of the box is a term, since a full polygon has summands. */
export const POLYTOPE_SPARSITY = 4;

/** With more terms than this for each point of a plane, its projections cost more than an image. It is an estimate. */
export const POLYTOPE_TERMS = 4;

/** Its partial sums for each point of a plane. In space a projection may fail where the next succeeds. */
export const POLYTOPE_EFFORT = { plane: 4, space: 40 } as const;

/** The partial sums that one projection deserves: enough for 23 edges. */
export const SHADOW_SUMS = 16_384;

/** The largest weight of a variable in a projection. */
export const SHADOW_WEIGHT = 24;

/** Later rounds read this many orders above the degree, times 2 for each round. */
export const FIRST_ORDERS = 2;

/** From this `degree` on, a GCD finds the repeated factors of an input with one term in `sparsity` points of a plane. */
export const REPEATED_BY_GCD = { degree: 48, sparsity: 8 } as const;

/** After this many points, an image over Z is suspected of splitting too far. Recombining costs a second factorization. */
export const ATTEMPTS_BEFORE_RECOMBINING = 3;

/** Terms on a line are deflated only if their degree is this many times their number. */
export const LINE_DEFLATION = 32;

/** From this many terms, choosing the order of lifting twice costs less than sorting twice. */
export const SORTED_ONCE = 4096;

/**
 * An input is lifted about the origin from so many `bits` on, if it has one term in `sparsity` monomials of its total degree.
 * Past so many `lanes`, or `elements` in their images, the classes and blocks of CMSHL save more than its steps cost.
 */
export const ORIGIN_LIFT = { bits: 60, sparsity: 8, lanes: 1000, elements: 8_388_608 } as const;
