import { expect, test } from 'vitest';
import { wangSolver } from '../diophantine/wang.js';
import { expectPolynomials, watchStep } from '../thesis.fixture.js';
import { kshlSolver } from './kshl.js';

const factors = ['x1^5 + 3*x1^2*x2*x3^2 - 7*x1^4 - 4*x1*x3 + 1', 'x1^5 + x1^2*x2*x3 - 7*x3^4 - 6'];

test.each([
  ["18, by Wang's solver", wangSolver],
  ['27, by KSHL', kshlSolver],
])("Tuncer's example %s", (_, solver) => {
  const { errors, solutions, tally } = watchStep(solver, factors, 2, [0, 5, 2]);
  expectPolynomials(errors, [
    '13*x1^7*x2 - 7*x1^6*x2 - 4*x1^6 + 36*x1^4*x2^2 - 224*x1^5 + 1568*x1^4 - 16*x1^3*x2 - 4103*x1^2*x2 + 2264*x1 - 224',
    '3*x1^7*x2 + 6*x1^4*x2^2 - 168*x1^5 + 1176*x1^4 - 2370*x1^2*x2 + 1344*x1 - 168',
    '-56*x1^5 + 392*x1^4 - 672*x1^2*x2 + 448*x1 - 56',
    '-7*x1^5 + 49*x1^4 - 84*x1^2*x2 + 56*x1 - 7',
  ]);
  // Example 18 prints the first of the first pair twice. Example 27 has both right.
  expectPolynomials(solutions, [
    ['12*x1^2*x2 - 4*x1', 'x1^2*x2 - 224'],
    ['3*x1^2*x2', '-168'],
    ['0', '-56'],
    ['0', '-7'],
  ]);
  expect(tally.diophantineCalls).toBe(solver === kshlSolver ? 4 : 10);
});
