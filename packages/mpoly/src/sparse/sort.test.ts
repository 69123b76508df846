import { Random } from '@poly/zp';
import { expect, test } from 'vitest';
import { Layout } from './layout.js';
import { descendingOrder } from './sort.js';

test.each([
  [3, 9, 20],
  [2, 100_000, 3000],
  [30, 1, 3000],
  [12, 1000, 500],
])('sorts stably in %i variables of degree %i, on all or on some', (variables, degree, count) => {
  const [random, layout] = [new Random(1), new Layout(variables, degree)];
  const draw = () =>
    Array.from({ length: variables }, () => (random.below(4) ? 0 : random.below(degree + 1)));
  const rows = Array.from({ length: count }, draw);
  const monomials = Int32Array.from(rows.flatMap((row) => [...layout.monomial(row)]));
  for (const step of [1, 2]) {
    const counted = [...rows[0].keys()].filter((v) => v % step === 0);
    const order = [...rows.keys()].sort((i, j) =>
      counted.reduce((sign, v) => sign || rows[j][v] - rows[i][v], 0),
    );
    expect([...descendingOrder(layout, monomials, layout.mask(counted))]).toEqual(order);
  }
});

test('words that are in order already still part the runs of the later ones', () => {
  const [random, layout] = [new Random(2), new Layout(2, 2 ** 29)];
  const rows = Array.from({ length: 500 }, (_, i) => [9 - Math.floor(i / 50), random.below(1000)]);
  const order = [...rows.keys()].sort((i, j) => rows[j][0] - rows[i][0] || rows[j][1] - rows[i][1]);
  expect([...descendingOrder(layout, Int32Array.from(rows.flat()))]).toEqual(order);
});
