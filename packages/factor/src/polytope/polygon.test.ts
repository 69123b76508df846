import { convexHull, turn } from '@poly/gcd/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isIndecomposablePolygon, outerTerms } from './polygon.js';

/** Counts the choices of steps on the edges that close up. All and none always do. */
function closedChoices(vertices) {
  let sums = [[0, 0]];
  vertices.forEach(([x, y], i) => {
    const [dx, dy] = [x, y].map((c, k) => vertices[(i + 1) % vertices.length][k] - c);
    const count = [7, 6, 5, 4, 3, 2, 1].find((d) => dx % d === 0 && dy % d === 0);
    sums = sums.flatMap(([a, b]) =>
      Array.from({ length: count + 1 }, (_, k) => [a + (k * dx) / count, b + (k * dy) / count]),
    );
  });
  return sums.filter(([a, b]) => a === 0 && b === 0).length;
}

test('the search agrees with trying every choice', () => {
  const points = fc.uniqueArray(fc.tuple(fc.nat(7), fc.nat(7)), {
    minLength: 2,
    maxLength: 9,
    selector: String,
  });
  fc.assert(
    fc.property(points, (support) => {
      const vertices = convexHull(support);
      expect(isIndecomposablePolygon(vertices, 1e6)).toBe(closedChoices(vertices) === 2);
    }),
    { numRuns: 1000 },
  );
});

test('a search that its budget cuts short proves nothing', () => {
  const vertices = [
    [0, 0],
    [5, 0],
    [4, 5],
    [0, 3],
  ];
  expect([1, 100].map((budget) => isIndecomposablePolygon(vertices, budget))).toEqual([false, true]);
});

/** The polygon with these edges, and one more that closes it. */
function polygonOf(edges) {
  const closing = [0, 1].map((k) => -edges.reduce((sum, edge) => sum + edge[k], 0));
  const sorted = [...edges, closing].sort((a, b) => Math.atan2(a[1], a[0]) - Math.atan2(b[1], b[0]));
  let at = [0, 0];
  return sorted.map(([x, y]) => {
    at = [at[0] + x, at[1] + y];
    return at;
  });
}

test('meeting in the middle settles 2^17 choices within a budget of 2^13, and finds a summand among them', () => {
  const edges = Array.from({ length: 19 }, (_, i) => [2 ** i, 1 + 2 * i * i * i]);
  expect(isIndecomposablePolygon(polygonOf(edges), 2 ** 13)).toBe(true);
  const undoing = [0, 1].map((k) => -edges[3][k] - edges[8][k] - edges[15][k]);
  expect(isIndecomposablePolygon(polygonOf([...edges, undoing]), 2 ** 20)).toBe(false);
});

test('the sums of a third long edge count against the budget', () => {
  const polygon = polygonOf([
    [1009 * 1000, 1000],
    [999, 1013 * 999],
    [-997 * 998, 998],
    [1, -1],
  ]);
  expect([700, 5000].map((budget) => isIndecomposablePolygon(polygon, budget))).toEqual([false, true]);
});

test('so do the pairs of sums, if all lie in one class', () => {
  const others = Array.from({ length: 11 }, (_, i) => [2 ** (i + 3), 1009 * (1 + 2 * i ** 3)]);
  const polygon = polygonOf([[7, 0], [4, 4 * 1009], ...others]);
  expect([1000, 10_000].map((budget) => isIndecomposablePolygon(polygon, budget))).toEqual([false, true]);
});

test('the outer terms hold every point on the boundary, however large the coordinates', () => {
  const offsets = fc.array(fc.tuple(fc.nat(5), fc.nat(5), fc.nat(3), fc.nat(3)), {
    minLength: 1,
    maxLength: 90,
    size: 'max',
  });
  fc.assert(
    fc.property(offsets, fc.constantFrom(1, 6553, 2 ** 22), (drawn, step) => {
      const points = drawn.map(([i, j, a, b]) => [i * step + a, j * step + b]);
      const [xs, ys] = [0, 1].map((k) => Int32Array.from(points, (point) => point[k]));
      const hull = convexHull(points);
      const boundary = [...points.keys()].filter((i) =>
        hull.some((from, k) => turn(from, hull[(k + 1) % hull.length], points[i]) === 0),
      );
      expect(outerTerms(xs, ys, 5 * step + 3)).toEqual(expect.arrayContaining(boundary));
    }),
    { numRuns: 300 },
  );
  const grid = [(i) => i % 10, (i) => Math.floor(i / 10)].map((at) =>
    Int32Array.from({ length: 100 }, (_, i) => at(i)),
  );
  expect(outerTerms(...grid, 9)).toHaveLength(36);
});
