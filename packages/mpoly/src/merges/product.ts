import { type ChunkProducts, choosePrefix, drainProducts, resumeRows } from './chunk-products.js';
import { DONE, PAUSED, type Sums } from './sums.js';

export interface Product extends ChunkProducts {
  readonly sums: Sums;
  /** The chunks of the result. There must be room for one more than the sums collect between two pauses. */
  resultPrefixes: Int32Array;
  resultStarts: Int32Array;
  resultChunks: number;
}

/** Lets the sums collect the terms of a product, from the first on. */
export function multiplyByChunks(merge: Product): number {
  if (merge.prefix[0] < 0) resumeRows(merge);
  for (;;) {
    drainProducts(merge);
    const count = merge.sums.collectSums();
    if (count < 0) return PAUSED;
    if (count > merge.resultStarts[merge.resultChunks]) {
      const at = merge.resultChunks * merge.words;
      for (let w = 0; w < merge.words; w++) merge.resultPrefixes[at + w] = merge.prefix[w];
      merge.resultStarts[++merge.resultChunks] = count;
    }
    if (merge.size === 0) break;
    choosePrefix(merge, merge.monomials, merge.items[1]);
  }
  return DONE;
}
