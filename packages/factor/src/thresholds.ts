/** Sizes and bounds of the factoring driver. Timings are from `pnpm bench`. */

/** How many evaluation points one lifting method gets. Each comes from a larger set than the last. */
export const LIFTING_ATTEMPTS = 16;

/** The size that the point adds to the coefficients of an image, while factoring the image is a main cost. */
export const IMAGE_BITS = 400;

/** From this many terms on, a second attempt costs far more than a point that is large enough to avoid it. */
export const MANY_TERMS = 20_000;

/** From this degree on, images over Z and dense lifts cost more than some images modulo primes. */
export const HIGH_DEGREE = 400;

/** How many such images may try to show irreducibility. Five are enough on average. */
export const PATTERN_IMAGES = 12;

/** The discriminant of a quadratic beats a lift if it takes at most this many term products per term. */
export const DISCRIMINANT_PRODUCTS = 12;
