import { compareMonomials } from '../loops/order.js';

/** A binary heap of the numbers of monomials, the largest first. */
export interface Heap {
  readonly words: number;
  monomials: Int32Array;
  size: number;
  /** The numbers from index 1 on, and the first word of each one's monomial. */
  items: Int32Array;
  keys: Int32Array;
}

export function compareItems(heap: Heap, i: number, j: number): number {
  return compareMonomials(heap.words, heap.monomials, i, heap.monomials, j);
}

export function pushItem(heap: Heap, item: number): void {
  siftUp(heap, item, ++heap.size);
}

/** The hole at the top goes down to a leaf, where the last item usually belongs. */
export function popItem(heap: Heap): number {
  const items = heap.items;
  const keys = heap.keys;
  const first = items[1];
  const last = items[heap.size];
  const size = --heap.size;
  const several = heap.words > 1;
  let hole = 1;
  for (let child = 2; child <= size; hole = child, child *= 2) {
    if (child < size) {
      let order = keys[child] - keys[child + 1];
      if (several && order === 0) order = compareItems(heap, items[child], items[child + 1]);
      child += order >>> 31;
    }
    items[hole] = items[child];
    keys[hole] = keys[child];
  }
  if (size > 0) siftUp(heap, last, hole);
  return first;
}

function siftUp(heap: Heap, item: number, start: number): void {
  const items = heap.items;
  const keys = heap.keys;
  const key = heap.monomials[item * heap.words];
  let hole = start;
  for (let parent = hole >> 1; parent > 0; hole = parent, parent >>= 1) {
    if (keys[parent] > key || (keys[parent] === key && compareItems(heap, items[parent], item) >= 0)) break;
    items[hole] = items[parent];
    keys[hole] = keys[parent];
  }
  items[hole] = item;
  keys[hole] = key;
}
