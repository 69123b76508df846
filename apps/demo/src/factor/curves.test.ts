import { parse } from '@poly/factor';
import { expect, test } from 'vitest';
import { canTrace, trace } from './curves.js';

test('the points in the window lie on the curve, and go all round it', () => {
  const points = trace(parse('(x - 1)^2 + 4 y^2 - 1'), 3)
    .flat()
    .filter((point) => point.every((coordinate) => Math.abs(coordinate) <= 3));
  for (const [x, y] of points) expect((x - 1) ** 2 + 4 * y ** 2).toBeCloseTo(1, 2);
  expect(Math.min(...points.map(([x]) => x))).toBeCloseTo(0, 2);
  expect(Math.max(...points.map(([x]) => x))).toBeCloseTo(2, 2);
});

test('only real plane curves within the range of floating point are traced', () => {
  expect(canTrace([parse('x^2 - y')])).toBe(true);
  for (const f of [
    parse('x + y + z'),
    parse('x + y', { modulus: 5 }),
    parse('x + 10^400 y'),
    parse('x^1000 + y'),
  ]) {
    expect(canTrace([f])).toBe(false);
  }
});
