/** What the other packages share. None of it is promised to stay. */
export { describe, requireChoice, requireCount, requireInteger } from './arguments.js';
export { controlled, limits, reportStage, requireWithin, spend } from './control.js';
export { extendField, type FieldExtension } from './extend-field.js';
export { requireField, requireVector } from './field-arguments.js';
export { factorInteger, integerRoot, primePower } from './integer-factors.js';
export { abs, bigGcd, bitLength, type Integer, integerGcd, integerSqrt, toInteger, Z } from './integers.js';
export { laneDeterminants } from './lane-determinants.js';
export { determinant, echelon, identityMatrix, inverseMatrix, nullSpace, solve } from './linear-algebra.js';
export { invMod, mod, symmetricMod } from './modular.js';
export { workingField, workingFields } from './prime-field.js';
export { int32Storage, int32s } from './storage.js';
export type { EuclidState } from './vectors.js';
export { acquireWorkspace, hasKernels, type Workspace } from './workspace.js';
