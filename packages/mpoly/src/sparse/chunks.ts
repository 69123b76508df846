/**
 * A chunk is a run of terms that agree in the variables outside a box. Chunks are merged through a heap
 * (Johnson, "Sparse polynomial arithmetic", 1974), and the terms within them meet in an array. An empty
 * box makes this the heap method, and a box of all variables the array method.
 */
import { int32s, spend } from '@poly/zp/internal';
import type { Accumulator } from './accumulators.js';
import type { Box } from './box.js';
import { withRoom } from './builder.js';
import type { Layout } from './layout.js';

export class Chunks {
  count = 0;
  /** The part of each chunk's monomials that lies outside the box. */
  prefixes: Int32Array = int32s(16);
  /** Chunk c holds the terms from `starts[c]` up to `starts[c + 1]`. */
  starts: Int32Array = int32s(16);

  static of(box: Box, monomials: Int32Array): Chunks {
    const chunks = new Chunks();
    const mask = box.layout.mask(Array(box.first).keys());
    const prefix = int32s(mask.length);
    for (let at = 0, term = 0; at < monomials.length; term++) {
      let changed = term === 0;
      for (let w = 0; w < mask.length; w++, at++) {
        changed ||= prefix[w] !== (monomials[at] & mask[w]);
        prefix[w] = monomials[at] & mask[w];
      }
      if (changed) chunks.push(prefix, term + 1);
      else chunks.starts[chunks.count] = term + 1;
    }
    return chunks;
  }

  /** Appends a chunk that stops before term `end`. */
  push(prefix: Int32Array, end: number): void {
    this.prefixes = withRoom(this.prefixes, (this.count + 1) * prefix.length);
    this.starts = withRoom(this.starts, this.count + 2);
    for (let w = 0; w < prefix.length; w++) this.prefixes[this.count * prefix.length + w] = prefix[w];
    this.starts[++this.count] = end;
  }
}

/** Yields the products of row chunks and column chunks, largest prefix first. Columns may be added meanwhile. */
export class ChunkProducts {
  readonly #layout: Layout;
  readonly #rows: Chunks;
  readonly #columns: Chunks;
  /** For each row, the next column that it meets and the prefix of their product. */
  readonly #next: Int32Array;
  readonly #prefixes: Int32Array;
  /** A binary heap of rows from index 1, with the first word of each one's prefix beside it. */
  readonly #heap: Int32Array;
  readonly #keys: Int32Array;
  #size = 0;
  /** The rows that have met every column so far. */
  readonly #waiting: number[] = [];

  constructor(layout: Layout, rows: Chunks, columns: Chunks, firstRow: number) {
    this.#layout = layout;
    this.#rows = rows;
    this.#columns = columns;
    this.#next = int32s(rows.count);
    this.#prefixes = int32s(rows.count * layout.words);
    this.#heap = int32s(rows.count + 1);
    this.#keys = int32s(rows.count + 1);
    for (let row = rows.count - 1; row >= firstRow; row--) this.#waiting.push(row);
  }

  /** Lets the waiting rows go on. Call it after adding columns. */
  resume(): void {
    for (let row = this.#waiting.pop(); row !== undefined; row = this.#waiting.pop()) {
      this.#setPrefix(row);
      this.#siftUp(row, ++this.#size);
    }
  }

  /** Copies the largest prefix that is left into `prefix`, if there is one. */
  peek(prefix: Int32Array): boolean {
    if (this.#size === 0) return false;
    for (let w = 0; w < prefix.length; w++) prefix[w] = this.#prefixes[this.#heap[1] * prefix.length + w];
    return true;
  }

  /** Adds up the products with this prefix. None that is left may have a larger one. */
  drain(prefix: Int32Array, sums: Pick<Accumulator, 'addProducts'>, cost: number): void {
    const rows = this.#rows.starts;
    const columns = this.#columns.starts;
    while (this.#size > 0 && this.#layout.compare(this.#prefixes, this.#heap[1], prefix, 0) === 0) {
      let row = this.#heap[1];
      const column = this.#next[row]++;
      const width = columns[column + 1] - columns[column];
      for (let from = rows[row]; from < rows[row + 1]; from += 16) {
        const to = Math.min(from + 16, rows[row + 1]);
        sums.addProducts(from, to, columns[column], columns[column + 1]);
        spend(50 + (to - from) * width * cost);
      }
      if (column + 1 < this.#columns.count) this.#setPrefix(row);
      else {
        this.#waiting.push(row);
        row = this.#heap[this.#size--];
      }
      if (this.#size > 0) this.#replaceTop(row);
    }
  }

  #setPrefix(row: number): void {
    const { words } = this.#layout;
    const column = this.#next[row];
    for (let w = 0; w < words; w++) {
      this.#prefixes[row * words + w] =
        this.#rows.prefixes[row * words + w] + this.#columns.prefixes[column * words + w];
    }
  }

  /** Moves the hole at the top down to a leaf, where a new product usually belongs, and fills it. */
  #replaceTop(row: number): void {
    const heap = this.#heap;
    const keys = this.#keys;
    const size = this.#size;
    const several = this.#layout.words > 1;
    let hole = 1;
    for (let child = 2; child <= size; hole = child, child *= 2) {
      if (child < size) {
        let order = keys[child] - keys[child + 1];
        if (several && order === 0) order = this.#compare(heap[child], heap[child + 1]);
        child += order >>> 31;
      }
      heap[hole] = heap[child];
      keys[hole] = keys[child];
    }
    this.#siftUp(row, hole);
  }

  #siftUp(row: number, start: number): void {
    const heap = this.#heap;
    const keys = this.#keys;
    const key = this.#prefixes[row * this.#layout.words];
    let hole = start;
    for (let parent = hole >> 1; parent > 0; hole = parent, parent >>= 1) {
      if ((keys[parent] - key || this.#compare(heap[parent], row)) >= 0) break;
      heap[hole] = heap[parent];
      keys[hole] = keys[parent];
    }
    heap[hole] = row;
    keys[hole] = key;
  }

  #compare(a: number, b: number): number {
    return this.#layout.compare(this.#prefixes, a, this.#prefixes, b);
  }
}
