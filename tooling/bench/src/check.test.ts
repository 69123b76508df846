import { parse } from '@poly/factor';
import { describe, expect, it } from 'vitest';
import { findFault } from './check.js';
import { factorProduct, gcdOfMultiples } from './families.js';
import type { Answer, Problem } from './problem.js';

const read = (text: string) => parse(text, { variables: ['x', 'y'] });
const answer = (...texts: string[]): Answer => texts.map((text) => [read(text), 1]);

describe('a factorization', () => {
  const problem = factorProduct([read('x^2 - y^2'), read('2x + 2')]);
  const right = answer('2', 'x - y', 'x + y', 'x + 1');
  const unfinished = answer('2', 'x^2 - y^2', 'x + 1');

  it('passes in any order and with any signs', () => {
    expect(findFault(problem, right, answer('x + 1', 'x + y', 'y - x'))).toBeUndefined();
  });

  it('fails with another product', () => {
    expect(findFault(problem, answer('-2', 'x - y', 'x + y', 'x + 1'))).toMatch(/multiply/);
  });

  it('fails if it joins known factors', () => {
    expect(findFault(problem, answer('2', 'x - y', '(x + y)(x + 1)'))).toMatch(/reducible/);
  });

  it('fails if the known count or the reference has more factors', () => {
    expect(findFault({ ...problem, factorCount: 3 }, unfinished)).toMatch(/2 factors, not 3/);
    expect(findFault(problem, unfinished, right)).toMatch(/reference/);
  });
});

it('rejects a GCD that is too large or too small', () => {
  const problem = gcdOfMultiples(read('x + y'), read('2x'), read('2y'));
  expect(findFault(problem, answer('2x + 2y'), answer('2x + 2y'))).toBeUndefined();
  expect(findFault(problem, answer('x^2 + x*y'))).toMatch(/divide/);
  expect(findFault(problem, answer('2'))).toMatch(/misses/);
  expect(findFault(problem, answer('x + y'), answer('2x + 2y'))).toMatch(/reference/);
});

it.each([
  ['mul', 'x + y', 'x^2 - y^2'],
  ['divide', 'x^2 - y^2', 'x + y'],
] as const)('rejects a wrong result of %s', (operation, first, result) => {
  const problem: Problem = { operation, inputs: [read(first), read('x - y')] };
  expect(findFault(problem, answer(result))).toBeUndefined();
  expect(findFault(problem, answer(`${result} + 1`))).toMatch(/not the/);
});
