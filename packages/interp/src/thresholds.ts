/**
 * Where one algorithm takes over from another, and how much evidence is enough. Times are from
 * tooling/bench/src/studies/vandermonde.ts, on one core of an AMD EPYC (Zen 4) under Node 20.
 */

/**
 * Up to this many nodes, and more for each column, a Vandermonde matrix is inverted whole. That ties
 * with Horner's rule at about 20 nodes for one column (8 µs), at 50 for four (20 µs), and past 200 for twelve.
 */
export const INVERTED_VANDERMONDE = { nodes: 8, perColumn: 12 } as const;

/** From this many nodes on, matrix products beat Horner's rule: 0.26 against 0.27 ms at 500, and 36 against 27 µs at 100. */
export const MATRIX_VANDERMONDE = 400;

/** From this many nodes on, a Vandermonde system is solved on a subproduct tree. Both take 2.9 ms at 2,000. */
export const TREE_VANDERMONDE = 2000;

/** How many points share one table of powers, which should fit in the cache. */
export const POINTS_PER_BLOCK = 512;

/** Up to this many elements, comparing all pairs finds a repeat sooner than hashing does. */
export const PAIRWISE_DISTINCT = 24;

/** The budget of probes where the caller sets none. It allows for about three million terms. */
export const DEFAULT_MAX_PROBES = 10_000_000;

/** The most points that a black box gets in one call, so that time limits are noticed. */
export const LARGEST_BATCH = 16_384;

/** One probe in this many is made twice, to catch a box that is not deterministic. */
export const PROBES_PER_REPEAT = 128;

/** A search with early termination asks for this share more probes at a time, which is the most it wastes. */
export const GROWTH = 1 / 16;

/** The search for one degree ends after this many probes, unless the caller has set a budget. */
export const DEGREE_SEARCH = 65_536;

/** The same in a field past 2^63, where the longer search takes over half a minute instead of a second. */
export const WIDE_DEGREE_SEARCH = 4096;

/** Fields with fewer elements than this are searched densely, and on several lines. */
export const SMALL_FIELD = 65_536;

/** An early termination is wrong about once in 2^this. The check of the answer catches that. */
export const TERMINATION_BITS = 24;

/** A wrong answer passes a check at random points at most once in 2^this. */
export const CHECK_BITS = 40;

/** The most points in one check. A field that would need more is too small for the sparse methods. */
export const MOST_CHECK_POINTS = 20_000;

/** From this many nodes on, dense interpolation uses a subproduct tree in place of Lagrange's matrix. */
export const TREE_INTERPOLATION = 128;

/** The most rounds spent on monomials whose values collide. Each round leaves a share of about t/q. */
export const MOST_ROUNDS = 32;

/** The search for a degree grows by {@link GROWTH} up to this many probes, and doubles from there. */
export const FINE_SEARCH = 1024;

/** Up to this total degree, a value that a box lacks is found from those on a line through the point. */
export const LONGEST_DETOUR = 4096;

/** A grid of up to this many points is interpolated densely, whatever the number of terms. */
export const SMALL_GRID = 16;

/** How often a method is tried in one field before it counts as failed. */
export const ATTEMPTS = 2;

/** The first primes are k·2^e + 1 for a k of this many bits, of which about 90 are prime. */
export const COFACTOR_BITS = 11;

/** After this many useless primes in a row, the fault is taken to lie with the function. */
export const MOST_BAD_PRIMES = 3;

/** The monomials may change this often from prime to prime. Each change takes a prime that divides a coefficient. */
export const MOST_NEW_SUPPORTS = 16;

/** Where the caller gives no bound, primes are added until they can settle fractions of this many bits. */
export const DEFAULT_COEFFICIENT_BITS = 65_536;

/** The most points at which a separated numerator and denominator are remembered. */
export const REMEMBERED_POINTS = 1_000_000;

/** A box that takes extensions is probed in a field of more elements than this. */
export const LEAST_EXTENSION = 16_777_216;

/**
 * Over GF(q), x^q has the values of x, and x^((q - 1)/2) is 1 at every other point. So a box that knows a bound on
 * its degree is probed in a field this many times larger, where a probe hides a term at most so seldom.
 */
export const POINTS_PER_DEGREE = 64;

/** The size of the largest primes that the prime-power encoding asks for. Past it, it splits the variables. */
export const LARGEST_PRIME_BITS = 512;

/** Past 2^32, a group order is smooth if dividing out the primes below the first of these leaves at most the second. */
export const SMOOTH_TRIALS = 4096n;
export const SMOOTH_COFACTOR = 1_048_576n;

/** Where q - 1 is not smooth, a block holds this many monomials, and t logarithms take about 2^14·√t products. */
export const ROUGH_CAPACITY = 67_108_864;

/** From this many powers and terms on, the tree of fractions beats the matrix product (studies/power-sums.ts). */
export const TREE_POWER_SUMS = { transformPrime: 1500, otherPrime: 4000 } as const;

/** The fractions in a leaf of that tree, and the leaves that are made in lockstep. */
export const FRACTION_LEAF_TERMS = 63;
export const FRACTION_LANES = 256;

/** How many coordinates and values one attempt at rational functions keeps, for the rays that it takes a second time. */
export const REMEMBERED_ELEMENTS = 2_000_000;

/** A line of a rational function grows by this many probes and an eighth, which wastes half of that on average. */
export const LINE_STEP = 4;

/** While recurrences are sought, a batch of rays adds this share to the probes (studies/reconstruction.ts). */
export const RAY_GROWTH = 1 / 10;

/** A ray whose system is singular gets up to this many probes more. Each fails to help about once in q. */
export const FURTHER_PROBES = 4;

/**
 * From this many unknowns on, a ray is solved by Euclid's algorithm if it has a probe for every power of t. It is
 * given them if that is at most twice as many at the second number of unknowns, and less in proportion below. Estimates.
 */
export const EUCLID_UNKNOWNS = 192;
export const FULL_RAY_UNKNOWNS = 2048;

/** Up to this many candidates are listed, to save the rays that further blocks of variables take. An estimate. */
export const LISTED_CANDIDATES = 16_384;

/** The lines along the axes may cost this share of the most that the rays still could (studies/reconstruction.ts). */
export const SCAN_SHARE = 1 / 8;

/** Shifted rays get this many before the axes are scanned, which is what a highest part of one or two terms takes. */
export const SHIFTED_RAYS = 4;

/** How many axes are tried for an anchor before all of them are scanned. An estimate. */
export const FIRST_AXES = 2;

/** Shifted rays go on to the end if that is sure to cost at most this many times what they have so far, and less than a new start. */
export const STAY_SHIFTED = 4;

/** Under each prime, a coefficient is taken to have settled by chance once in about 2^this problems. That costs probes only. */
export const SETTLED_BITS = 6;

/** Past the first few primes, fractions are sought only when the modulus has this many times the bits. */
export const GUESS_GROWTH = 1.0625;

/** Euclid's algorithm may fail on this many bits of residues more than it succeeds on, for each group of outputs. An estimate. */
export const EUCLID_BITS = 1024;

/** How often a call that waits for its box reads the clock and reports progress. */
export const MILLISECONDS_PER_TICK = 100;

/** After a checkpoint, the next waits this many times as long as it took. */
export const CHECKPOINT_PAUSE = 9;

/** Ben-Or/Tiwari seeks the total degree, to race a dense system, after this many probes for each one that may cost. */
export const TOTAL_DEGREE_DELAY = 16;

/** With more variables than this, their subsets are too many to take a line for each. */
export const SUBSET_VARIABLES = 10;

/** Up to this many candidates of a part are listed, to count those within the bounds on subsets of the variables. */
export const FILTERED_CANDIDATES = 262_144;

/** Up to this many candidates that a small field cannot tell apart are found by elimination, in about a second. */
export const ELIMINATED_CANDIDATES = 2048;

/** The coefficients from which a common denominator is guessed. A wrong guess only makes the numbers longer. */
export const DENOMINATOR_SAMPLE = 32;
