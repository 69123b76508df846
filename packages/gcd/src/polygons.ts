/**
 * The Newton polygon of a product is the sum of those of its factors (Ostrowski 1921), so each edge of a
 * common divisor shows in both operands. The degrees do not add to the cost of looking.
 */
import type { Sparse } from '@poly/mpoly/internal';
import { bigGcd, spend } from '@poly/zp/internal';

type Corner = readonly [x: bigint, y: bigint];

/** Whether the polygons in two variables prove that both are absent from a GCD without monomial content. */
export function shareNoEdge(a: Sparse, b: Sparse, x: number, y: number): boolean {
  const directions = new Set(edgeDirections(a, x, y));
  return !edgeDirections(b, x, y).some((direction) => directions.has(direction));
}

/** The primitive vector along each edge, counterclockwise, by Andrew's monotone chain (1979). */
function edgeDirections(f: Sparse, x: number, y: number): string[] {
  const heights = f.column(y);
  const columns = new Map<number, [low: number, high: number]>();
  spend(64 * f.length);
  f.column(x).forEach((exponent, i) => {
    const [low, high] = columns.get(exponent) ?? [heights[i], heights[i]];
    columns.set(exponent, [Math.min(low, heights[i]), Math.max(high, heights[i])]);
  });
  const corners = [...columns]
    .sort(([left], [right]) => left - right)
    .flatMap(([exponent, ends]) => [...new Set(ends)].map((end): Corner => [BigInt(exponent), BigInt(end)]));
  return [corners, corners.toReversed()].map(chain).flatMap((hull) =>
    hull.slice(1).map((corner, i) => {
      const [dx, dy] = [corner[0] - hull[i][0], corner[1] - hull[i][1]];
      const length = bigGcd(dx, dy);
      return `${dx / length},${dy / length}`;
    }),
  );
}

/** The side of the convex hull that lies to the right on the way from the first corner to the last. */
function chain(corners: readonly Corner[]): Corner[] {
  const turnsLeft = (p: Corner, q: Corner, r: Corner): boolean =>
    (q[0] - p[0]) * (r[1] - p[1]) > (q[1] - p[1]) * (r[0] - p[0]);
  const hull: Corner[] = [];
  for (const corner of corners) {
    spend(256);
    while (hull.length > 1 && !turnsLeft(hull[hull.length - 2], hull[hull.length - 1], corner)) hull.pop();
    hull.push(corner);
  }
  return hull;
}
