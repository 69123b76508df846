/** What a merge asks of the coefficients, and what it tells its caller. */

export interface Products {
  /** Adds the products of a range of rows and a range of columns. */
  addProducts(row: number, rowEnd: number, column: number, columnEnd: number): void;
}

/**
 * Sums of coefficient products in an array of slots. The terms of one operand are the rows, those of the other the
 * columns, and the product of two terms belongs in the sum of their slots.
 */
export interface Sums extends Products {
  /** Adds the dividend's terms before `end` that have not been added, unless it needs a pause first. */
  addDividend(end: number): boolean;
  moveRow(row: number, slot: number): void;
  /** Looks at the highest slot whose sum is not zero, and returns it or -1. */
  topSlot(): number;
  /** Looks at a slot, and says whether its sum is not zero. */
  holdsSum(slot: number): boolean;
  /**
   * Clears the slot that was looked at last, and makes its sum over the first row the quotient's coefficient number
   * `index` since the last pause. The negative becomes a column. It may refuse, and then changes nothing.
   */
  divideSum(slot: number, columnSlot: number, index: number): boolean;
  /** Collects the sums that are not zero, highest first. It returns how many it has in all, or -1 if it needs a pause. */
  collectSums(): number;
}

export const DONE = 0;
/** Something is full or used up. */
export const PAUSED = 1;
/** The leading term is not divided, since the sums refuse, or since the quotient cannot have its monomial. */
export const REFUSED = 2;
export const INDIVISIBLE = 3;
/** An exponent has outgrown its field. */
export const OVERFLOWED = 4;
