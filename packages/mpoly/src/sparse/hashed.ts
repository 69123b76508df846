/**
 * Products and quotients that find the slot of each product of monomials in a hash table. The cost of a product
 * does not depend on the shape of the supports, so they suit scattered, thin and homogeneous ones.
 */

import { int32s } from '@poly/zp/internal';
import { loops } from '../loops/loops.js';
import { scratch, withScratch } from '../loops/scratch.js';
import type { HashedQuotient } from '../merges/hashed-quotient.js';
import { CACHED_TERMS, HASHED_START } from '../thresholds.js';
import { STEP } from './accumulator.js';
import { type AccumulatorKind, kindForProduct, kindsForQuotient } from './accumulator-kinds.js';
import { productDegrees } from './box.js';
import { requireTerms, withRoom } from './builder.js';
import { locate, monomialTable, reserveMonomials } from './monomial-table.js';
import { descendingOrder } from './sort.js';
import { aligned, gatherMonomials, Sparse } from './sparse.js';
import { type Halt, quotientOf, type TermDivision, withWideEnoughSums } from './term-division.js';

/** For non-zero operands, the shorter first. */
export function mulHashed(a: Sparse, b: Sparse): Sparse {
  return withScratch(() => multiplyAligned(...aligned(a, b, Math.max(...productDegrees(a, b)))));
}

function multiplyAligned(a: Sparse, b: Sparse): Sparse {
  const { slots, monomials } = productSlots(a, b);
  const size = monomials.length / a.layout.words;
  const accumulator = kindForProduct(b, a, size).create({
    rows: [slots.subarray(0, b.length), b.coefficients],
    columns: [int32s(a.length), a.coefficients],
    size,
    dense: true,
  });
  for (let i = 0; i < a.length; i++) {
    accumulator.moveRows(slots, i * b.length);
    accumulator.sums.addProducts(0, b.length, i, i + 1);
  }
  let count = -1;
  for (; count < 0; count = accumulator.sums.collectSums()) accumulator.refresh();
  requireTerms(count);
  const { slots: pieces, coefficients } = accumulator.collected(count);
  accumulator.release();
  const kept = scratch(count);
  for (let i = 0; i < pieces.length; i++) kept.set(pieces[i], i * STEP);
  return new Sparse(a.ring, a.layout, gatherMonomials(a.layout, monomials, kept), coefficients);
}

/** The slot of each product of two terms, and the monomial of each slot. They rise together. */
function productSlots(a: Sparse, b: Sparse): { slots: Int32Array; monomials: Int32Array } {
  const { layout } = a;
  const { words } = layout;
  const numbers = scratch(a.length * b.length);
  const table = monomialTable(words, Math.min(numbers.length, HASHED_START));
  for (let i = 0, rows = Math.ceil(CACHED_TERMS / b.length); i < a.length; i += rows) {
    const factors = a.monomials.subarray(i * words, (i + rows) * words);
    locate(table, factors, b.monomials, numbers.subarray(i * b.length, (i + rows) * b.length));
  }
  const distinct = table.monomials.subarray(0, table.known * words);
  const order = descendingOrder(layout, distinct).reverse();
  const [places, slots, monomials] = [
    scratch(table.known),
    scratch(numbers.length),
    scratch(distinct.length),
  ];
  loops.invertPositions(table.known, places, order);
  loops.gatherRecords(slots.length, slots, places, 1, numbers);
  loops.gatherRecords(table.known, monomials, distinct, words, order);
  return { slots, monomials };
}

/**
 * Exact division. It gives up if the monomials that cancel in the dividend outnumber the others, or once the terms
 * of the quotient are more than it `allows`. No degree of the divisor may pass that of the dividend.
 */
export function divHashed(
  dividend: Sparse,
  divisor: Sparse,
  allows: (terms: number) => boolean,
  kinds: readonly AccumulatorKind[] = kindsForQuotient(dividend, divisor),
): Sparse | undefined | 'crowded' {
  return withScratch(() => divideAligned(...aligned(dividend, divisor), allows, kinds));
}

function divideAligned(
  a: Sparse,
  b: Sparse,
  allows: (terms: number) => boolean,
  kinds: readonly AccumulatorKind[],
): Sparse | undefined | 'crowded' {
  const { layout, length } = a;
  const { words } = layout;
  const size = 2 * (length + b.length) + 64;
  const [dividendSlots, rowSlots] = [scratch(length), scratch(b.length)];
  loops.countFrom(length, dividendSlots, size - 1, -1);

  function divide(division: TermDivision): TermDivision | Halt {
    const table = monomialTable(words, length + (length >> 3) + 2 * b.length);
    locate(table, int32s(words), a.monomials, scratch(length));
    const state: HashedQuotient = Object.assign(division.start(), table, {
      columnSlot: size - 1,
      size: 0,
      items: int32s(0),
      keys: int32s(0),
      room: 0,
      dividendTerms: length,
      rows: b.length,
      rowSlots: scratch(b.length),
    });
    return division.run('divideByHashing', state, () => {
      reserveMonomials(state, b.length);
      state.room = Math.min(state.monomials.length / words, size);
      state.items = withRoom(state.items, state.room - length + 1);
      state.keys = withRoom(state.keys, state.room - length + 1);
      return state.known + b.length <= size && allows(state.columns);
    });
  }
  const outcome = withWideEnoughSums(
    a,
    b,
    kinds,
    { rows: [rowSlots, b.coefficients], dividend: [dividendSlots, a.coefficients], size, dense: false },
    true,
    divide,
  );
  return quotientOf(outcome);
}
