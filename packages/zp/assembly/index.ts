/** The kernels of @poly/zp. Addresses are in bytes. Scalars come by address, since their width varies. */
import { get, inverseOf } from './field';
import { powers, scale } from './pointwise';

export {
  addBitProduct,
  addShifted,
  divideBitRows,
  euclidBits,
  packBits,
  sliceBits,
  trimBits,
  unpackBits,
} from './bits';
export { determinants } from './determinant';
export { fromDigits, toDigits } from './digits';
export { euclid } from './euclid';
export { clear, copy, useExtension, useSmallPrime, useWordPrime } from './field';
export { HEAP } from './host';
export { carryDigits, joinDigits, moveSlots, spellIntegers } from './integers';
export { combineLimbs, toRows, transformLimbs } from './limbs';
export { combineRows, convolveRows, matmul, transpose } from './matrix';
export { add, addAt, addSegments, fromDoubles, gather, horner, invert, mul, pow, sub } from './pointwise';
export { addPowerSums } from './power-sums';
export { toLanes, useResidues } from './residue-sums';
export { combineDigits, toResidues } from './residues';
export { addPartOfProduct, addProduct, longDivide } from './schoolbook';
export {
  addDividend,
  addProducts,
  advanceWindow,
  beginTermLists,
  collectSums,
  divideSum,
  holdsSum,
  moveRow,
  topSlot,
  useColumns,
  useDivisor,
} from './term-lists';
export { beginTermSums, loadTermValues, takeSpilled, takeTermSum } from './term-sums';
export { addValueProducts, forward, inverse, keptRoots, useRoots } from './transform';

export function scaleBy(out: usize, x: usize, factor: usize, count: i32, adding: bool): void {
  scale(out, x, get(factor, 0), count, adding);
}

export function invertScalar(at: usize): void {
  store<u64>(at, inverseOf(get(at, 0)));
}

export function powersOf(out: usize, base: usize, count: i32): void {
  powers(out, get(base, 0), count);
}
