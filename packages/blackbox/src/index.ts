export { type BlackBox, BlackBoxError, UndeterminedError } from '@poly/interp';
export { Box } from './boxes/box.js';
export { blackBox, determinantBox, productBox, quotientBox, resultantBox } from './boxes/constructors.js';
export type { BoxJson, StepJson } from './boxes/description.js';
export type { BoxOperand } from './boxes/operands.js';
export { type FactorOptions, type FactorResult, factor } from './factor/factor.js';
export type { GcdMethod } from './gcd/choose.js';
export { type GcdOptions, type GcdResult, gcd } from './gcd/gcd.js';
export type { ProbingOptions } from './session.js';
