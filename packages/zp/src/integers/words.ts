/** Bigints as rows of 32-bit words, on which kernels can work. */
import { spend } from '../control/control.js';
import type { Field } from '../fields/field.js';
import type { Vector } from '../fields/ring.js';
import { int32Storage, int32s } from '../vectors/storage.js';
import { acquireWorkspace, hasKernels } from '../vectors/workspace.js';
import { bitLength, type Integer } from './integers.js';
import { splitWords } from './kernel-integers.js';

/** Fewer words than this are reduced before a kernel is ready. */
const LEAST_WORDS = 96;

/** The words that pass through the kernels at once, in rows of at most so many columns: 128 kB, which stay in the cache. */
const BLOCK = { words: 32_768, columns: 4096 } as const;

/** The largest magnitude. */
export function largestInteger(values: ArrayLike<Integer>): bigint {
  let [lowest, highest, small] = [0n, 0n, 0];
  spend(8 * values.length);
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (typeof value === 'number') small = Math.max(small, Math.abs(value));
    else if (value > highest) highest = value;
    else if (value < lowest) lowest = value;
  }
  return [highest, -lowest, BigInt(small)].reduce((a, b) => (a > b ? a : b));
}

/** Whether {@link combineRows} can work in a field. */
export function takesRows(field: Field): field is Field<number> {
  return field.degree === 1 && field.order > 65_536n && typeof field.zero === 'number' && hasKernels();
}

/** Σ weights[j]·rows[j] in a field, for rows of `columns` signed words that lie end to end. `sums` may be one of them. */
export function combineRows(
  field: Field<number>,
  weights: Vector<number>,
  rows: Int32Array,
  columns: number,
  sums: Int32Array = int32s(columns),
): Vector<number> {
  const count = weights.length;
  const width = Math.min(BLOCK.columns, columns);
  const height = Math.min(Math.floor(BLOCK.words / width), count);
  const space = acquireWorkspace(4, int32Storage);
  const [factors, block] = [space.put(weights), space.reserve(height * width)];
  const [out, part] = [space.reserve(width), space.reserve(width)];
  space.kernels.useSmallPrime(Number(field.order));
  for (let from = 0; from < columns; from += width) {
    const used = Math.min(width, columns - from);
    for (let first = 0; first < count; first += height) {
      const taken = Math.min(height, count - first);
      if (width === columns) space.write(block, rows, first * columns, taken * columns);
      else
        for (let j = 0; j < taken; j++)
          space.write(block + 4 * j * width, rows, (first + j) * columns + from, used);
      space.kernels.combineRows(first === 0 ? out : part, factors + 4 * first, block, 4 * width, taken, used);
      if (first > 0) space.kernels.add(out, out, part, used);
    }
    space.read(sums, from, out, used);
  }
  space.release();
  return sums;
}

const reducers = /* @__PURE__ */ new WeakMap<object, (field: Field) => Vector>();

/**
 * The images in a field of integers that never change. Once they have met a few primes they are split into
 * words, and from then on each reduction is a product of a vector and a matrix.
 */
export function residuesOf(integers: ArrayLike<Integer>, field: Field): Vector {
  if (integers instanceof Float64Array) return field.vectors.fromIntegers(integers);
  if (!reducers.has(integers)) reducers.set(integers, reducer(integers));
  return reducers.get(integers)?.(field) as Vector;
}

function reducer(integers: ArrayLike<Integer>): (field: Field) => Vector {
  let [calls, size] = [0, 0];
  let rows: Int32Array | undefined;
  return (field) => {
    const suits = takesRows(field);
    if (suits && ++calls === 1) size = wordCount(integers);
    // Splitting costs less than one reduction up to 4 words, two at 8, and three from 16 on.
    if (suits && size * integers.length >= LEAST_WORDS && calls >= (size <= 4 ? 1 : size < 16 ? 2 : 3)) {
      rows ??= signedWords(integers, size);
      return combineRows(
        field,
        field.vectors.powers(field.fromInteger(2 ** 32), size),
        rows,
        integers.length,
      );
    }
    spend(integers.length * (30 + size));
    return field.vectors.fromIntegers(integers);
  };
}

/** The signed words that hold each integer, or 0 if most of them would be padding. */
function wordCount(integers: ArrayLike<Integer>): number {
  const bits = bitLength(largestInteger(integers));
  if (bits < 1024) return (bits + 33) >> 5;
  const [above, below] = [1n << BigInt(bits >> 3), -1n << BigInt(bits >> 3)];
  let long = 0;
  for (let i = 0; i < integers.length; i++) if (integers[i] > above || integers[i] < below) long++;
  return 8 * long < integers.length ? 0 : (bits + 33) >> 5;
}

/** Row j has the words of weight 2^(32j), each in [-2^31, 2^31). */
export function signedWords(integers: ArrayLike<Integer>, size: number): Int32Array {
  const { length } = integers;
  const rows = int32s(size * length);
  const words = new BigInt64Array((size + 1) >> 1);
  const halves = new Uint32Array(words.buffer);
  for (let i = 0; i < length; i++) {
    spend(30 * size);
    const value = integers[i];
    if (typeof value === 'number') {
      for (let at = i, rest = value; rest !== 0; at += length) {
        rows[at] = rest;
        rest = (rest - rows[at]) / 2 ** 32;
      }
      continue;
    }
    splitWords(value, words, 0, words.length);
    for (let j = 0, carry = 0; j < size; j++) {
      const word = halves[j] + carry;
      rows[j * length + i] = word;
      carry = +(word >= 2 ** 31);
    }
  }
  return rows;
}
