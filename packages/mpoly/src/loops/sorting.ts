/** Stable sorts of positions. */
import { spend } from '@poly/zp/internal';

/** Up to this many, sorting by insertion beats a radix sort: 1.0 µs against 1.8 µs at 24, and a tie at 48. */
const FEW = 32;

/** A counting sort of keys below `size`. `ends` is zero and one longer, and gets the end of each key. */
export function sortKeys(
  count: number,
  order: Int32Array,
  ends: Int32Array,
  keys: Readonly<Int32Array>,
  size: number,
): void {
  for (let i = 0; i < count; i++) ends[keys[i] + 1]++;
  for (let key = 1; key < size; key++) ends[key] += ends[key - 1];
  for (let i = 0; i < count; i++) {
    const at = ends[keys[i]];
    ends[keys[i]] = at + 1;
    order[at] = i;
  }
}

/**
 * Sorts the positions of monomials, the largest under a mask first. Each word sorts the runs that agree in the words
 * before it. The keys and the two spares are as long as `order`.
 *
 * @param tally - An entry for each value of a digit of 11 bits, or of as many as `count` has.
 * @param pending - Room for three words, and for one more in every 8 monomials.
 */
export function sortMonomials(
  count: number,
  order: Int32Array,
  monomials: Readonly<Int32Array>,
  words: number,
  mask: Readonly<Int32Array>,
  keys: Int32Array,
  spareKeys: Int32Array,
  spareOrder: Int32Array,
  tally: Int32Array,
  pending: Int32Array,
): void {
  for (let i = 0; i < count; i++) order[i] = i;
  let top = sortOrPostpone(order, 0, count, monomials, words, 0, mask, pending, 0);
  while (top > 0) {
    top -= 3;
    const from = pending[top];
    const to = pending[top + 1];
    const word = pending[top + 2];
    const varying = readKeys(keys, order, from, to, monomials, words, word, mask[word]);
    radixSort(keys, order, spareKeys, spareOrder, tally, from, to, varying);
    for (let start = from, end = from + 1; word + 1 < words && start < to; start = end++) {
      while (end < to && keys[end] === keys[start]) end++;
      if (end - start > 1)
        top = sortOrPostpone(order, start, end, monomials, words, word + 1, mask, pending, top);
    }
  }
}

/** Sorts a short run by insertion, from a word on, and puts a long one on the stack. It returns the stack's new top. */
function sortOrPostpone(
  order: Int32Array,
  from: number,
  to: number,
  monomials: Readonly<Int32Array>,
  words: number,
  word: number,
  mask: Readonly<Int32Array>,
  pending: Int32Array,
  top: number,
): number {
  if (to - from > FEW) {
    pending[top] = from;
    pending[top + 1] = to;
    pending[top + 2] = word;
    return top + 3;
  }
  for (let i = from + 1; i < to; i++) {
    const item = order[i];
    let j = i;
    for (; j > from; j--) {
      let difference = 0;
      for (let w = word, other = order[j - 1]; w < words && difference === 0; w++)
        difference = (monomials[other * words + w] & mask[w]) - (monomials[item * words + w] & mask[w]);
      if (difference >= 0) break;
      order[j] = order[j - 1];
    }
    order[j] = item;
  }
  return top;
}

/** It returns the bits in which the keys differ, or none if they descend already. */
function readKeys(
  keys: Int32Array,
  order: Readonly<Int32Array>,
  from: number,
  to: number,
  monomials: Readonly<Int32Array>,
  words: number,
  word: number,
  mask: number,
): number {
  const first = monomials[order[from] * words + word] & mask;
  let varying = 0;
  let rises = 0;
  for (let i = from, before = first; i < to; i++) {
    const key = monomials[order[i] * words + word] & mask;
    keys[i] = key;
    varying |= key ^ first;
    rises |= before - key;
    before = key;
  }
  return varying & (rises >> 31);
}

/** Sorts a range of `items` and their non-negative `keys`, by descending keys. */
function radixSort(
  keys: Int32Array,
  items: Int32Array,
  spareKeys: Int32Array,
  spareItems: Int32Array,
  tally: Int32Array,
  from: number,
  to: number,
  varying: number,
): void {
  const mask = (-1 >>> Math.clz32(to - from)) & 2047;
  let inPlace = true;
  for (let rest = varying; rest !== 0; inPlace = !inPlace) {
    spend(4 * (to - from));
    const shift = 31 - Math.clz32(rest & -rest);
    rest &= ~(mask << shift);
    if (inPlace) distribute(keys, items, spareKeys, spareItems, tally, from, to, shift, mask);
    else distribute(spareKeys, spareItems, keys, items, tally, from, to, shift, mask);
  }
  for (let i = from; !inPlace && i < to; i++) {
    keys[i] = spareKeys[i];
    items[i] = spareItems[i];
  }
}

/** A counting sort on one digit. */
function distribute(
  keys: Readonly<Int32Array>,
  items: Readonly<Int32Array>,
  toKeys: Int32Array,
  toItems: Int32Array,
  next: Int32Array,
  from: number,
  to: number,
  shift: number,
  mask: number,
): void {
  for (let digit = 0; digit <= mask; digit++) next[digit] = 0;
  for (let i = from; i < to; i++) next[(keys[i] >> shift) & mask] += 1;
  for (let digit = mask, start = from; digit >= 0; digit--) {
    const count = next[digit];
    next[digit] = start;
    start += count;
  }
  for (let i = from; i < to; i++) {
    const digit = (keys[i] >> shift) & mask;
    const at = next[digit];
    next[digit] = at + 1;
    toKeys[at] = keys[i];
    toItems[at] = items[i];
  }
}
