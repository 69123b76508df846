/** Sizes and bounds of the factoring driver. They are estimates, checked as a whole by `pnpm bench`. */

/** How many evaluation points one polynomial gets. Each comes from a larger set than the last. */
export const LIFTING_ATTEMPTS = 16;

/** How many of those go to CMSHL before Wang's method takes over. It is far slower, so it must be rare. */
export const CMSHL_ATTEMPTS = 6;

/** The size that the point adds to the coefficients of an image, while factoring the image is a main cost. */
export const IMAGE_BITS = 300;

/** Nanoseconds for one node of the tree of terms, when an image is evaluated on bigints. */
export const BIGINT_NODE_COST = 130;

/** Nanoseconds for each prime of such an image: per node, per degree or variable, and per bigint coefficient. */
export const PRIME_COSTS = { node: 3, degree: 1000, bigint: 40 } as const;

/** With this many terms per degree squared, an image at ±1 adds little to the time of a reducible input. */
export const SIGN_IMAGE_TERMS = 2;

/** From this degree on, images over Z and dense lifts cost more than some images modulo primes. */
export const HIGH_DEGREE = 400;

/** How many such images may try to show irreducibility. */
export const PATTERN_IMAGES = 12;

/** The discriminant of a quadratic beats a lift if it takes at most this many term products per term. */
export const DISCRIMINANT_PRODUCTS = 12;

/** The factors of xⁿ ± 1 need no lift, so n may pass the limit on degrees this many times. x^100000 + 1 takes 0.3 s. */
export const CYCLOTOMIC_REACH = 10;
