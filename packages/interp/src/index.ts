export { BerlekampMassey } from './berlekamp-massey.js';
export type {
  BatchBlackBox,
  BatchValues,
  BigIntBlackBox,
  BlackBox,
  Embedding,
  FieldBlackBox,
  NumberBlackBox,
} from './black-box.js';
export { type Degrees, discoverDegrees, type SeparatedBlackBoxes, separateRational } from './box-tools.js';
export type { Bounds, DomainOptions } from './call.js';
export type { InterpolationMethod } from './choose.js';
export type { Encoding } from './encodings.js';
export { BlackBoxError, type BlackBoxFault, UndeterminedError } from './errors.js';
export { expectedTerms, type RandomShape } from './expected-terms.js';
export {
  type BenOrTiwariOptions,
  type InterpolateOptions,
  type Interpolation,
  interpolate,
  interpolateBenOrTiwari,
  interpolateNewton,
  interpolateZippel,
} from './interpolate.js';
export type { ProbeOptions } from './prober.js';
export { interpolateRational, type RationalInterpolation } from './rational.js';
export type { UnivariateFraction } from './rational-univariate.js';
export type { VandermondeMethod } from './vandermonde.js';
export {
  type FractionOptions,
  interpolateFraction,
  solveTransposedVandermonde,
  type VandermondeOptions,
} from './vector-tools.js';
