export type { Coefficients } from './arguments.js';
export {
  type Factorization,
  type FactorOptions,
  factor,
  factorDistinctDegree,
  factorEqualDegree,
  factorSquareFree,
  isIrreducible,
  roots,
  type SeedOptions,
} from './factoring.js';
export {
  composeMod,
  content,
  extendedGcd,
  fromRoots,
  gcd,
  interpolate,
  inverseMod,
  inverseSeries,
  powMod,
  primitivePart,
  resultant,
} from './operations.js';
export { type Operand, UnivariatePolynomial } from './polynomial.js';
