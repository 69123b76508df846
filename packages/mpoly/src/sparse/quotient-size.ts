import { int32s, spend } from '@poly/zp/internal';
import { aligned, type Sparse } from './sparse.js';

/**
 * About how many terms an exact quotient has. Each gives the dividend a term with the divisor's first, and one with
 * every other unless that cancels. So a sample of the dividend is searched for a few such companions.
 *
 * @param divisor - Its last monomial divides that of the dividend, and none of its degrees is higher.
 */
export function estimateQuotient(dividend: Sparse, divisor: Sparse): number {
  const [a, b] = aligned(dividend, divisor);
  const { layout, length } = a;
  const { words } = layout;
  const wanted = int32s(words);
  /** Wants the monomial of a term of a, over one of b and times another, unless that is no monomial. */
  const exchange = (term: number, over: number, times: number): boolean => {
    for (let w = 0; w < words; w++) {
      const factor = a.monomials[term * words + w] - b.monomials[over * words + w];
      if (factor & layout.guards) return false;
      wanted[w] = factor + b.monomials[times * words + w];
    }
    return true;
  };
  // The products with the divisor's first term end at that of the quotient's last. A dense dividend has most terms below.
  exchange(length - 1, b.length - 1, 0);
  const reach = Math.min(layout.countAbove(a.monomials, wanted) + 1, length);

  const others = [1, 0.75, 0.5, 0.25].map((share) => Math.ceil(share * (b.length - 1)));
  const samples = Math.min(16 + (length >> 7), b.length);
  let [some, all] = [0, 0];
  spend(400 * samples);
  for (let k = 0; k < samples; k++) {
    const term = Math.floor(((0.3 + 0.618034 * k) % 1) * reach);
    const found = others.filter(
      (other) => exchange(term, 0, other) && layout.positionOf(a.monomials, wanted) >= 0,
    ).length;
    if (found > 1) some++;
    if (found === others.length) all++;
  }
  // Terms that meet by chance make the first count too high, and those that cancel make the second too low.
  const terms = (hits: number): number => Math.max(length / b.length, (reach * (hits - 0.8)) / samples);
  return Math.sqrt(terms(some) * terms(all));
}
