import { int32s, spend } from '@poly/zp/internal';
import { loops } from '../loops/loops.js';
import { scratch, withScratch } from '../loops/scratch.js';
import type { Layout } from './layout.js';

/**
 * The positions of the monomials from the largest to the smallest. Equal ones keep their order.
 *
 * @param mask - The bits that count, if not all do.
 */
export function descendingOrder(
  { words }: Layout,
  monomials: Int32Array,
  mask: Int32Array = int32s(words).fill(-1),
): Int32Array {
  const count = monomials.length / words;
  const order = int32s(count);
  withScratch(() => {
    const spares = [scratch(count), scratch(count), scratch(count)] as const;
    const [tally, pending] = [scratch(Math.min(2 * count, 2048)), scratch(3 + (count >> 3))];
    loops.sortMonomials(count, order, monomials, words, mask, ...spares, tally, pending);
  });
  return order;
}

/** A stable counting sort of keys below `count`: the positions in their new order, and where each key ends. */
export function sortByKey(keys: Int32Array, count: number): { order: Int32Array; ends: Int32Array } {
  const [order, ends] = [int32s(keys.length), int32s(count + 1)];
  spend(count);
  loops.sortKeys(keys.length, order, ends, keys, count);
  return { order, ends: ends.subarray(0, count) };
}

/** 0, 1, …, length - 1. */
export function identity(length: number): Int32Array {
  const order = int32s(length);
  loops.countFrom(length, order, 0, 1);
  return order;
}

/** The values at some positions. */
export function pick(values: Int32Array, positions: Int32Array): Int32Array {
  const picked = int32s(positions.length);
  loops.gatherRecords(positions.length, picked, values, 1, positions);
  return picked;
}
