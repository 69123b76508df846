/** Division with a heap of chunks, and an array for the terms of each. The quotient's terms are columns that arrive late. */
import { compareMonomials } from '../loops/order.js';
import { appendColumns, type ChunkProducts, choosePrefix, drainProducts } from './chunk-products.js';
import { divideTerm, GOES_ON, type Quotient } from './quotient.js';
import { DONE, OVERFLOWED, PAUSED, type Sums } from './sums.js';

/** There must be room for one more chunk of columns than a run has terms. */
export interface ChunkQuotient extends ChunkProducts, Quotient {
  readonly sums: Sums;
  dividendPrefixes: Int32Array;
  dividendStarts: Int32Array;
  readonly dividendChunks: number;
  takenChunks: number;
  /** For each digit of a slot, the lowest first: its radix, its word and its shift. */
  digits: Int32Array;
  /** The slot of the divisor's first term. */
  readonly leadingSlot: number;
}

export function divideByChunks(division: ChunkQuotient): number {
  while (division.sums.addDividend(division.dividendStarts[division.takenChunks])) {
    const status = divideChunk(division);
    if (status !== GOES_ON) return status;
    if (division.columns > division.columnStarts[division.columnChunks])
      appendColumns(division, division.columns);
    if (!takeNextPrefix(division)) return DONE;
    for (let w = 0; w < division.words; w++) if (division.prefix[w] & division.guards) return OVERFLOWED;
    drainProducts(division);
  }
  return PAUSED;
}

/** Divides the sums of the current prefix, from the highest down. */
function divideChunk(division: ChunkQuotient): number {
  const factor = division.factor;
  const digits = division.digits;
  let status = GOES_ON;
  while (status === GOES_ON) {
    if (division.multiplied < division.columns)
      division.sums.addProducts(1, division.rowStarts[1], division.multiplied++, division.columns);
    const slot = division.sums.topSlot();
    if (slot < 0) break;
    for (let w = 0; w < division.words; w++) factor[w] = division.prefix[w];
    for (let rest = slot, k = 0; rest > 0; k += 3) {
      const next = (rest / digits[k]) | 0;
      factor[digits[k + 1]] += (rest - Math.imul(next, digits[k])) << digits[k + 2];
      rest = next;
    }
    division.slot = slot;
    division.columnSlot = slot - division.leadingSlot;
    status = divideTerm(division);
  }
  return status;
}

/** Chooses the largest prefix among the products and in the dividend, if one is left. */
function takeNextPrefix(division: ChunkQuotient): boolean {
  const chunk = division.takenChunks;
  const isPending = division.size > 0;
  if (isPending) choosePrefix(division, division.monomials, division.items[1]);
  if (chunk === division.dividendChunks) return isPending;
  if (
    !isPending ||
    compareMonomials(division.words, division.prefix, 0, division.dividendPrefixes, chunk) <= 0
  )
    choosePrefix(division, division.dividendPrefixes, division.takenChunks++);
  return true;
}
