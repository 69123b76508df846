/** What the other packages share. None of it is promised to stay. */

// biome-ignore-all assist/source/organizeImports: the names are grouped by role

// A lift: its field, the order of its variables, and its steps.
export { generousField, liftingField, pointsToLift } from './lifting-field.js';
export { liftingOrder } from './variable-order.js';
export {
  LIFTING_METHODS,
  type LiftingMethod,
  type LiftingStep,
  liftVariables,
  type PartialFactor,
  type StepRecord,
} from './lift.js';

// CMSHL and the sources of its images.
export { cmshl } from './cmshl/cmshl.js';
export { ExplicitSource } from './cmshl/explicit-source.js';
export type { ImageCosts, ImageRequest, ImageSource, Sequence } from './cmshl/image-source.js';
export { imageCost } from './cmshl/choose-classes.js';
export { Cycle, periodsOf } from './cmshl/cycle.js';
export { Jobs, type Lifts, type Plan, type System, solveSystems, type Workforce } from './cmshl/jobs.js';

// All variables in one step.
export { GradedLift } from './graded-lift.js';

// The other methods, and the leading coefficients that they impose.
export { type ClassicalMethod, liftClassically } from './classical/methods.js';
export type { LiftingProblem } from './leading/impose.js';
export { kaltofenLeading } from './leading/kaltofen.js';
export { wangLeading } from './leading/wang.js';

// Dense polynomials and power series in two variables.
export {
  type BivariateImages,
  column,
  columnIndices,
  fromRows,
  shiftColumns,
  trimRows,
} from './bivariate/lanes.js';
export { liftRelaxed, mulSeries, type Series } from './bivariate/relaxed-lift.js';
export { SamplePoints } from './bivariate/sample-points.js';

// Remainder sequences.
export { nextPrincipal, subresultantSequence } from './diophantine/subresultant-sequence.js';
