/**
 * Products and quotients that find the slot of each product of monomials in a hash table. The cost of a product
 * does not depend on the shape of the supports, so they suit scattered, thin and homogeneous ones.
 */

import { int32Storage, int32s } from '@poly/zp/internal';
import { loops } from '../loops/loops.js';
import { scratch, withScratch } from '../loops/scratch.js';
import { CACHED_TERMS, HASHED_START } from '../thresholds.js';
import { type AccumulatorKind, kindForProduct, kindsForQuotient } from './accumulator-kinds.js';
import { productDegrees } from './box.js';
import { requireTerms } from './builder.js';
import { MonomialTable } from './monomial-table.js';
import { descendingOrder } from './sort.js';
import { aligned, gatherMonomials, Sparse } from './sparse.js';
import { type Halt, type TermDivision, withWideEnoughSums } from './term-division.js';

/** For non-zero operands, the shorter first. */
export function mulHashed(a: Sparse, b: Sparse): Sparse {
  return withScratch(() => multiplyAligned(...aligned(a, b, Math.max(...productDegrees(a, b)))));
}

function multiplyAligned(a: Sparse, b: Sparse): Sparse {
  const { slots, monomials } = productSlots(a, b);
  const size = monomials.length / a.layout.words;
  const sums = kindForProduct(b, a, size).create({
    rows: [slots.subarray(0, b.length), b.coefficients],
    columns: [int32s(a.length), a.coefficients],
    size,
    dense: true,
  });
  for (let i = 0; i < a.length; i++) {
    sums.moveRows(slots, i * b.length);
    sums.addProducts(0, b.length, i, i + 1);
  }
  const kept = scratch(size);
  let count = 0;
  sums.collect((found, from, to) => {
    int32Storage.copy(kept, count, found, from, to - from);
    count += to - from;
  });
  const values = sums.collected();
  sums.release();
  requireTerms(count);
  return new Sparse(a.ring, a.layout, gatherMonomials(a.layout, monomials, kept.subarray(0, count)), values);
}

/** The slot of each product of two terms, and the monomial of each slot. They rise together. */
function productSlots(a: Sparse, b: Sparse): { slots: Int32Array; monomials: Int32Array } {
  const { layout } = a;
  const { words } = layout;
  const numbers = scratch(a.length * b.length);
  const table = new MonomialTable(words, Math.min(numbers.length, HASHED_START));
  for (let i = 0, rows = Math.ceil(CACHED_TERMS / b.length); i < a.length; i += rows) {
    const factors = a.monomials.subarray(i * words, (i + rows) * words);
    table.locate(factors, b.monomials, numbers.subarray(i * b.length, (i + rows) * b.length));
  }
  const distinct = table.monomials.subarray(0, table.count * words);
  const order = descendingOrder(layout, distinct).reverse();
  const [places, slots, monomials] = [
    scratch(table.count),
    scratch(numbers.length),
    scratch(distinct.length),
  ];
  loops.invertPositions(table.count, places, order);
  loops.gatherRecords(slots.length, slots, places, 1, numbers);
  loops.gatherRecords(table.count, monomials, distinct, words, order);
  return { slots, monomials };
}

/**
 * Exact division. The dividend's terms are in order already, so only the monomials that cancel in it need a
 * heap. It gives up if they outnumber the others, or if the quotient passes `most` terms. No degree of the
 * divisor may pass that of the dividend.
 */
export function divHashed(
  dividend: Sparse,
  divisor: Sparse,
  most: number,
  kinds: readonly AccumulatorKind[] = kindsForQuotient(dividend, divisor),
): Sparse | undefined | 'crowded' {
  return withScratch(() => divideAligned(...aligned(dividend, divisor), most, kinds));
}

function divideAligned(
  a: Sparse,
  b: Sparse,
  most: number,
  kinds: readonly AccumulatorKind[],
): Sparse | undefined | 'crowded' {
  const { layout, length } = a;
  const size = 2 * (length + b.length) + 64;
  const [dividendSlots, rowSlots] = [scratch(length), scratch(b.length)];
  loops.countFrom(length, dividendSlots, size - 1, -1);

  function divide(division: TermDivision): Sparse | Halt | 'crowded' {
    const { sums } = division;
    const table = new MonomialTable(layout.words, length + b.length);
    table.locate(int32s(layout.words), a.monomials, scratch(length));
    const precedes = (i: number, j: number): boolean =>
      layout.compare(table.monomials, i, table.monomials, j) > 0;
    const cancelled: number[] = [];
    sums.addDividend(length);
    for (;;) {
      let term = size - 1 - sums.top();
      if (cancelled.length > 0 && (term >= length || precedes(cancelled[0], term)))
        term = pop(cancelled, precedes);
      else if (term >= length) return division.quotient.buildInOrder();
      const found = division.step(size - 1 - term, table.monomials, term, size - 1);
      if (typeof found === 'string') return found;
      if (!found) continue;
      const known = table.count;
      table.locate(division.factor, b.monomials, rowSlots, -1);
      if (table.count > size || sums.columns > most) return 'crowded';
      for (let i = known; i < table.count; i++) push(cancelled, i, precedes);
      sums.moveRows(rowSlots, 0);
      sums.addProducts(1, b.length, sums.columns - 1, sums.columns);
    }
  }
  const outcome = withWideEnoughSums(
    a,
    b,
    kinds,
    { rows: [rowSlots, b.coefficients], dividend: [dividendSlots, a.coefficients], size, dense: false },
    true,
    divide,
  );
  return outcome instanceof Sparse || outcome === 'crowded' ? outcome : undefined;
}

type Order = (i: number, j: number) => boolean;

/** Adds to a binary heap, starting from a hole. */
function push(heap: number[], item: number, precedes: Order, start: number = heap.length): void {
  let hole = start;
  for (; hole > 0 && precedes(item, heap[(hole - 1) >> 1]); hole = (hole - 1) >> 1)
    heap[hole] = heap[(hole - 1) >> 1];
  heap[hole] = item;
}

function pop(heap: number[], precedes: Order): number {
  const [first] = heap;
  const last = heap.pop() as number;
  let hole = 0;
  for (let child = 1; child < heap.length; hole = child, child = 2 * child + 1) {
    if (child + 1 < heap.length && precedes(heap[child + 1], heap[child])) child++;
    heap[hole] = heap[child];
  }
  if (heap.length > 0) push(heap, last, precedes, hole);
  return first;
}
