/**
 * A chunk is a run of terms that agree in the variables outside a box. Chunks are merged through a heap
 * (Johnson, "Sparse polynomial arithmetic", 1974), and the terms within them meet in an array. An empty
 * box makes this the heap method, and a box of all variables the array method.
 */
import { int32s } from '@poly/zp/internal';
import { loops } from '../loops/loops.js';
import { scratch } from '../loops/scratch.js';
import type { ChunkProducts } from '../merges/chunk-products.js';
import type { Products } from '../merges/sums.js';
import { boxSize } from './box.js';
import { withRoom } from './builder.js';
import type { Sparse } from './sparse.js';

export interface Chunks {
  readonly count: number;
  /** The part of each chunk's monomials that lies outside the box. */
  readonly prefixes: Int32Array;
  /** Chunk c holds the terms from `starts[c]` up to `starts[c + 1]`. */
  readonly starts: Int32Array;
}

/** The chunks of f for a box of the variables from `first` on, in scratch memory. */
export function chunksOf({ layout, monomials, length, degrees }: Sparse, first: number): Chunks {
  const { words } = layout;
  const most = Math.min(length, boxSize(degrees.slice(0, first)));
  const [prefixes, starts] = [scratch(most * words), scratch(most + 1)];
  const count = loops.findChunks(
    most,
    starts,
    prefixes,
    monomials,
    length,
    words,
    layout.mask(Array(first).keys()),
  );
  return { count, prefixes: prefixes.subarray(0, count * words), starts: starts.subarray(0, count + 1) };
}

/** A merge in which the rows wait. Without `columns`, those come later, and the first row does not meet them. */
export function chunkProducts<S extends Products>(
  sums: S,
  words: number,
  rows: Chunks,
  columns?: Chunks,
): ChunkProducts & { sums: S } {
  const { count } = rows;
  const hashShift = Math.clz32(count) - 1;
  const waiting = scratch(count);
  loops.countFrom(count, waiting, count - 1, -1);
  return {
    sums,
    words,
    monomials: scratch(count * words),
    size: 0,
    items: scratch(count + 1),
    keys: scratch(count + 1),
    rowPrefixes: rows.prefixes,
    rowStarts: rows.starts,
    columnPrefixes: columns?.prefixes ?? int32s(0),
    columnStarts: columns?.starts ?? int32s(1),
    columnChunks: columns?.count ?? 0,
    next: scratch(count),
    chained: scratch(count),
    inHeap: scratch(count),
    leaders: scratch(2 ** (32 - hashShift)),
    hashShift,
    waiting,
    waitingRows: columns ? count : count - 1,
    prefix: int32s(words).fill(-1),
  };
}

/** Makes room for so many more chunks of columns. */
export function reserveColumns(merge: ChunkProducts, more: number): void {
  const count = merge.columnChunks + more;
  merge.columnPrefixes = withRoom(merge.columnPrefixes, count * merge.words);
  merge.columnStarts = withRoom(merge.columnStarts, count + 1);
}
