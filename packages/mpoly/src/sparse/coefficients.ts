/**
 * Operations on the coefficients of any ring. Each kind of array has a loop of its own, since a loop that meets
 * them all is several times slower.
 */

import { Field, type Ring, type Scalar, type Vector } from '@poly/zp';
import { halves, int32s, spend } from '@poly/zp/internal';
import { loops } from '../loops/loops.js';
import { COMPILED_LOOPS } from '../thresholds.js';

/** `coefficients[indices[i]]` for each i, and zero for a negative index. */
export function gather(ring: Ring, coefficients: Vector, indices: Int32Array): Vector {
  if (ring instanceof Field) return ring.vectors.gather(coefficients, indices);
  spend(4 * indices.length);
  if (coefficients instanceof Float64Array) return gatherDoubles(coefficients, indices);
  const mixed = new Array<Scalar>(indices.length).fill(0n);
  let hasBigint = false;
  for (let i = 0; i < indices.length; i++) {
    mixed[i] = indices[i] < 0 ? 0 : coefficients[indices[i]];
    hasBigint ||= typeof mixed[i] === 'bigint';
  }
  return hasBigint ? mixed : ring.pack(mixed);
}

function gatherDoubles(values: Float64Array, indices: Int32Array): Float64Array {
  const result = new Float64Array(indices.length);
  // A short array has no buffer until it is asked for one.
  if (indices.length >= COMPILED_LOOPS.leastCount)
    loops.gatherRecords(indices.length, halves(result), halves(values), 2, indices);
  else for (let i = 0; i < indices.length; i++) if (indices[i] >= 0) result[i] = values[indices[i]];
  return result;
}

/** The positions of the elements that are not zero, in rising order. */
export function nonZeroPositions(values: Vector): Int32Array {
  const positions = int32s(values.length + 1);
  let count = 0;
  if (values instanceof Int32Array) count = loops.findNonZero(values.length, positions, values, 1);
  else if (values instanceof BigUint64Array)
    count = loops.findNonZero(values.length, positions, halves(values), 2);
  else for (let i = 0; i < values.length; i++) if (values[i]) positions[count++] = i;
  spend(values.length);
  return positions.subarray(0, count);
}

/** The first position at which two vectors differ, or `count`. */
export function firstMismatch(a: Vector, b: Vector, count: number): number {
  if (a instanceof Int32Array && b instanceof Int32Array) return loops.findMismatch(count, a, b);
  if (a instanceof BigUint64Array && b instanceof BigUint64Array)
    return loops.findMismatch(2 * count, halves(a), halves(b)) >> 1;
  let i = 0;
  while (i < count && a[i] === b[i]) i++;
  return i;
}

/** The sums of two vectors of one length. */
export function addPointwise(ring: Ring, a: Vector, b: Vector): Vector {
  if (ring instanceof Field) return ring.vectors.add(a, b);
  if (a instanceof Float64Array && b instanceof Float64Array) {
    const sums = new Float64Array(a.length);
    for (let i = 0; i < sums.length; i++) sums[i] = a[i] + b[i];
    if (areSafe(sums)) return sums;
  }
  return tabulate(ring, a.length, (i) => (b[i] === 0 ? a[i] : a[i] === 0 ? b[i] : ring.add(a[i], b[i])));
}

/** The multiples of a vector by one factor. */
export function scalePointwise(ring: Ring, values: Vector, factor: Scalar): Vector {
  if (ring instanceof Field) return ring.vectors.scale(values, factor);
  if (values instanceof Float64Array && typeof factor === 'number') {
    const products = new Float64Array(values.length);
    for (let i = 0; i < products.length; i++) products[i] = values[i] * factor + 0;
    if (areSafe(products)) return products;
  }
  return tabulate(ring, values.length, (i) =>
    factor === -1 ? ring.neg(values[i]) : ring.mul(values[i], factor),
  );
}

/** The sums of consecutive segments, none of them empty. Segment g stops before `ends[g]`. */
export function segmentSums(ring: Ring, values: Vector, ends: Int32Array): Vector {
  if (ring instanceof Field) return ring.vectors.segmentSums(values, ends);
  let i = 0;
  return tabulate(ring, ends.length, (g) => {
    let sum = values[i++];
    for (spend(32 * (ends[g] - i)); i < ends[g]; i++) sum = ring.add(sum, values[i]);
    return sum;
  });
}

/** The vector with the given entries. */
export function tabulate(ring: Ring, length: number, entry: (i: number) => Scalar): Vector {
  const entries: Scalar[] = [];
  for (let i = 0; i < length; i++) {
    spend(32);
    entries.push(entry(i));
  }
  return ring.pack(entries);
}

/** The largest magnitude. */
export function largestDouble(values: Float64Array): number {
  let largest = 0;
  spend(values.length);
  for (let i = 0; i < values.length; i++) if (Math.abs(values[i]) > largest) largest = Math.abs(values[i]);
  return largest;
}

function areSafe(values: Float64Array): boolean {
  return largestDouble(values) <= Number.MAX_SAFE_INTEGER;
}
