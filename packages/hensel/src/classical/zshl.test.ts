import { primeField } from '@poly/zp';
import { test } from 'vitest';
import { emptyTally } from '../lift.js';
import { expectPolynomials, lastStage } from '../thesis.fixture.js';
import { zshlStep } from './zshl.js';

// The example names 2 as the value of x2, but iterates from 3. Both work.
test.each([2, 3])("Tuncer's example 26, from x2 = %i", (alpha) => {
  const stages = [
    ['x1 - x2', 'x1^2 - (x2^2 + 6)*x1 + x2'],
    ['x1 - x2*x3^2', 'x1^2 - x3*(x2^2 + 6)*x1 + x2'],
  ];
  for (const [i, factors] of stages.entries()) {
    const { stage, starts } = lastStage(factors, i + 1, [0, alpha, 1], primeField(31));
    expectPolynomials(zshlStep(stage, starts, emptyTally()), factors);
  }
});
