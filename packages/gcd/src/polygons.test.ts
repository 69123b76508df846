import { parseSparse, toSparse } from '@poly/mpoly/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { drawers } from './gcd.fixture.js';
import { shareNoEdge } from './polygons.js';

test('slopes that differ by one part in 10^18 are told apart', () => {
  const [a, b] = ['x^1000000000*y^999999999 + 1', 'x^999999999*y^999999998 + 1'].map((f) =>
    parseSparse(f, ['x', 'y']),
  );
  expect(shareNoEdge(a, b, 0, 1)).toBe(true);
});

test('a common factor in either variable shows as an edge', () => {
  fc.assert(
    fc.property(drawers(undefined, 3, 9), (draw) => {
      const [g, a, b] = [draw(), draw(), draw()];
      const { degrees, lowDegrees } = toSparse(g);
      fc.pre(degrees.length > 1 && [0, 1].some((v) => degrees[v] > lowDegrees[v]) && !a.mul(b).isZero);
      expect(shareNoEdge(toSparse(g.mul(a)), toSparse(g.mul(b)), 0, 1)).toBe(false);
    }),
  );
});
