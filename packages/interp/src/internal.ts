/** What the other packages share. None of it is promised to stay. */

// biome-ignore-all assist/source/organizeImports: the names are grouped by role

// Probing a black box over one field.
export { spareValues } from './boxes/confidence.js';
export { findDegrees, findTotalDegree } from './boxes/degrees.js';
export { fillGaps } from './boxes/line.js';
export {
  gatherValues,
  type Oracle,
  pointAt,
  polynomialOracle,
  randomPoint,
  type Values,
} from './boxes/oracle.js';
export { controlledProbing, Prober } from './boxes/prober.js';

// Whole answers: a checked image, a numerator and a denominator, a polynomial over Q.
export { imageOnSupport, interpolateImage } from './methods/image.js';
export { commonDenominator, type OverQ } from './methods/fractions.js';
export { type ModularProblem, randomPrimeFields, interpolateOverPrimes } from './methods/many-primes.js';
export { separate } from './rational/separation.js';

// Steps of the methods, for callers that make their own values.
export { drawProgression, readTerms } from './methods/ben-or-tiwari.js';
export { blocksOf } from './methods/encodings.js';
export { distinctElements, interpolateFirstAxis, NewtonRows } from './methods/newton.js';
export { fromRows } from './methods/zippel.js';

// Sums of powers, from terms to values and back.
export { BerlekampMassey } from './solvers/berlekamp-massey.js';
export { areDistinct } from './solvers/distinct.js';
export { geometricRows, mulInLanes, repeated, stack } from './solvers/evaluate-blocks.js';
export { lagrangeBasis } from './solvers/lagrange.js';
export { powerSums, treePowerSums } from './solvers/power-sums.js';
export { solveVandermondeColumns } from './solvers/vandermonde.js';
