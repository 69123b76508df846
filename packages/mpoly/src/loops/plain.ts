/**
 * The loops over all terms of a polynomial. They are plain TypeScript, and the build also compiles them to WebAssembly,
 * which is fast from the first call on. So they keep to what both can run:
 *
 * - A `number` is a 32-bit integer, a quotient ends in `| 0`, and `||` and `&&` only join conditions.
 * - An array is an `Int32Array` that is only indexed, and is `Readonly` unless the loop writes to it.
 * - The first argument counts the items, and the only import is `spend`.
 */
export { addFields, addToEach, findExtremes, moveFields, readField, spellNumbers } from './exponents.js';
export { locateProducts } from './hashing.js';
export {
  countChanges,
  findChunks,
  findRuns,
  mapChanges,
  matchMonomials,
  mergeMonomials,
  smallestStep,
} from './order.js';
export { findOuter } from './points.js';
export {
  addToSegments,
  countCommonest,
  countFrom,
  findMismatch,
  findNonZero,
  findRange,
  findRarest,
  findValue,
  gatherRecords,
  invertPositions,
  keepBelow,
  keepDistinct,
  numberSegments,
  spreadEvenly,
} from './positions.js';
export { sortKeys, sortMonomials } from './sorting.js';
