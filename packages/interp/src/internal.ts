/** What the other packages share. None of it is promised to stay. */

export { benOrTiwari, drawProgression, readTerms } from './ben-or-tiwari.js';
export { BerlekampMassey } from './berlekamp-massey.js';
export { type Call, inCall, probingOver } from './call.js';
export type { Shape } from './choose.js';
export { holdsAtRandomPoints, nextCount, pointsToCheck, spareValues } from './confidence.js';
export { axisLine, findDegrees, findTotalDegree, fractionOn } from './degrees.js';
export { areDistinct } from './distinct.js';
export { type Block, blocksOf } from './encodings.js';
export { evaluateInBlocks, geometricRows, repeated } from './evaluate-blocks.js';
export { agrees, imageOnSupport, interpolateImage } from './image.js';
export { fillGaps, Line } from './line.js';
export { type ModularProblem, type OverQ, randomPrimeFields, reconstruct } from './many-primes.js';
export { boxSize, distinctElements, fromBox, interpolateFirstAxis, NewtonRows, newton } from './newton.js';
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
export { fitFraction, guessFraction } from './rational-univariate.js';
export { type Separation, separate } from './separation.js';
export { solveOnSupport } from './support.js';
export { solveVandermondeColumns } from './vandermonde.js';
export { fromRows, zippel } from './zippel.js';
