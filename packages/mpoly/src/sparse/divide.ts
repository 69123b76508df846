/** Division by the heap and the array of multiplication: the quotient's terms are columns that arrive late. */
import { DivisionByZeroError, Field, InexactDivisionError, type Scalar } from '@poly/zp';
import { bitLength, int32s, requireWithin, spend } from '@poly/zp/internal';
import { HEAP_ONLY_TERMS } from '../thresholds.js';
import { type Accumulator, accumulatorKinds } from './accumulators.js';
import { Box, cheapestBox, prefixCounts } from './box.js';
import { TermBuilder } from './builder.js';
import { ChunkProducts, Chunks } from './chunks.js';
import { height } from './height.js';
import { divKronecker, kroneckerCost } from './kronecker.js';
import { aligned, type Sparse } from './sparse.js';

type Outcome = [quotient: Sparse, remainder: Sparse] | 'inexact' | 'wider sums' | 'wider exponents';

/** a / b, or `undefined` if b does not divide a. */
export function tryDiv(a: Sparse, b: Sparse): Sparse | undefined {
  if (b.isZero) throw new DivisionByZeroError();
  if (a.isZero) return a;
  if (b.degrees.some((degree, v) => degree > a.degrees[v])) return undefined;
  if (a.length <= HEAP_ONLY_TERMS) return divChunks(a, b, a.variables);
  // The quotient is unknown. A guess from the two extremes, no collisions and a dense result, is enough.
  const divisorCounts = prefixCounts(b);
  const pairs = prefixCounts(a).map((count, v) => Math.max(count, Math.sqrt(count) * divisorCounts[v]));
  const { first, cost } = cheapestBox(a.degrees, pairs);
  if (
    a.ring instanceof Field &&
    3 * kroneckerCost(a.degrees, a, b) < cost + (a.length - b.length) * b.length
  ) {
    return divKronecker(a, b);
  }
  return divChunks(a, b, first);
}

/** Exact division, with a heap for the variables before `first`. No degree of b may pass that of a. */
export function divChunks(a: Sparse, b: Sparse, first: number): Sparse | undefined {
  const outcome = withWideEnoughSums(...aligned(a, b), first, true);
  return typeof outcome === 'string' ? undefined : outcome[0];
}

/** @throws {@link InexactDivisionError} if b does not divide a. */
export function divExact(a: Sparse, b: Sparse): Sparse {
  const quotient = tryDiv(a, b);
  if (!quotient) throw new InexactDivisionError();
  return quotient;
}

/** The quotient and remainder in lex order. The leading term of b divides no term of the remainder. */
export function divRem(a: Sparse, b: Sparse): [quotient: Sparse, remainder: Sparse] {
  if (b.isZero) throw new DivisionByZeroError();
  for (let operands = aligned(a, b); ; operands = aligned(a, b, operands[0].layout.capacity + 1)) {
    const outcome = withWideEnoughSums(...operands, a.variables, false);
    if (typeof outcome !== 'string') return outcome;
  }
}

function withWideEnoughSums(a: Sparse, b: Sparse, first: number, exact: boolean): Outcome {
  const likelyHeight = a.ring instanceof Field ? height(a) : Math.max(height(a) / height(b), 1);
  let outcome: Outcome = 'wider sums';
  const box = new Box(a.layout, a.degrees, first);
  const slots = box.slots(b.monomials);
  for (const { cost, create } of accumulatorKinds(b, Math.ceil(a.length / b.length), likelyHeight)) {
    const sums = create(slots, box.size);
    outcome = divide(a, b, { box, sums, cost, leadingSlot: slots[0] }, exact);
    sums.release();
    if (outcome !== 'wider sums') break;
  }
  return outcome;
}

/** The array of a division. The terms of the divisor are its rows. */
interface Table {
  readonly box: Box;
  readonly sums: Accumulator;
  readonly cost: number;
  readonly leadingSlot: number;
}

function divide(a: Sparse, b: Sparse, { box, sums, cost, leadingSlot }: Table, exact: boolean): Outcome {
  const { ring, layout } = a;
  const [dividend, divisor, found] = [Chunks.of(box, a.monomials), Chunks.of(box, b.monomials), new Chunks()];
  const dividendSlots = box.slots(a.monomials);
  const products = new ChunkProducts(layout, divisor, found, 1);
  const [quotient, remainder] = [new TermBuilder(ring, layout), new TermBuilder(ring, layout)];
  const [prefix, monomial, factor] = [int32s(layout.words), int32s(layout.words), int32s(layout.words)];
  const divideMonomial = monomialDivider(a, b, exact);
  const divideCoefficient = coefficientDivider(b);

  for (let chunk = 0, term = 0; ; ) {
    const pending = products.peek(prefix);
    if (chunk < dividend.count && !(pending && layout.compare(prefix, 0, dividend.prefixes, chunk) > 0)) {
      for (let w = 0; w < layout.words; w++) prefix[w] = dividend.prefixes[chunk * layout.words + w];
      chunk++;
    } else if (!pending) return [quotient.buildInOrder(), remainder.buildInOrder()];
    for (let w = 0; w < layout.words; w++) if (prefix[w] & layout.guards) return 'wider exponents';

    const end = dividend.starts[chunk];
    const columnsBefore = sums.columns;
    for (let i = term; i < end; i++) sums.mark(dividendSlots[i]);
    products.drain(prefix, sums, cost);
    for (let slot = sums.pop(); slot >= 0; slot = sums.pop()) {
      const given = term < end && dividendSlots[term] === slot ? a.coefficients[term++] : ring.zero;
      const taken = sums.take(slot);
      if (given === taken) continue;
      const rest = ring.sub(given, taken);
      box.decode(prefix, slot, monomial);
      const coefficient = divideMonomial(monomial, factor) ? divideCoefficient(rest) : undefined;
      if (coefficient === undefined) {
        if (exact) return 'inexact';
        remainder.pushPacked(rest, monomial, 0);
        continue;
      }
      if (!sums.pushColumn(slot - leadingSlot, coefficient)) return 'wider sums';
      quotient.pushPacked(coefficient, factor, 0);
      sums.addProducts(1, divisor.starts[1], sums.columns - 1, sums.columns);
      spend(divisor.starts[1] * cost);
    }
    if (sums.columns > columnsBefore) {
      for (let w = 0; w < layout.words; w++) prefix[w] -= divisor.prefixes[w];
      found.push(prefix, sums.columns);
      products.resume();
    }
  }
}

/**
 * Divides monomials by the leading one of b. In an exact division it also refuses a result that cannot
 * be in the quotient: one past the difference of the degrees, or below the quotient of the last terms.
 */
function monomialDivider(
  a: Sparse,
  b: Sparse,
  exact: boolean,
): (m: Int32Array, result: Int32Array) => boolean {
  const { layout } = a;
  const { words, guards, capacity } = layout;
  const highest = layout.monomial(a.degrees.map((degree, v) => (exact ? degree - b.degrees[v] : capacity)));
  const last = int32s(words);
  return (monomial, result) => {
    for (let w = 0; w < words; w++) {
      result[w] = monomial[w] - b.monomials[w];
      if ((result[w] | (highest[w] - result[w])) & guards) return false;
      last[w] = result[w] + b.monomials[(b.length - 1) * words + w];
    }
    return !exact || layout.compare(last, 0, a.monomials, a.length - 1) >= 0;
  };
}

/** Divides coefficients by the leading one of b. Over Z it keeps watch on their growth. */
function coefficientDivider({ ring, leadingCoefficient }: Sparse): (c: Scalar) => Scalar | undefined {
  if (ring instanceof Field) {
    const inverse = ring.inv(leadingCoefficient);
    return (c) => ring.mul(c, inverse);
  }
  let bytes = 0;
  return (c) => {
    if (typeof c === 'bigint' && !Number.isFinite(Number(c))) {
      const size = bitLength(c) / 8;
      bytes += size;
      spend(8 * size);
      requireWithin('memory', bytes, 'the size of a quotient in bytes');
    }
    return ring.tryDiv(c, leadingCoefficient);
  };
}
