/**
 * Products and quotients with a heap for the variables before `first`, and an array for the rest. In a division
 * the quotient's terms are columns that arrive late.
 */
import { int32s } from '@poly/zp/internal';
import { withScratch } from '../loops/scratch.js';
import type { ChunkProducts } from '../merges/chunk-products.js';
import type { ChunkQuotient } from '../merges/chunk-quotient.js';
import { runMerge } from '../merges/merges.js';
import type { Product } from '../merges/product.js';
import { RUN } from '../merges/quotient.js';
import { DONE, type Sums } from '../merges/sums.js';
import { QUOTIENT_PACE } from '../thresholds.js';
import { STEP } from './accumulator.js';
import { type AccumulatorKind, kindsForQuotient } from './accumulator-kinds.js';
import { Box, productDegrees } from './box.js';
import { requireTerms, withRoom } from './builder.js';
import { chunkProducts, chunksOf, reserveColumns } from './chunks.js';
import { quotientReach } from './quotient-size.js';
import { aligned, Sparse } from './sparse.js';
import { type Halt, quotientOf, type TermDivision, withWideEnoughSums } from './term-division.js';

/** The product of non-zero polynomials. */
export function mulChunks(left: Sparse, right: Sparse, first: number, kind: AccumulatorKind): Sparse {
  const degrees = productDegrees(left, right);
  const [a, b] = aligned(left, right, Math.max(0, ...degrees));
  const { monomials, coefficients } = withScratch(() =>
    multiplyInBox(a, b, first, kind, (sums) =>
      chunkProducts(sums, a.layout.words, chunksOf(a, first), chunksOf(b, first)),
    ),
  );
  return new Sparse(a.ring, a.layout, monomials, coefficients, degrees);
}

/**
 * The sum of the products of those chunks that meet in a merge. It must run within {@link withScratch}.
 *
 * @param a - It has the layout of b, which holds their product.
 */
export function multiplyInBox(
  a: Sparse,
  b: Sparse,
  first: number,
  kind: AccumulatorKind,
  mergeInto: (sums: Sums) => ChunkProducts & { sums: Sums },
): Sparse {
  const { ring, layout } = a;
  const box = new Box(layout, productDegrees(a, b), first);
  const { words } = layout;
  const accumulator = kind.create({
    rows: [box.slots(a.monomials), a.coefficients],
    columns: [box.slots(b.monomials), b.coefficients],
    size: box.size,
  });
  const merge: Product = Object.assign(mergeInto(accumulator.sums), {
    resultPrefixes: int32s(0),
    resultStarts: int32s(0),
    resultChunks: 0,
  });
  const mostChunks = (merge.rowStarts.length - 1) * merge.columnChunks;
  do {
    const room = Math.min(merge.resultChunks + STEP + 1, mostChunks);
    merge.resultPrefixes = withRoom(merge.resultPrefixes, room * words);
    merge.resultStarts = withRoom(merge.resultStarts, room + 1);
    accumulator.refresh();
  } while (runMerge('multiplyByChunks', merge) !== DONE);
  const count = merge.resultStarts[merge.resultChunks];
  requireTerms(count);
  const { slots, coefficients } = accumulator.collected(count);
  accumulator.release();

  const monomials = int32s(count * words);
  for (let chunk = 0, from = 0; from < count; from += STEP) {
    const piece = slots[from / STEP];
    chunk += box.decode(
      monomials.subarray(from * words, (from + piece.length) * words),
      piece,
      merge.resultPrefixes.subarray(chunk * words, (chunk + piece.length) * words),
      merge.resultStarts.subarray(chunk + 1, chunk + 1 + piece.length),
      from,
    );
  }
  return new Sparse(ring, layout, monomials, coefficients);
}

/** The terms that a quotient may have: at once, and in all. In between, the bound rises as the dividend is used up. */
export type Allowance = readonly [start: number, most: number];

const UNBOUNDED: Allowance = [Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY];

/** Exact division, which gives up if the quotient outgrows its allowance. No degree of b may pass that of a. */
export function divChunks(
  a: Sparse,
  b: Sparse,
  first: number,
  allowance: Allowance = UNBOUNDED,
  kinds: readonly AccumulatorKind[] = kindsForQuotient(a, b),
): Sparse | undefined | 'crowded' {
  return quotientOf(withScratch(() => divideInBox(...aligned(a, b), first, true, kinds, allowance)));
}

/** The quotient and remainder by a non-zero b, on the heap alone. */
export function divRemChunks(a: Sparse, b: Sparse): [quotient: Sparse, remainder: Sparse] {
  const kinds = kindsForQuotient(a, b);
  for (let operands = aligned(a, b); ; operands = aligned(a, b, operands[0].layout.capacity + 1)) {
    const outcome = withScratch(() => divideInBox(...operands, a.variables, false, kinds));
    if (typeof outcome === 'string') continue;
    return [outcome.quotient.buildInOrder(), outcome.remainder?.buildInOrder() as Sparse];
  }
}

function divideInBox(
  a: Sparse,
  b: Sparse,
  first: number,
  exact: boolean,
  kinds: readonly AccumulatorKind[],
  [start, most]: Allowance = UNBOUNDED,
): TermDivision | Halt {
  const box = new Box(a.layout, a.degrees, first);
  const [dividend, divisor] = [chunksOf(a, first), chunksOf(b, first)];
  const rowSlots = box.slots(b.monomials);

  /** Whether the quotient has more terms than its share, by how far it has come through the dividend. */
  function isAhead({ columns, factor }: ChunkQuotient): boolean {
    if (columns <= start) return false;
    const latest = factor.map((word, w) => word + b.monomials[w]);
    const progress = a.layout.countAbove(a.monomials, latest) / quotientReach(a, b);
    return columns > Math.min(start + QUOTIENT_PACE.slope * progress * most, most);
  }

  function divide(division: TermDivision): TermDivision | Halt {
    const quotient = division.start();
    const state: ChunkQuotient = Object.assign(
      chunkProducts(quotient.sums, quotient.words, divisor),
      quotient,
      {
        dividendPrefixes: dividend.prefixes,
        dividendStarts: dividend.starts,
        dividendChunks: dividend.count,
        takenChunks: 0,
        digits: box.digits,
        leadingSlot: rowSlots[0],
      },
    );
    return division.run('divideByChunks', state, () => {
      reserveColumns(state, RUN + 1);
      // By a long divisor, one full run may cost more than the trial is allowed.
      state.run = Math.min(Math.floor(Math.max(start, state.columns)) + 1, RUN);
      return !isAhead(state);
    });
  }
  const operands = {
    rows: [rowSlots, b.coefficients],
    dividend: [box.slots(a.monomials), a.coefficients],
    size: box.size,
  } as const;
  return withWideEnoughSums(a, b, kinds, operands, exact, divide);
}
