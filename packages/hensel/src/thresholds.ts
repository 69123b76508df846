/** Sizes and bounds of the lifts. Those of CMSHL are fitted as docs/benchmarks.md describes, and the others are estimates. */

/** Elements in the tables of one block of lanes. At this size they stay in the second-level cache. */
export const LANE_BLOCK_ELEMENTS = 65_536;

/** Up to this degree, one matrix product shifts many polynomials faster than a transform shifts each. */
export const TAYLOR_MATRIX_DEGREE = 1024;

/** The most values that one pass over the terms of a polynomial yields. It only bounds the memory. */
export const VALUES_PER_PASS = 16_777_216;

/** A factor is left out before the last variable once it needs this many times the images of any other. */
export const LEAVE_OUT_RATIO = 1.5;

/** How many geometric sequences a step tries, for each of which two monomials may collide. */
export const SEQUENCE_ATTEMPTS = 8;

/** The terms from which the order of lifting is chosen. */
export const SAMPLE_TERMS = 512;

/** The first variable stays the main one unless another is cheaper by this ratio, which spares a sort. */
export const SAMPLE_NOISE = 1.5;

/**
 * Variables whose largest shares of the terms are within this ratio count as alike. At 1.6, sorting a million
 * terms took twice what it saved.
 */
export const UNEVEN_SHARES = 2.2;

/** The fixed cost of one more univariate equation in SparseInt, in evaluations of a term. An estimate. */
export const UNIVARIATE_SOLVE_TERMS = 4000;

/** The most entries in the matrix of KSHL or ZSHL. Two factors of 150 terms come close to it. */
export const LINEAR_SYSTEM_ENTRIES = 8_388_608;

/** The most terms in the equations of ZSHL. It only bounds the memory. */
export const ZSHL_PRODUCTS = 262_144;

/** The most members in a Gröbner basis. It bounds the list of pairs. */
export const GROEBNER_BASIS_SIZE = 500;

/** How often a public function tries a problem. Over a small field, each try has a larger extension. */
export const PUBLIC_ATTEMPTS = 4;

/** How many points CCP and CEP try. Over Z, every second one has a bit more. */
export const POINT_ATTEMPTS = 64;

/** The most pairs of monomials in a product table. It only bounds the memory. */
export const PRODUCT_TABLE_SIZE = 8_388_608;

/** About how many pairs of a product table cost as much as one term product that is merged into a sum. */
export const PRODUCT_TABLE_GAIN = 8;

/** A field is tried for a lift if it has this many elements for each term that a factor is likely to have. */
export const POINTS_PER_TERM = 3;

/** A factor's gaps are filled in a field of at most this many elements for each of its terms. It is an estimate. */
export const FILLED_ORDER = 16;

/** Filling may multiply the terms by at most this. It is an estimate. */
export const FILLED_GROWTH = 1.5;

/** Ratios are drawn this often before a step puts up with collisions. A draw costs far less than a second sequence. */
export const SEQUENCE_DRAWS = 3;

/** The most sequences in one step, and how many of them may hold an image that does not lift. */
export const MOST_SEQUENCES = 12;
export const UNLUCKY_SEQUENCES = 3;

/** A step blames its point or its factors once its failures would be this unlikely as bad luck. */
export const LEAST_BAD_LUCK = 0.002;

/** A stage of a transform on roots of unity splits a residue into at most this many, and there are at most so many roots. */
export const LARGEST_RADIX = 17;
export const LONGEST_PERIOD = 16_384;

/** Systems below this size are never split into classes. */
export const LEAST_CLASSED_SYSTEM = 32;

/** How many sets of weights are drawn for the classes. On Toeplitz 16 the best of 8 has about 30% less excess than the first. */
export const CLASS_DRAWS = 8;

/** The nodes of a tree that are sorted and evaluated at once: enough for the cache, and for each sum that they yield. */
export const SORTED_NODES = { least: 65_536, perSum: 64 } as const;

/** Nanoseconds in a step, modulo a prime of 31 bits. */
export const STEP_COSTS = {
  /** Lifting an image: for each lane, each of its coefficients, and each product. */
  lift: { lane: 500, coefficient: 25, product: 0.6 },
  /** A term at one more k. Past `longestSum`, fast methods keep the cost of a term, and of an unknown, about level. */
  term: 0.25,
  longestSum: 1500,
  /** Sorting a term into its class. */
  sorting: 5,
  /** A Vandermonde system, and each pair of its nodes in each column. */
  system: 6000,
  pair: 0.4,
} as const;

/** Euclid's algorithm runs in lockstep from so many lanes, up to this degree, and with so many lanes for each degree. */
export const LOCKSTEP_EUCLID = { lanes: 8, degree: 24, lanesPerDegree: 2 } as const;

/** A lift may stop at an order whose coefficients vanish, if they hold so many bits. Stopping too soon costs a new point. */
export const END_BITS = 14;
