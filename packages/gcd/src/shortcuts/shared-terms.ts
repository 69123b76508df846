/**
 * A guess at a common divisor, in linear time and whatever the degrees. In a sparse product G·C few terms
 * meet, so G times the first term of C mostly stands unchanged among the terms. Once both operands are
 * divided by their first terms, G is then what they have in common. The same holds for the last terms.
 */
import { aligned, loops, type Sparse, strip } from '@poly/mpoly/internal';
import { int32s } from '@poly/zp/internal';
import type { CommonDivisor } from '../methods/problem.js';
import { STRAY_MATCHES } from '../thresholds.js';
import { shortQuotient } from './budgets.js';

/** A normalized common divisor that is not constant, proved by division. It need not be the greatest. */
export function divisorFromSharedTerms(a: Sparse, b: Sparse): CommonDivisor | undefined {
  const operands = aligned(a, b);
  for (const step of [1, -1]) {
    const terms = sharedTerms(...operands, step > 0 ? [0, 0] : [a.length - 1, b.length - 1], step);
    if (terms.length < 2) continue;
    const divisor = strip(a.select(Int32Array.from(terms).sort()));
    const left = shortQuotient(a, divisor);
    const right = left && shortQuotient(b, divisor);
    if (left && right) return { divisor, cofactors: [left, right] };
  }
  return undefined;
}

/**
 * The terms of a that b has too, once each is divided by its anchor term. It merges from the anchors down (step 1)
 * or up (-1), and gives up where only the monomials keep agreeing.
 *
 * @param b - In the layout of a.
 */
export function sharedTerms(
  a: Sparse,
  b: Sparse,
  [anchorA, anchorB]: readonly [number, number],
  step: number,
): number[] {
  const { ring, layout } = a;
  const [count, { words }] = [a.length + b.length, layout];
  // Dense operands show their strays at once, so the first walk is short.
  for (let most = 16 * STRAY_MATCHES; ; most *= 16) {
    const pairs = int32s(2 * Math.min(most, a.length));
    const found = loops.matchMonomials(
      count,
      pairs,
      most,
      a.monomials,
      a.length,
      anchorA,
      b.monomials,
      anchorB,
      words,
      step,
    );
    const terms: number[] = [];
    for (let k = 0; k < found; k++) {
      const scaled = ring.mul(a.coefficients[pairs[2 * k]], b.coefficients[anchorB]);
      if (scaled === ring.mul(b.coefficients[pairs[2 * k + 1]], a.coefficients[anchorA]))
        terms.push(pairs[2 * k]);
      else if (k - terms.length >= STRAY_MATCHES) return [];
    }
    if (found < most) return terms;
  }
}
