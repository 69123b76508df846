/**
 * A guess at a divisor of a sparse product G·H, in which H stands once for each term of G. The first two terms of the
 * product begin two such copies, and what follows both in the same way is most of H. The same holds for the last two.
 */

import { COPIES, divisorFromCopies, ENDS, fromEnd, sharedTerms, shortQuotient } from '@poly/gcd/internal';
import { heightBits, type Sparse } from '@poly/mpoly/internal';
import { type Integer, Z } from '@poly/zp/internal';
import { SUM_TEST_BITS } from './thresholds.js';

/** Two proper divisors whose product is f, proved by division, if the terms show them. */
export function splitByRepeatedTerms(f: Sparse): [Sparse, Sparse] | undefined {
  for (const end of ENDS) {
    let starts = sharedTerms(f, f, fromEnd(f, end, 1), end);
    // A short H begins too few copies of G, but its first two terms lead to those of H.
    if (starts.length > 1 && starts.length < COPIES.compared) starts = sharedTerms(f, f, starts[1], end);
    const divisor = divisorFromCopies(f, starts, end);
    const quotient = divisor && !divisor.isConstant && mayDivide(divisor, f) && shortQuotient(f, divisor);
    if (divisor && quotient && !quotient.isConstant) return [divisor, quotient];
  }
  return undefined;
}

/** A wrong guess may survive most of a division. With large integers, the values at 1, 1, … refute it far sooner. */
function mayDivide(divisor: Sparse, f: Sparse): boolean {
  if (f.ring !== Z || heightBits(f) < SUM_TEST_BITS) return true;
  const [top, bottom] = [f, divisor].map((g) =>
    Array.from<Integer>(g.coefficients).reduce((sum, c) => Z.add(sum, c)),
  );
  return bottom === 0 || Z.tryDiv(top, bottom) !== undefined;
}
