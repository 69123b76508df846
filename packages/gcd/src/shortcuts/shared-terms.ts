/**
 * A guess at a common divisor of sparse products G·C and G·D. Once both are divided by their first terms, what they
 * have in common is most of G. The same holds for the last terms.
 */
import { type Sparse, strip } from '@poly/mpoly/internal';
import type { CommonDivisor } from '../methods/problem.js';
import { COPIES } from '../thresholds.js';
import { shortQuotient } from './budgets.js';
import { divisorFromCopies, ENDS, type End, fromEnd, sharedTerms } from './copies.js';

/** A common divisor that is not constant, proved by division. It need not be the greatest. */
export function divisorFromSharedTerms(a: Sparse, b: Sparse): CommonDivisor | undefined {
  for (const end of ENDS) {
    const shared = sharedTerms(a, b, fromEnd(b, end), end);
    if (shared.length < 2) continue;
    const [divisor, left] =
      (shared.length < COPIES.compared ? byTerms(a, shared) : byCofactor(a, shared, end)) ?? [];
    const right = divisor && !divisor.isConstant && shortQuotient(b, divisor);
    if (left && right) return { divisor, cofactors: [left, right] };
  }
  return undefined;
}

/** A short G is taken as it stands. */
function byTerms(a: Sparse, shared: readonly number[]): [divisor: Sparse, cofactor: Sparse] | undefined {
  const divisor = strip(a.select(Int32Array.from(shared).sort()));
  const cofactor = shortQuotient(a, divisor);
  return cofactor && [divisor, cofactor];
}

/** The terms of a long G begin enough copies of C. */
function byCofactor(
  a: Sparse,
  shared: readonly number[],
  end: End,
): [divisor: Sparse, cofactor: Sparse] | undefined {
  const cofactor = divisorFromCopies(a, shared, end);
  const divisor = cofactor && shortQuotient(a, cofactor);
  return divisor && [divisor, cofactor];
}
