/** What the methods of division share: they find one term of the quotient at a time, whose negative becomes a column. */
import { INDIVISIBLE, PAUSED, REFUSED, type Sums } from './sums.js';

/** The most terms between two pauses, in which the caller keeps watch on the limits. */
export const RUN = 256;

/** A step that needs no pause. */
export const GOES_ON = -1;

export interface Quotient {
  readonly sums: Sums;
  readonly words: number;
  readonly guards: number;
  /** The divisor's monomials. */
  divisor: Int32Array;
  /** The largest exponents that the quotient can have, and the words of its least monomial, which may be negative. */
  highest: Int32Array;
  lowest: Int32Array;
  /** The leading term's slot, its monomial over the divisor's first, and the slot of the column that it makes. */
  slot: number;
  factor: Int32Array;
  columnSlot: number;
  /** The monomials that were found since the last pause, and at how many the next one comes. */
  found: Int32Array;
  foundTerms: number;
  run: number;
  /** The columns, and how many of them have met the rows. The caller may add one in a pause. */
  columns: number;
  multiplied: number;
}

/** Divides the leading term, whose monomial stands in `factor`. */
export function divideTerm(division: Quotient): number {
  const factor = division.factor;
  const at = division.foundTerms * division.words;
  let borrows = 0;
  let order = 0;
  for (let w = 0; w < division.words; w++) {
    const word = factor[w] - division.divisor[w];
    factor[w] = word;
    division.found[at + w] = word;
    borrows |= word | (division.highest[w] - word);
    if (order === 0) order = word - division.lowest[w];
  }
  if ((borrows & division.guards) !== 0 || order < 0) return INDIVISIBLE;
  if (!division.sums.divideSum(division.slot, division.columnSlot, division.foundTerms)) return REFUSED;
  division.columns++;
  return ++division.foundTerms === division.run ? PAUSED : GOES_ON;
}
