import { int32s } from '@poly/zp/internal';
import { loops } from '../loops/loops.js';
import { scratch } from '../loops/scratch.js';
import { CACHED_TERMS } from '../thresholds.js';

/** A hash table that numbers packed monomials in the order in which it meets them. It lives in scratch memory. */
export interface MonomialTable {
  readonly words: number;
  known: number;
  /** The monomials by number, and room for more. */
  monomials: Int32Array;
  /** One more than the number of a monomial, or 0. There are `mask + 1`, a power of two, and at least half are empty. */
  cells: Int32Array;
  mask: number;
}

export function monomialTable(words: number, room: number): MonomialTable {
  // Few collisions mean few wrong guesses at a branch, which is worth more room while that stays in the cache.
  const mask = -1 >>> (Math.clz32(room) - (room < CACHED_TERMS ? 2 : 1));
  return { words, known: 0, monomials: scratch(room * words), cells: scratch(mask + 1), mask };
}

/** Makes room for so many more monomials. */
export function reserveMonomials(table: MonomialTable, more: number): void {
  const { words, known, monomials } = table;
  if ((known + more) * words <= monomials.length) return;
  Object.assign(table, monomialTable(words, 3 * (known + more)));
  if (known > 0) locate(table, int32s(words), monomials.subarray(0, known * words), scratch(known));
}

/** Finds or adds the product of each factor with each of the others, and writes its number. */
export function locate(table: MonomialTable, factors: Int32Array, others: Int32Array, out: Int32Array): void {
  const rows = factors.length / table.words;
  const count = (rows * others.length) / table.words;
  reserveMonomials(table, count);
  const { cells, mask, monomials, known, words } = table;
  table.known = loops.locateProducts(count, out, cells, mask, monomials, known, words, factors, rows, others);
}
