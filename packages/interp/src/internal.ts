/** What the other packages share. None of it is promised to stay. */

export { drawProgression, readTerms } from './ben-or-tiwari.js';
export { BerlekampMassey } from './berlekamp-massey.js';
export type { Call } from './call.js';
export type { Shape } from './choose.js';
export { spareValues } from './confidence.js';
export { findDegrees, findTotalDegree } from './degrees.js';
export { areDistinct } from './distinct.js';
export { type Block, blocksOf } from './encodings.js';
export { geometricRows, repeated } from './evaluate-blocks.js';
export { agrees, imageOnSupport, interpolateImage } from './image.js';
export { fillGaps, Line } from './line.js';
export { type ModularProblem, type OverQ, randomPrimeFields, reconstruct } from './many-primes.js';
export { distinctElements, fromBox, interpolateFirstAxis, NewtonRows, newton } from './newton.js';
export {
  gatherValues,
  type Oracle,
  pointAt,
  polynomialOracle,
  randomPoint,
  sequence,
  type Values,
} from './oracle.js';
export { powerSums, treePowerSums } from './power-sums.js';
export { controlledProbing, Prober } from './prober.js';
export { separate } from './separation.js';
export { solveOnSupport } from './support.js';
export { solveVandermondeColumns } from './vandermonde.js';
export { fromRows, zippel } from './zippel.js';
