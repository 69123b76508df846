/** Convex lattice polygons. Coordinates differ by less than {@link WIDEST_POLYGON}, so the arithmetic is exact. */

import type { LatticePoint } from '@poly/gcd/internal';
import { loops } from '@poly/mpoly/internal';
import { int32s, integerGcd, spend } from '@poly/zp/internal';

export const WIDEST_POLYGON = 2 ** 25;

/** An edge is `count` times a primitive step. */
interface Edge {
  readonly step: LatticePoint;
  readonly count: number;
}

function cross([a, b]: LatticePoint, [c, d]: LatticePoint): number {
  return a * d - b * c;
}

function difference([a, b]: LatticePoint, [c, d]: LatticePoint): LatticePoint {
  return [a - c, b - d];
}

/**
 * Whether a polygon is no Minkowski sum of two lattice polygons other than points (Gao and Lauder 2001).
 * A summand takes some of the steps of each edge, and they add up to zero. The steps on the two longest
 * edges follow from the others, so a triangle takes no search.
 *
 * @param budget - The most partial sums to form. The answer is `false` if that is too few.
 */
export function isIndecomposablePolygon(vertices: readonly LatticePoint[], budget: number): boolean {
  const edges = vertices
    .map((vertex, i): Edge => {
      const [x, y] = difference(vertices[(i + 1) % vertices.length], vertex);
      const count = Number(integerGcd(x, y));
      return { step: [x / count, y / count], count };
    })
    .sort((a, b) => b.count - a.count);
  if (edges.reduce((divisor, { count }) => Number(integerGcd(divisor, count)), 0) > 1) return false;
  if (edges.length <= 3) return true;

  const first = edges[0];
  const second = edges.find(({ step }) => cross(first.step, step) !== 0) as Edge;
  const area = cross(first.step, second.step);
  const fits = (steps: number, { count }: Edge): boolean =>
    steps / area >= 0 && steps / area <= count && steps % area === 0;

  // Each other step, as the steps on those two edges that undo it, times the area.
  const others = edges.filter((edge) => edge !== first && edge !== second);
  const [us, vs] = [
    others.map(({ step }) => cross(second.step, step)),
    others.map(({ step }) => cross(step, first.step)),
  ];
  // One of a summand and its complement lacks a step of the last edge.
  const counts = others.map(({ count }, i) => (i === others.length - 1 ? count - 1 : count));
  const choices = counts.reduce((product, count) => product * (count + 1), 1);
  if (choices > budget) return false;
  spend(8 * choices);
  const taken = counts.map(() => 0);
  for (let choice = 1, u = 0, v = 0; choice < choices; choice++) {
    let i = 0;
    for (; taken[i] === counts[i]; taken[i++] = 0) {
      u -= counts[i] * us[i];
      v -= counts[i] * vs[i];
    }
    taken[i]++;
    u += us[i];
    v += vs[i];
    if (fits(u, first) && fits(v, second)) return false;
  }
  return true;
}

/** The positions of some points, among which are all on the boundary of their hull. Coordinates differ by at most `width`. */
export function outerTerms(xs: Int32Array, ys: Int32Array, width: number): number[] {
  const outer = int32s(xs.length);
  const shift = Math.max(18 - Math.clz32(width), 0);
  return Array.from(outer.subarray(0, loops.findOuter(xs.length, outer, int32s(9), xs, ys, shift)));
}
