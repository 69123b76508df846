/**
 * Products and quotients that find the slot of each product of monomials in a hash table. The cost of a product
 * does not depend on the shape of the supports, so they suit scattered, thin and homogeneous ones.
 */

import { int32Storage, int32s } from '@poly/zp/internal';
import { loops } from '../loops/loops.js';
import { scratch, withScratch } from '../loops/scratch.js';
import { CACHED_TERMS, HASHED_START } from '../thresholds.js';
import type { AccumulatorKind } from './accumulator-kinds.js';
import { requireTerms } from './builder.js';
import { MonomialTable } from './monomial-table.js';
import { descendingOrder } from './sort.js';
import { aligned, gatherMonomials, Sparse } from './sparse.js';
import { type Halt, type TermDivision, withWideEnoughSums } from './term-division.js';

/** Where each product of two terms goes. It serves for all polynomials with the same monomials, and lives in scratch memory. */
export interface ProductPattern {
  /** The number of distinct monomials. */
  readonly terms: number;
  mul(left: Sparse, right: Sparse, kind: AccumulatorKind): Sparse;
}

/** For non-zero operands, the shorter first. `degree` bounds the exponents of their product. */
export function productPattern(left: Sparse, right: Sparse, degree: number): ProductPattern {
  const [a, b] = aligned(left, right, degree);
  const { layout } = a;
  const { words } = layout;
  const numbers = scratch(a.length * b.length);
  const table = new MonomialTable(words, Math.min(numbers.length, HASHED_START));
  for (let i = 0, rows = Math.ceil(CACHED_TERMS / b.length); i < a.length; i += rows) {
    const factors = a.monomials.subarray(i * words, (i + rows) * words);
    table.locate(factors, b.monomials, numbers.subarray(i * b.length, (i + rows) * b.length));
  }
  const terms = table.count;
  const order = descendingOrder(layout, table.monomials.subarray(0, terms * layout.words));
  const sorted = gatherMonomials(layout, table.monomials, order);
  // Slots descend as the monomials do, so the lowest slot goes with the last of them.
  const [places, slots] = [scratch(terms), scratch(numbers.length)];
  loops.invertPositions(terms, places, order.reverse());
  loops.gatherRecords(slots.length, slots, places, 1, numbers);

  const multiply = ({ ring, coefficients }: Sparse, other: Sparse, kind: AccumulatorKind): Sparse => {
    const sums = kind.create({
      rows: [slots.subarray(0, b.length), other.coefficients],
      columns: [int32s(a.length), coefficients],
      size: terms,
      dense: true,
    });
    for (let i = 0; i < a.length; i++) {
      sums.moveRows(slots, i * b.length);
      sums.addProducts(0, b.length, i, i + 1);
    }
    const kept = scratch(terms);
    let count = 0;
    sums.collect((found, from, to) => {
      int32Storage.copy(kept, count, found, from, to - from);
      count += to - from;
    });
    const values = sums.collected();
    sums.release();
    requireTerms(count);
    const monomials =
      count === terms
        ? sorted
        : gatherMonomials(
            layout,
            sorted,
            kept.subarray(0, count).map((slot) => terms - 1 - slot),
          );
    return new Sparse(ring, layout, monomials, values);
  };
  return { terms, mul: (...operands) => withScratch(() => multiply(...operands)) };
}

/**
 * Exact division. The dividend's terms are in order already, so only the monomials that cancel in it need a
 * heap. It gives up if they outnumber the others, or if the quotient passes `most` terms. No degree of the
 * divisor may pass that of the dividend.
 */
export function divHashed(dividend: Sparse, divisor: Sparse, most: number): Sparse | undefined | 'crowded' {
  return withScratch(() => divideAligned(...aligned(dividend, divisor), most));
}

function divideAligned(a: Sparse, b: Sparse, most: number): Sparse | undefined | 'crowded' {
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
