/** How many points the lifted GCD tries. Each fails with a probability far below one half. */
export const GCD_ATTEMPTS = 24;

/** A candidate over Z is tried once its coefficients are this many bits shorter than the modulus. */
export const CANDIDATE_MARGIN_BITS = 5;

/** From this degree on, a lift costs far more than a look at the content in that variable. */
export const HIGH_DEGREE = 400;
