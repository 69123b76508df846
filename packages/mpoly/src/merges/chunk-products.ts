/**
 * The products of row chunks and column chunks, largest prefix first. Columns may be added meanwhile.
 * Rows whose next products have one prefix form a chain, and only its first row is in the heap (Monagan and
 * Pearce, "Polynomial division using dynamic arrays, heaps, and packed exponent vectors", 2007).
 */
import { MIX } from '../loops/hashing.js';
import { compareMonomials } from '../loops/order.js';
import { compareItems, type Heap, popItem, pushItem } from './heap.js';
import type { Products } from './sums.js';

/** The heap's monomials are the prefixes of each row's next product. */
export interface ChunkProducts extends Heap {
  readonly sums: Products;
  /** Chunk c has prefix number c, and the terms from start c up to start c + 1. A row stops at an empty column. */
  rowPrefixes: Int32Array;
  rowStarts: Int32Array;
  columnPrefixes: Int32Array;
  columnStarts: Int32Array;
  columnChunks: number;
  /** For each row, the next column that it meets, the next row of its chain, and whether it is in the heap. */
  next: Int32Array;
  chained: Int32Array;
  inHeap: Int32Array;
  /** By the hash of a prefix, a row that led a chain with such a prefix. A stale entry only costs a heap step. */
  leaders: Int32Array;
  readonly hashShift: number;
  /** The rows that have met every column so far. */
  waiting: Int32Array;
  waitingRows: number;
  /** The prefix whose turn it is, or negative words before the first. */
  prefix: Int32Array;
}

/** Lets the waiting rows go on. Call it after adding columns. */
export function resumeRows(merge: ChunkProducts): void {
  while (merge.waitingRows > 0) insertRow(merge, merge.waiting[--merge.waitingRows]);
}

/** Appends a chunk of columns that stops before `end`. Its prefix is the current one over that of the first row. */
export function appendColumns(merge: ChunkProducts, end: number): void {
  const at = merge.columnChunks * merge.words;
  for (let w = 0; w < merge.words; w++) merge.columnPrefixes[at + w] = merge.prefix[w] - merge.rowPrefixes[w];
  merge.columnStarts[++merge.columnChunks] = end;
  resumeRows(merge);
}

/** Gives the turn to one of some prefixes. */
export function choosePrefix(merge: ChunkProducts, prefixes: Int32Array, index: number): void {
  for (let w = 0; w < merge.words; w++) merge.prefix[w] = prefixes[index * merge.words + w];
}

/** Adds up the products with the current prefix. None that is left may have a larger one. */
export function drainProducts(merge: ChunkProducts): void {
  const rows = merge.rowStarts;
  const columns = merge.columnStarts;
  const next = merge.next;
  while (
    merge.size > 0 &&
    compareMonomials(merge.words, merge.monomials, merge.items[1], merge.prefix, 0) === 0
  ) {
    let row = popItem(merge);
    merge.inHeap[row] = 0;
    while (row >= 0) {
      const following = merge.chained[row];
      const column = next[row];
      next[row] = column + 1;
      merge.sums.addProducts(rows[row], rows[row + 1], columns[column], columns[column + 1]);
      if (column + 1 < merge.columnChunks && columns[column + 1] < columns[column + 2]) insertRow(merge, row);
      else merge.waiting[merge.waitingRows++] = row;
      row = following;
    }
  }
}

function insertRow(merge: ChunkProducts, row: number): void {
  const words = merge.words;
  const chained = merge.chained;
  const column = merge.next[row];
  let hash = 0;
  for (let w = 0; w < words; w++) {
    const word = (merge.rowPrefixes[row * words + w] + merge.columnPrefixes[column * words + w]) | 0;
    merge.monomials[row * words + w] = word;
    hash = Math.imul(hash ^ word ^ (word >>> 15), MIX);
  }
  const leader = merge.leaders[hash >>> merge.hashShift];
  if (merge.inHeap[leader] === 1 && compareItems(merge, leader, row) === 0) {
    chained[row] = chained[leader];
    chained[leader] = row;
    return;
  }
  merge.leaders[hash >>> merge.hashShift] = row;
  chained[row] = -1;
  merge.inHeap[row] = 1;
  pushItem(merge, row);
}
