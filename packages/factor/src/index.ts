export * from '@poly/gcd';
export type { LiftingMethod, LiftingStepReport } from '@poly/hensel';
export * from '@poly/mpoly';
export {
  type ControlOptions,
  DEFAULT_LIMITS,
  DivisionByZeroError,
  FieldMismatchError,
  InexactDivisionError,
  InvalidArgumentError,
  InvalidModulusError,
  LimitError,
  type Limits,
  PolyError,
  type Progress,
  RetriesExhaustedError,
  TimeoutError,
} from '@poly/zp';
export { type FactorOptions, factor } from './factor.js';
