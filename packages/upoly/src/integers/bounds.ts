/** Bounds on the factors of a polynomial over Z. Each is a base-2 logarithm, with room for rounding. */
import { spend } from '@poly/zp/internal';
import { type Integers, log2 } from './arithmetic.js';

const ROUNDING = 0.01;

/** What is known of lc(h)·g for any factorization f = g·h. */
export interface FactorBounds {
  readonly lead: number;
  /** Bounds its second coefficient, which is lc(f) times a sum of roots (Fujiwara 1916). */
  readonly trace: number;
  /** Bounds its Mahler measure. At degree d, no coefficient passes 2^d times that (Mignotte 1974). */
  readonly measure: number;
}

export function factorBounds(f: Integers): FactorBounds {
  const degree = f.length - 1;
  const lead = log2(f[degree]);
  let [largest, root] = [lead, Number.NEGATIVE_INFINITY];
  for (let i = 0; i < degree; i++) {
    const size = log2(f[i]);
    largest = Math.max(largest, size);
    root = Math.max(root, 1 + (size - lead) / (degree - i));
  }
  const terms = Math.log2(f.length);
  return { lead, trace: lead + root + terms + ROUNDING, measure: largest + terms / 2 + ROUNDING };
}

/**
 * Bounds coefficient j of f·g′/g for every factor g and each j below deg f - 1 (Hart, van Hoeij and Novocin
 * 2011). A root α adds Σ_{i>j} fᵢ·α^(i-j-1), which is also -Σ_{i≤j} fᵢ·α^(i-j-1). Any radius ρ gives a bound:
 * the first sum is largest on |α| ≤ ρ, and the second on |α| ≥ ρ, at |α| = ρ. Bisection finds a good one.
 */
export function logarithmicDerivativeBound(f: Integers): (j: number) => number {
  const sizes = f.map(log2);
  const reach = sizes.reduce((a, b) => Math.max(a, b)) + 2;
  const largestTerm = (j: number, from: number, to: number, radius: number): number => {
    let largest = Number.NEGATIVE_INFINITY;
    for (let i = from; i < to; i++) largest = Math.max(largest, sizes[i] + (i - j - 1) * radius);
    return largest;
  };
  return (j) => {
    let best = Number.POSITIVE_INFINITY;
    for (let low = -reach, high = reach; (high - low) * f.length > 1; ) {
      spend(f.length);
      const radius = (low + high) / 2;
      const inside = largestTerm(j, j + 1, f.length, radius);
      const outside = largestTerm(j, 0, j + 1, radius);
      best = Math.min(best, Math.max(inside, outside));
      if (inside > outside) high = radius;
      else low = radius;
    }
    return best + 2 * Math.log2(f.length) + ROUNDING;
  };
}
