/** What the other packages share. None of it is promised to stay. */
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
export { type Bezout, gcd, inverseMod, resultant, xgcd } from './gcd.js';
export { halfGcd, reduceUntil } from './half-gcd.js';
export { Modulus, powMod } from './modulus.js';
export { evaluateMany, interpolate, SubproductTree } from './subproduct-tree.js';
export { taylorShift } from './taylor-shift.js';
