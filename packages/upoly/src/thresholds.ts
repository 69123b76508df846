/** Where one algorithm takes over from another. */

/** Newton division is used once both the quotient and the divisor have this many coefficients. */
export const NEWTON_DIVISION = 1024;

/** A modulus of this degree keeps its reciprocal, and reduces by two products. */
export const RECIPROCAL_MODULUS = 128;

/** The half-GCD hands over to Euclid's algorithm below this degree. */
export const HALF_GCD = 128;

/** The most points in a leaf of a subproduct tree. */
export const TREE_LEAF = 128;

/** Horner's rule is used up to this many points, or coefficients. */
export const HORNER = 1024;

/** Quadratic loops on scalars (Taylor shift, products of linear factors) are used up to this length. */
export const SCALAR_LOOP = 24;

/** Distinct-degree factoring takes baby steps from this degree on. Below it, one GCD per degree is cheaper. */
export const BABY_STEPS = 48;

/** The most elements in the table of powers that modular composition keeps. */
export const COMPOSITION_TABLE = 4_194_304;

/** Integer polynomials are packed into one bigint once both operands have this many coefficients. */
export const KRONECKER = 40;

/** All subsets of up to this many modular factors are tried. More go to the lattice. */
export const SUBSET_SEARCH = 12;

/** Lifting is linear, on words, up to this many digits, and quadratic beyond. */
export const LINEAR_LIFT = 1200;

/** Bits of a column that enter the lattice between two reductions. */
export const LATTICE_FEED = 20;

/** A lift to at most this many bits is so cheap that a prime of 10 bits serves better than one of 20. */
export const SMALL_LIFT = 200;

/**
 * A step of the lift evaluates and interpolates once its plain cost in products passes `perSquare`·n² +
 * `fixed`, at a degree n of at most `widest`, where the tables take 16 MB.
 */
export const CROSS_TERMS = { perSquare: 6, fixed: 20_000, widest: 1024 } as const;

/** Roots in a prime field of at most this many elements are found by trying every element. */
export const ROOT_SCAN = 1500;
