import { int32s, spend } from '@poly/zp/internal';
import { INSERTION_SORT_TERMS } from '../thresholds.js';
import type { Layout } from './layout.js';

/**
 * The positions of the monomials from the largest to the smallest. Equal ones keep their order.
 *
 * @param mask - The bits that count, if not all do.
 */
export function descendingOrder(layout: Layout, monomials: Int32Array, mask?: Int32Array): Int32Array {
  const { words } = layout;
  const length = monomials.length / words;
  let order = identity(length);
  if (length <= INSERTION_SORT_TERMS) {
    return insertionSort(
      layout,
      mask ? monomials.map((word, at) => word & mask[at % words]) : monomials,
      order,
    );
  }
  for (let w = words - 1; w >= 0; w--) {
    const bits = mask?.[w] ?? -1;
    if (bits === 0) continue;
    const keys = int32s(length);
    for (let i = 0; i < length; i++) keys[i] = monomials[order[i] * words + w] & bits;
    order = radixSort(keys, order);
  }
  return order;
}

/** 0, 1, …, length - 1. */
export function identity(length: number): Int32Array {
  const order = int32s(length);
  for (let i = 0; i < length; i++) order[i] = i;
  return order;
}

function insertionSort(layout: Layout, monomials: Int32Array, order: Int32Array): Int32Array {
  for (let i = 1; i < order.length; i++) {
    let j = i;
    for (; j > 0 && layout.compare(monomials, order[j - 1], monomials, i) < 0; j--) order[j] = order[j - 1];
    order[j] = i;
  }
  return order;
}

/** Sorts `items` stably by descending non-negative `keys`. It overwrites both. */
function radixSort(keys: Int32Array, items: Int32Array): Int32Array {
  const { length } = keys;
  const digitBits = length > 1024 ? 11 : 7;
  const mask = (1 << digitBits) - 1;
  let varying = 0;
  for (let i = 0; i < length; i++) varying |= keys[i] ^ keys[0];
  let [fromKeys, fromItems, toKeys, toItems] = [keys, items, int32s(length), int32s(length)];
  while (varying !== 0) {
    spend(4 * length);
    const shift = 31 - Math.clz32(varying & -varying);
    varying &= ~(mask << shift);
    const next = int32s(mask + 1);
    for (let i = 0; i < length; i++) next[(fromKeys[i] >> shift) & mask]++;
    for (let digit = mask, start = 0; digit >= 0; digit--) {
      const count = next[digit];
      next[digit] = start;
      start += count;
    }
    for (let i = 0; i < length; i++) {
      const to = next[(fromKeys[i] >> shift) & mask]++;
      toKeys[to] = fromKeys[i];
      toItems[to] = fromItems[i];
    }
    [fromKeys, fromItems, toKeys, toItems] = [toKeys, toItems, fromKeys, fromItems];
  }
  return fromItems;
}
