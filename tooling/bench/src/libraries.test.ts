import { expect, it } from 'vitest';
import { judge } from './libraries.js';

const input = { text: '2*x^4*y - 4*x^3*y^2 + 2*x^2*y^3', factorCount: 5 };

it.each([
  ['2*x^2*y*(x - y)^2', 'complete'],
  ['-y * (2y - 2x) * (x * (x - y)) * x', 'complete'],
  ['2y(x*(y - x))^2', 'complete'],
  ['2*x^2*y*(x^2 - 2*x*y + y^2)', 'incomplete'],
  ['2*x*y*(x - y)*(x*(x - y - 1) + x)', 'incomplete'],
  [input.text, 'incomplete'],
  ['x^2*y*(x - y)^2', 'wrong'],
  ['2*x^2*sqrt(y^2)*(x - y)^2', 'no polynomial'],
])('judges %s as %s', (product, verdict) => {
  expect(judge(input, product)).toBe(verdict);
});
