import { expect, test } from 'vitest';
import { reduceLattice, rowsSpanningShortVectors } from './lattice.js';

const basis = (...rows) => rows.map((row) => Float64Array.from(row));

test('finds a planted relation', () => {
  const weights = [918_273_645, 564_738_291, 192_837_465];
  const rows = basis(...[...weights, weights[0] - 2 * weights[2]].map((w, i) => [0, 0, 0, 0, w].with(i, 1)));
  reduceLattice(rows, 5);
  expect([...rows[0]].map(Math.abs)).toEqual([1, 0, 2, 1, 0]);
  expect(rowsSpanningShortVectors(rows, 5, 6)).toBe(1);
});

test('keeps a row whose short part is lost to rounding', () => {
  for (let large = 2 ** 26 + 1; large < 2 ** 50; large = 3 * large + 2) {
    expect(rowsSpanningShortVectors(basis([large, large + 2], [large + 1, large + 2]), 2, 1)).toBe(2);
  }
});
