/** Convex lattice polygons. Coordinates differ by less than {@link WIDEST_POLYGON}, so the arithmetic is exact. */

import type { LatticePoint } from '@poly/gcd/internal';
import { loops } from '@poly/mpoly/internal';
import { int32s, integerGcd, spend } from '@poly/zp/internal';
import { STORED_SUM } from '../thresholds.js';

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
 * edges follow from the others, so a triangle takes no search. Otherwise the search meets in the middle.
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

  // One of a summand and its complement lacks a step of the last edge.
  const others = edges.filter((edge) => edge !== first && edge !== second);
  const counts = others.map(({ count }, i) => (i === others.length - 1 ? count - 1 : count));
  const choices = counts.reduce((product, count) => product * (count + 1), 1);
  if (Math.min(choices, STORED_SUM * Math.sqrt(choices) + choices / Math.abs(area)) > budget) return false;

  // The sums of steps in each half of the other edges, as the steps on those two that undo them, times the area.
  const [left, right] = [0, 1].map(() => ({ us: [0], vs: [0] }));
  for (const [i, { step }] of others.entries()) {
    const { us, vs } = left.us.length <= right.us.length ? left : right;
    const [u, v, added] = [cross(second.step, step), cross(step, first.step), counts[i] * us.length];
    if (added > budget) return false;
    spend(32 * added);
    for (let k = 0; k < added; k++) {
      us.push(us[k] + u);
      vs.push(vs[k] + v);
    }
  }

  // Two sums are undone by whole steps just if their u cancel modulo the area. Lists hold positions plus 1.
  const size = left.us.length;
  const slotOf = (u: number): number => (Math.abs(u - area * Math.floor(u / area)) % size) | 0;
  const [heads, links] = [int32s(size), int32s(size)];
  left.us.forEach((u, i) => {
    const slot = slotOf(-u);
    links[i] = heads[slot];
    heads[slot] = i + 1;
  });
  for (let j = 0, pairs = 0; j < right.us.length; j++) {
    for (let i = heads[slotOf(right.us[j])] - 1; i >= 0; i = links[i] - 1) {
      if (++pairs > budget) return false;
      if (i + j > 0 && fits(left.us[i] + right.us[j], first) && fits(left.vs[i] + right.vs[j], second))
        return false;
    }
  }
  return true;
}

/** The positions of some points, among which are all on the boundary of their hull. Coordinates differ by at most `width`. */
export function outerTerms(xs: Int32Array, ys: Int32Array, width: number): number[] {
  const outer = int32s(xs.length);
  const shift = Math.max(18 - Math.clz32(width), 0);
  return Array.from(outer.subarray(0, loops.findOuter(xs.length, outer, int32s(9), xs, ys, shift)));
}
