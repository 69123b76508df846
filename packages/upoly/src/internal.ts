/** What the other packages share. None of it is promised to stay. */

export type { Coefficients } from './arguments.js';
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
  monomial,
  mul,
  one,
  pow,
  product,
  reverse,
  scale,
  sub,
  truncate,
} from './arithmetic.js';
export { divRem, inverseSeries, quotient, rem } from './division.js';
export { factor, roots } from './finite/factor.js';
export { isSquareFree, type Power, squareFree } from './finite/square-free.js';
export { gcd, inverseMod, resultant } from './gcd.js';
export { reduceUntil } from './half-gcd.js';
export { mulIntegers, primitivePart } from './integers/arithmetic.js';
export { factorIntegers } from './integers/factor.js';
export { gcdIntegers } from './integers/gcd.js';
export { reduceLattice } from './integers/lattice.js';
export { type IntegerFactorization, squareFreeIntegers } from './integers/square-free.js';
export { solveBezout, solveUnivariateDiophantine } from './lifting/diophantine.js';
export {
  type HenselOptions,
  type HenselStep,
  henselLift,
  type LiftFactorizationOptions,
  liftFactorization,
} from './lifting/hensel.js';
export { cofactorInverses } from './lifting/partial-fractions.js';
export { powMod } from './modulus.js';
export { evaluateMany, interpolate, SubproductTree } from './subproduct-tree.js';
export { taylorShift } from './taylor-shift.js';
