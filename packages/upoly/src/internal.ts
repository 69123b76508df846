/** What the other packages share. None of it is promised to stay. */

// Dense polynomials over a field.

export {
  add,
  addScaled,
  binaryPower,
  derivative,
  equal,
  evaluate,
  foldBalanced,
  fromRoots,
  monic,
  mul,
  one,
  pow,
  product,
  reverse,
  scale,
  sub,
  truncate,
} from './dense/arithmetic.js';
export { divRem, inverseSeries, quotient, rem } from './dense/division.js';
export { gcd, inverseMod, resultant } from './dense/gcd.js';
export { reduceUntil } from './dense/half-gcd.js';
export { Modulus, powMod } from './dense/modulus.js';
export { evaluateMany, SubproductTree } from './dense/subproduct-tree.js';
export { taylorShift } from './dense/taylor-shift.js';

// Factoring over a finite field.

export { factor, roots } from './finite/factor.js';
export { isSquareFree, type Power, squareFree } from './finite/square-free.js';

// Polynomials over Z, and what their arithmetic costs.

export { primitivePart, toIntegers } from './integers/arithmetic.js';
export { bigProductCost, denseProductCost } from './integers/costs.js';
export { factorIntegers } from './integers/factor.js';
export { gcdIntegers } from './integers/gcd.js';
export { reduceLattice } from './integers/lattice.js';
export { wordPrimes } from './integers/primes.js';
export { divDense, mulDense, mulIntegers } from './integers/products.js';
export { type IntegerFactorization, squareFreeIntegers } from './integers/square-free.js';

// Univariate Hensel lifting, which @poly/hensel makes public.

export type { Coefficients } from './arguments.js';
export { readElement } from './json.js';
export { solveBezout, solveUnivariateDiophantine } from './lifting/diophantine.js';
export {
  type HenselOptions,
  type HenselStep,
  henselLift,
  type LiftFactorizationOptions,
  liftFactorization,
} from './lifting/hensel.js';
export { cofactorInverses } from './lifting/partial-fractions.js';
export { extendedGcdRationals } from './rationals/euclid.js';
