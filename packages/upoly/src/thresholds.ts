/** Where one algorithm takes over from another. */

/** Newton division is used once both the quotient and the divisor have this many coefficients. */
export const NEWTON_DIVISION = 1024;

/** A modulus of this degree keeps its reciprocal, and reduces by two products. */
export const RECIPROCAL_MODULUS = 128;

/** The half-GCD hands over to Euclid's algorithm below this degree. */
export const HALF_GCD = 256;

/** The most points in a leaf of a subproduct tree. */
export const TREE_LEAF = 128;

/** Horner's rule is used up to this many points, or coefficients. */
export const HORNER = 1024;

/** Quadratic loops on scalars (Taylor shift, products of linear factors) are used up to this length. */
export const SCALAR_LOOP = 24;
