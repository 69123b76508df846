/**
 * Factors whose Newton polygon is a segment, such as 1 - x³y². One shows whole on two opposite edges of the
 * product's polygon, so it divides the GCD of the terms on those edges. Products of many binomials need no lift.
 */

import type { LatticePoint } from '@poly/gcd/internal';
import { convexHull, gcd, ifCheap, shortQuotient, turn } from '@poly/gcd/internal';
import type { Sparse } from '@poly/mpoly/internal';
import { product, strip, tryDiv } from '@poly/mpoly/internal';
import type { Chance } from '@poly/zp/internal';
import { spend } from '@poly/zp/internal';
import { POLYTOPE_DEGREE } from '../thresholds.js';
import { outerTerms, WIDEST_POLYGON } from './polygon.js';

/**
 * Proper divisors whose product is f, proved by division, if some have a segment for their polygon.
 *
 * @param f - Without monomial content.
 */
export function splitOffSegments(f: Sparse, chance: Chance): Sparse[] | undefined {
  const degree = Math.max(...f.degrees);
  if (f.usedVariables.length !== 2 || degree < POLYTOPE_DEGREE || degree >= WIDEST_POLYGON) return undefined;
  const [xs, ys] = f.usedVariables.map((v) => f.column(v));
  const outer = outerTerms(xs, ys, degree);
  const pointOf = (term: number): LatticePoint => [xs[term], ys[term]];
  const hull = convexHull(outer.map(pointOf));
  if (hull.length < 4) return undefined;
  const edges = hull.map((from, i) => [from, hull[(i + 1) % hull.length]]);
  const termsOn = ([from, to]: LatticePoint[]): Sparse =>
    strip(f.select(Int32Array.from(outer.filter((term) => turn(from, to, pointOf(term)) === 0))));

  const candidates = edges.flatMap((edge, i) => {
    spend(16 * (edges.length + outer.length));
    const [[a, b], [c, d]] = edge;
    const opposite = edges.slice(i + 1).find(([[p, q], [r, s]]) => (c - a) * (s - q) === (d - b) * (r - p));
    const divisor = opposite && ifCheap(f.length, () => gcd(termsOn(edge), termsOn(opposite), chance));
    return divisor && !divisor.isConstant ? [divisor] : [];
  });

  if (candidates.length === 0) return undefined;

  // One division by all of them costs little more than one by a binomial.
  const together = ifCheap(f.length, () => tryDiv(f, product(candidates)));
  if (together) return [...candidates, together];
  let rest = f;
  const divisors = candidates.filter((candidate) => {
    const quotient = shortQuotient(rest, candidate);
    rest = quotient ?? rest;
    return quotient;
  });
  return divisors.length > 0 ? [...divisors, rest] : undefined;
}
