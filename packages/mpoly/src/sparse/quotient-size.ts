import { int32s, spend } from '@poly/zp/internal';
import { aligned, type Sparse } from './sparse.js';

/**
 * How many of the first terms of a can come from the first of b, which is in the same layout. They end at its product with
 * the quotient's last term. A dense dividend has most of its terms below that.
 */
export function quotientReach({ layout, monomials, length }: Sparse, b: Sparse): number {
  const { words } = layout;
  const last = monomials
    .slice(-words)
    .map((word, w) => word - b.monomials[(b.length - 1) * words + w] + b.monomials[w]);
  return Math.min(layout.countAbove(monomials, last) + 1, length);
}

/**
 * About how many terms an exact quotient has. Each gives the dividend a term with the divisor's first, and one with
 * every other unless that cancels. So a sample of the dividend is searched for a few such companions.
 */
export function estimateQuotient(dividend: Sparse, divisor: Sparse): number {
  const [a, b] = aligned(dividend, divisor);
  const { layout, length } = a;
  const { words } = layout;
  const wanted = int32s(words);
  const hasCompanion = (term: number, other: number): boolean => {
    for (let w = 0; w < words; w++) {
      const factor = a.monomials[term * words + w] - b.monomials[w];
      if (factor & layout.guards) return false;
      wanted[w] = factor + b.monomials[other * words + w];
    }
    return layout.positionOf(a.monomials, wanted) >= 0;
  };
  const reach = quotientReach(a, b);
  const others = [1, 0.75, 0.5, 0.25].map((share) => Math.ceil(share * (b.length - 1)));
  const samples = Math.min(16 + (length >> 7), b.length);
  let [some, all] = [0, 0];
  spend(400 * samples);
  for (let k = 0; k < samples; k++) {
    const term = Math.floor(((0.3 + 0.618034 * k) % 1) * reach);
    const found = others.filter((other) => hasCompanion(term, other)).length;
    if (found > 1) some++;
    if (found === others.length) all++;
  }
  // Terms that meet by chance make the first count too high, and those that cancel make the second too low.
  const terms = (hits: number): number => Math.max(length / b.length, (reach * (hits - 0.8)) / samples);
  return Math.sqrt(terms(some) * terms(all));
}
