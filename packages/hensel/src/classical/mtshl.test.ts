import { expect, test } from 'vitest';
import { expectPolynomials, watchStep } from '../thesis.fixture.js';
import { mtshlSolver } from './mtshl.js';

test("Tuncer's example 29", () => {
  const factors = [
    'x1^8 + 2*x1*x2^2*x4^3*x5 + 4*x1*x2^2*x3^3 + 3*x1*x2^2*x4*x5^2 + x2^2*x3*x4 - 5',
    'x1^8 + 3*x1^2*x2*x3*x4^2*x5 + 5*x1^2*x2*x3^2*x4 - 3*x4^2*x5^2 + 4*x5',
  ];
  const { errors, solutions, tally } = watchStep(mtshlSolver, factors, 4, [0, 0, 0, 0, 1]);
  expectPolynomials(errors, [
    `3*x1^10*x2*x3*x4^2 + 2*x1^9*x2^2*x4^3 + 6*x1^9*x2^2*x4 + 12*x1^3*x2^3*x3^4*x4^2 + 10*x1^3*x2^3*x3^2*x4^4 +
     12*x1^3*x2^3*x3*x4^5 - 6*x1^8*x4^2 + 30*x1^3*x2^3*x3^2*x4^2 + 27*x1^3*x2^3*x3*x4^3 + 3*x1^2*x2^3*x3^2*x4^3 +
     4*x1^8 - 24*x1*x2^2*x3^3*x4^2 - 18*x1*x2^2*x4^5 - 15*x1^2*x2*x3*x4^2 + 16*x1*x2^2*x3^3 - 20*x1*x2^2*x4^3 -
     6*x2^2*x3*x4^3 + 36*x1*x2^2*x4 + 4*x2^2*x3*x4 + 30*x4^2 - 20`,
    `3*x1^9*x2^2*x4 - 3*x1^8*x4^2 + 15*x1^3*x2^3*x3^2*x4^2 + 9*x1^3*x2^3*x3*x4^3 - 12*x1*x2^2*x3^3*x4^2 -
     6*x1*x2^2*x4^5 - 18*x1*x2^2*x4^3 - 3*x2^2*x3*x4^3 + 12*x1*x2^2*x4 + 15*x4^2`,
  ]);
  expectPolynomials(solutions, [
    ['2*x1*x2^2*x4^3 + 6*x1*x2^2*x4', '3*x1^2*x2*x3*x4^2 - 6*x4^2 + 4'],
    ['3*x1*x2^2*x4', '-3*x4^2'],
  ]);
  // The largest systems have 3 and then 2 unknowns, and each equation takes one image to spare.
  expect(tally).toEqual({ images: 7, diophantineCalls: 2, retries: 0 });
});

test('BSDiophant finds the monomials that a bad point hides', () => {
  const factors = ['x1^3 + (x4 - 2)*(x2*x3 + x3^2 + x2^3)*x1 + x3', 'x1^2 + (x4 - 2)^2*x2 + x3*x4'];
  expect(watchStep(mtshlSolver, factors, 3, [0, 0, 0, 2]).tally.retries).toBe(2);
});
