/** What the other packages share. None of it is promised to stay. */

// Arguments, limits and chance.

export { describe, requireChoice, requireCount, requireInteger } from './control/arguments.js';
export { Chance } from './control/chance.js';
export { controlled, limits, reportStage, requireWithin, spend } from './control/control.js';
export { Recent } from './control/recent.js';
export { requireField, requireVector } from './fields/field-arguments.js';
export { expectJson, type FieldJson, fieldFromJson, fieldToJson, jsonObject } from './fields/json.js';
export { describeRefused } from './fields/second-copy.js';
export { addMod } from './integers/modular.js';

// Integers, and their passage to primes and back.

export { factorInteger, integerRoot, primePower } from './integers/integer-factors.js';
export {
  abs,
  bigGcd,
  bitLength,
  type Integer,
  integerGcd,
  integerSqrt,
  toInteger,
  Z,
} from './integers/integers.js';
export { putIntegers, readIntegers } from './integers/kernel-integers.js';
export { invMod, mod, symmetricMod } from './integers/modular.js';
export { type Joined, overPrimes, upToBound } from './integers/prime-loop.js';
export { Remainders } from './integers/remainders.js';
export { LANE_BITS, MOST_LANE_PRODUCTS, MOST_LANES, residueSystem } from './integers/residue-system.js';
export { largestInteger, residuesOf } from './integers/words.js';
export { longestKernelProduct, mulPackedWords } from './transforms/integer-products.js';

// Fields.

export { extendField, type FieldExtension } from './fields/extend-field.js';
export { workingField, workingFields } from './fields/prime-field.js';

// Linear algebra.

export { echelon, identityMatrix, inverseMatrix, nullSpace, solve } from './linear-algebra/elimination.js';
export { determinantsGiven, laneDeterminants } from './linear-algebra/lane-determinants.js';

// Vectors, and the memory of the kernels.

export { compile } from './vectors/compile.js';
export type { KernelVectors } from './vectors/kernel-vectors.js';
export { halves, int32Storage, int32s } from './vectors/storage.js';
export type { EuclidState } from './vectors/vectors.js';
export { acquireWorkspace, hasKernels, type Workspace } from './vectors/workspace.js';
