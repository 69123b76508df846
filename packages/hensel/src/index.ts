export {
  type Coefficients,
  type HenselOptions,
  type HenselStep,
  henselLift,
  type LiftFactorizationOptions,
  liftFactorization,
  solveBezout,
  solveUnivariateDiophantine,
} from '@poly/upoly/internal';
export type { CommonOptions } from './api/arguments.js';
export { type DiophantineOptions, type DiophantineSolver, solveDiophantine } from './api/diophantine.js';
export {
  type CorrectionOptions,
  choosePoint,
  correctLeadingCoefficients,
  type PointOptions,
} from './api/leading.js';
export { type LiftOptions, liftBivariate, liftMultivariate } from './api/lift.js';
export type { EvaluationPoint } from './api/problem.js';
export type { CorrectionMethod } from './leading/distribute.js';
export type { LiftingMethod, LiftingStepReport } from './lift.js';
