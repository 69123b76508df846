/**
 * Products and quotients with a heap for the variables before `first`, and an array for the rest. In a division
 * the quotient's terms are columns that arrive late.
 */
import { int32Storage, int32s } from '@poly/zp/internal';
import { scratch, withScratch } from '../loops/scratch.js';
import { QUOTIENT_PACE } from '../thresholds.js';
import { type AccumulatorKind, kindsForQuotient } from './accumulator-kinds.js';
import { Box, productDegrees } from './box.js';
import { requireTerms } from './builder.js';
import { ChunkProducts, Chunks } from './chunks.js';
import { kernelDivision } from './kernel-division.js';
import type { Layout } from './layout.js';
import { aligned, Sparse } from './sparse.js';
import { type Halt, type TermDivision, withWideEnoughSums } from './term-division.js';

/** The slots in one piece of a result. */
const PIECE = 2048;

/** Says whether the terms that share a monomial in the variables outside the box are wanted. */
export type PrefixTest = (layout: Layout, prefix: Int32Array) => boolean;

/** The product of non-zero polynomials, or some of its chunks. */
export function mulChunks(
  left: Sparse,
  right: Sparse,
  first: number,
  kind: AccumulatorKind,
  wanted?: PrefixTest,
): Sparse {
  const [a, b] = aligned(left, right, Math.max(0, ...productDegrees(left, right)));
  return withScratch(() => multiplyInBox(a, b, first, kind, wanted));
}

function multiplyInBox(
  a: Sparse,
  b: Sparse,
  first: number,
  kind: AccumulatorKind,
  wanted?: PrefixTest,
): Sparse {
  const { ring, layout } = a;
  const degrees = productDegrees(a, b);
  const box = new Box(layout, degrees, first);
  const sums = kind.create({
    rows: [box.slots(a.monomials), a.coefficients],
    columns: [box.slots(b.monomials), b.coefficients],
    size: box.size,
  });
  const products = new ChunkProducts(layout, Chunks.of(box, a.monomials), Chunks.of(box, b.monomials), 0);
  const prefix = int32s(layout.words);
  // The slots of the result in pieces, and its chunks. They are decoded once their number is known.
  const [pieces, found]: [Int32Array[], Chunks] = [[], new Chunks()];
  let count = 0;
  const append = (slots: Int32Array, from: number, to: number): void => {
    for (let next = from; next < to; ) {
      const at = count % PIECE;
      const length = Math.min(to - next, PIECE - at);
      if (at === 0) pieces.push(scratch(PIECE));
      int32Storage.copy(pieces[pieces.length - 1], at, slots, next, length);
      next += length;
      count += length;
    }
    requireTerms(count);
  };
  for (products.resume(); products.peek(prefix); ) {
    const kept = !wanted || wanted(layout, prefix);
    products.drain(prefix, kept ? sums : undefined);
    if (kept) sums.collect(append);
    if (count > found.starts[found.count]) found.push(prefix, count);
  }
  const coefficients = sums.collected();
  sums.release();

  const { words } = layout;
  const monomials = int32s(count * words);
  for (let chunk = 0, from = 0; from < count; from += PIECE) {
    const length = Math.min(count - from, PIECE);
    chunk += box.decode(
      monomials.subarray(from * words, (from + length) * words),
      pieces[from / PIECE].subarray(0, length),
      found.prefixes.subarray(chunk * words, (chunk + length) * words),
      found.starts.subarray(chunk + 1, chunk + 1 + length),
      from,
    );
  }
  return new Sparse(ring, layout, monomials, coefficients, wanted ? undefined : degrees);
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
  const outcome = withScratch(() => divideInBox(...aligned(a, b), first, true, kinds, allowance));
  if (outcome === 'crowded') return outcome;
  return typeof outcome === 'string' ? undefined : outcome.quotient.buildInOrder();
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

type Outcome = TermDivision | Halt | 'wider exponents' | 'crowded';

function divideInBox(
  a: Sparse,
  b: Sparse,
  first: number,
  exact: boolean,
  kinds: readonly AccumulatorKind[],
  [start, most]: Allowance = UNBOUNDED,
): Outcome {
  const { layout } = a;
  const box = new Box(layout, a.degrees, first);
  const [dividend, divisor] = [Chunks.of(box, a.monomials), Chunks.of(box, b.monomials)];
  const rowSlots = box.slots(b.monomials);
  const [prefix, monomial, slot] = [int32s(layout.words), int32s(layout.words), int32s(1)];
  const one = int32s(1).fill(1);

  /** Whether a quotient has more terms than its share, at a slot of the last chunk of the dividend that was taken. */
  function isAhead(terms: number, chunks: number, slot: number): boolean {
    if (terms <= start) return false;
    const [from, to] = [dividend.starts[chunks - 1], dividend.starts[chunks]];
    const progress = (to - ((to - from) * slot) / box.size) / a.length;
    return terms > Math.min(start + QUOTIENT_PACE.slope * progress * most, most);
  }

  function divide(division: TermDivision): Outcome {
    const { sums } = division;
    const kernels = kernelDivision(division, b, box);
    const found = new Chunks();
    const products = new ChunkProducts(layout, divisor, found, 1);
    for (let chunk = 0; ; ) {
      const pending = products.peek(prefix);
      if (chunk < dividend.count && !(pending && layout.compare(prefix, 0, dividend.prefixes, chunk) > 0)) {
        for (let w = 0; w < layout.words; w++) prefix[w] = dividend.prefixes[chunk * layout.words + w];
        sums.addDividend(dividend.starts[++chunk]);
      } else if (!pending) break;
      for (let w = 0; w < layout.words; w++) if (prefix[w] & layout.guards) return 'wider exponents';

      const columnsBefore = sums.columns;
      products.drain(prefix, sums);
      for (;;) {
        kernels?.run(prefix, divisor.starts[1]);
        slot[0] = sums.top();
        if (isAhead(sums.columns, chunk, Math.max(slot[0], 0))) return 'crowded';
        if (slot[0] < 0) break;
        kernels?.flush();
        box.decode(monomial, slot, prefix, one);
        const isNew = division.step(slot[0], monomial, 0, slot[0] - rowSlots[0]);
        if (typeof isNew === 'string') return isNew;
        if (isNew) sums.addProducts(1, divisor.starts[1], sums.columns - 1, sums.columns);
      }
      if (sums.columns > columnsBefore) {
        for (let w = 0; w < layout.words; w++) prefix[w] -= divisor.prefixes[w];
        found.push(prefix, sums.columns);
        products.resume();
      }
    }
    kernels?.flush();
    return division;
  }
  const operands = {
    rows: [rowSlots, b.coefficients],
    dividend: [box.slots(a.monomials), a.coefficients],
    size: box.size,
  } as const;
  return withWideEnoughSums(a, b, kinds, operands, exact, divide);
}
