/** Sizes, bounds and costs. Costs are in nanoseconds, fitted as docs/benchmarks.md describes. The `gcd` study shows how well they choose. */

/** How many points a GCD tries. Each fails with a probability far below one half. */
export const GCD_ATTEMPTS = 24;

/** The automatic choice gives a method this many attempts before it turns to the next. */
export const ATTEMPTS_PER_METHOD = 3;

/** An interpolation replaces this many unlucky nodes, and one more for each lucky one. */
export const UNLUCKY_NODES = 4;

/** A candidate over Z is tried once its coefficients are this many bits shorter than the modulus. */
export const CANDIDATE_MARGIN_BITS = 5;

/** From this degree on, an image costs far more than a look at contents, polygons and remainders. */
export const HIGH_DEGREE = 400;

/** Optional work may outgrow its input by this many terms, fill this many bytes, and reach this dense degree. */
export const TRIAL_TERMS = 1000;
export const TRIAL_BYTES = 64_000_000;
export const TRIAL_DEGREE = 4096;

/** Exponents this close to a cluster's base belong to it, and a variable is split into at most so many clusters. */
export const CLUSTER_GAP = 32;
export const MOST_CLUSTERS = 128;

/** A remainder by repeated squaring is given up at this many terms, or bits in a coefficient. */
export const TRIAL_REMAINDER_TERMS = 64;
export const TRIAL_BITS = 1024;

/**
 * Copies of a factor among the terms of a product. So many are `compared`, or at `most`. To find them, so many `matches` of
 * monomials are looked at for the square root of the terms, or so many in all where they are `crowded`. Counts of terms may be off
 * by the factor `spread`, since some meet. Two copies may share `excess` times the terms that all do.
 */
export const COPIES = { compared: 6, most: 32, matches: 10, crowded: 24, spread: 1.6, excess: 32 } as const;

/** Past this ratio of the degrees, powering modulo the lower image beats a dense division. */
export const LOPSIDED = 256;

/** Beyond its first variable, the survey leaves out images that cost more than this. */
export const SURVEY_COST = 4_000_000;

/** The search for recurrences begins with this many images, and multiplies them by this. */
export const FIRST_IMAGES = 6;
export const IMAGE_GROWTH = 1.25;

/** A univariate GCD: its fixed cost, that per pair of coefficients, and that per n·log² n. */
export const IMAGE_COST = 4000;
export const EUCLID_COST = 0.7;
export const HALF_GCD_COST = 6;

/** A term of an operand at one point of a sequence, and per variable when the sequence is set up. */
export const TERM_COST = 0.4;
export const SEQUENCE_COST = 6;

/** Finding one monomial as a root and a logarithm, in a word-size field and in a larger one. */
export const MONOMIAL_COST = 20_000;
export const LARGE_FIELD_MONOMIAL_COST = 2_000_000;

/** An entry of a dense table at one point, and evaluating and interpolating one line of the grid. */
export const GRID_COST = 0.5;
export const GRID_STEP_COST = 20_000;

/** A step of a Hensel lift, and a bivariate lift of degrees x and y per x·y·(x + y). */
export const LIFT_STEP_COST = 100_000;
export const LIFT_COST = 1;

/** A resultant in at most this many other variables is interpolated even if the operands are sparse. */
export const FEW_VARIABLES = 3;

/** A grid may have this many times the points that the terms of the operands or the result call for. */
export const GRID_WASTE = 30;

/** A dense grid evaluates its innermost variable at this many points at once, which then share vector operations. */
export const GRID_LANES = 1024;

/** From this many lanes on, resultants run in lockstep. */
export const LOCKSTEP_LANES = 16;

/** A survey takes a field with this many points for each variable, so that about one in six is unlucky in some variable. */
export const SURVEY_POINTS = 12;

/** How many times slower than a word-size prime field an extension is, with tables and without. */
export const EXTENSION_COST = { tables: 2.5, digits: 5, mostInTables: 65_536 } as const;

/** The image at 1, 1, … is tried if its GCD costs at most this much for each term. */
export const SUMS_COST = 200;
