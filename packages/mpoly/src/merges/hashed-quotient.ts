/**
 * Exact division that finds the slot of each product in a hash table. The dividend's terms are in order already, so
 * only the monomials that cancel in it need a heap.
 */
import { locateProducts } from '../loops/hashing.js';
import { compareItems, type Heap, popItem, pushItem } from './heap.js';
import { divideTerm, GOES_ON, type Quotient } from './quotient.js';
import { DONE, PAUSED } from './sums.js';

/** Monomial number k has the slot `columnSlot - k`, and the dividend's come first. */
export interface HashedQuotient extends Heap, Quotient {
  /** The table, as {@link locateProducts} has it, and how many monomials it and the heap can hold. */
  cells: Int32Array;
  mask: number;
  known: number;
  room: number;
  readonly dividendTerms: number;
  readonly rows: number;
  rowSlots: Int32Array;
}

export function divideByHashing(division: HashedQuotient): number {
  const length = division.dividendTerms;
  let status = division.sums.addDividend(length) ? GOES_ON : PAUSED;
  while (status === GOES_ON) {
    if (division.multiplied < division.columns) {
      if (division.known + division.rows > division.room) return PAUSED;
      subtractMultiple(division);
    }
    let term = division.columnSlot - division.sums.topSlot();
    if (division.size > 0 && (term >= length || compareItems(division, division.items[1], term) > 0)) {
      term = popItem(division);
      if (!division.sums.holdsSum(division.columnSlot - term)) continue;
    } else if (term >= length) return DONE;
    for (let w = 0; w < division.words; w++)
      division.factor[w] = division.monomials[term * division.words + w];
    division.slot = division.columnSlot - term;
    status = divideTerm(division);
  }
  return status;
}

/** Takes away the divisor times the latest term of the quotient. */
function subtractMultiple(division: HashedQuotient): void {
  const before = division.known;
  division.known = locateProducts(
    division.rows,
    division.rowSlots,
    division.cells,
    division.mask,
    division.monomials,
    before,
    division.words,
    division.factor,
    1,
    division.divisor,
  );
  for (let term = before; term < division.known; term++) pushItem(division, term);
  for (let row = 1; row < division.rows; row++) division.sums.moveRow(row, 0 - division.rowSlots[row]);
  division.sums.addProducts(1, division.rows, division.multiplied++, division.columns);
}
