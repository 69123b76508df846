import { circulantMatrix, determinant, toeplitzHalves, toeplitzMatrix } from '@poly/generators';
import { Random } from '@poly/zp';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { eisenstein, expectFactors } from './factor.fixture.js';
import { factor, LimitError, parse, TimeoutError } from './index.js';

test.each([
  ['0', '0'],
  ['-12', '-12'],
  ['-3/4', '-3/4'],
  ['-6x^3*y', '-6*x^3*y'],
  ['6x^2 - 6y^2', '6*(x - y)*(x + y)'],
  ['-x^2 + 1', '-(x - 1)*(x + 1)'],
  ['x^2/4 - y^2/9', '1/36*(3*x - 2*y)*(3*x + 2*y)'],
  ['x^2 + y^2', 'x^2 + y^2'],
  ['x^4 + 4y^4', '(x^2 - 2*x*y + 2*y^2)*(x^2 + 2*x*y + 2*y^2)'],
  ['x^3 + y^3 + z^3 - 3*x*y*z', '(x + y + z)*(x^2 - x*y - x*z + y^2 - y*z + z^2)'],
  ['x*(x*y + x + y + 1)^3', 'x*(x + 1)^3*(y + 1)^3'],
])('%s is %s', (text, expected) => {
  const result = factor(text);
  expect(String(result)).toBe(expected);
  expect(parse(expected).equals(text)).toBe(true);
});

test('a result has a unit, factors, JSON and LaTeX', () => {
  const result = factor('6(x - y)(x + y)^2');
  expect(result.unit).toBe(6n);
  expect(JSON.parse(JSON.stringify(result))).toEqual({
    variables: ['x', 'y'],
    unit: '6',
    factors: [
      { factor: 'x - y', multiplicity: 1 },
      { factor: 'x + y', multiplicity: 2 },
    ],
  });
  expect(result.toLatex()).toBe('6 \\left(x - y\\right) \\left(x + y\\right)^{2}');
});

test('a factor is normalized in the order of its polynomial', () => {
  expect(String(factor('x^2 - y^4', { order: 'deglex' }))).toBe('-(y^2 - x)*(y^2 + x)');
  expect(String(factor('x + 2y^2', { order: 'deglex', modulus: 5 }))).toBe('2*(y^2 + 3*x)');
});

describe('worked examples', () => {
  test.each([
    ['Tuncer 2017, example 7', ['2*x + 5', '6*x^2 - 10*x + 7']],
    [
      'example 13',
      [
        '3*x1^3*x3 + 2*x2^3 + 4*x1 + 4',
        '3*x1*x2*x3^3 + 4*x3^4 + 3',
        '3*x1^3*x3^2 + 2*x2*x3^4 + 3*x1^2*x2^2 + 3',
      ],
    ],
    [
      'examples 18 and 27',
      ['x1^5 + 3*x1^2*x2*x3^2 - 7*x1^4 - 4*x1*x3 + 1', 'x1^5 + x1^2*x2*x3 - 7*x3^4 - 6'],
    ],
    ['example 26', ['x1 - x2*x3^2', 'x1^2 - x3*(x2^2 + 6)*x1 + x2']],
    [
      'example 29',
      [
        'x1^8 + 2*x1*x2^2*x4^3*x5 + 4*x1*x2^2*x3^3 + 3*x1*x2^2*x4*x5^2 + x2^2*x3*x4 - 5',
        'x1^8 + 3*x1^2*x2*x3*x4^2*x5 + 5*x1^2*x2*x3^2*x4 - 3*x4^2*x5^2 + 4*x5',
      ],
    ],
    [
      'Chen and Monagan 2023',
      [
        '(2*x2^2*x3^3 + 4)*x1^8 + (4*x2^2*x3^3 + 22*x2^2*x4^3 + 1452*x2^2*x4)*x1 + x2^2*x3*x4 - 4*x3',
        '(3*x2 + 39*x4 + 3*x3)*x1^8 + (5*x2*x3^2*x4 + 33*x2*x3*x4^2)*x1^2 - 363*x4^2 + 44',
      ],
    ],
  ])('%s', (_, parts) => expectFactors(parts));
});

describe('the determinants of Tuncer 2017, tables 1.1 and 1.2', () => {
  const sizes = (f) =>
    factor(f)
      .factors.map(({ factor }) => factor.termCount)
      .sort((a, b) => a - b);

  test.each([
    [7, 427, [30, 56]],
    [8, 1628, [167, 167]],
    [9, 6090, [153, 294]],
    [10, 23_797, [931, 931]],
  ])('Toeplitz %i', (size, terms, expected) => {
    const f = determinant(toeplitzMatrix(size, true));
    const [symmetric, skew] = toeplitzHalves(size, true);
    expect(symmetric.mul(skew).equals(f)).toBe(true);
    expect([f.termCount, sizes(f)]).toEqual([terms, expected]);
  });

  test.each([
    [7, 246, [7, 924]],
    [8, 810, [8, 8, 20, 86]],
    [9, 2704, [9, 45, 1005]],
    [10, 7492, [10, 10, 715, 715]],
  ])('circulant %i', (size, terms, expected) => {
    const f = determinant(circulantMatrix(size, true));
    expect([f.termCount, sizes(f)]).toEqual([terms, expected]);
  });
});

test('products of known irreducibles come apart, whatever the seed', () => {
  const shape = fc.record({
    variables: fc.integer({ min: 2, max: 6 }),
    degree: fc.integer({ min: 1, max: 4 }),
    terms: fc.integer({ min: 1, max: 6 }),
    bits: fc.constantFrom(1, 8, 100),
  });
  const multiplicities = fc.array(fc.constantFrom(1, 1, 1, 2, 3), { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(shape, multiplicities, fc.nat(), (shape, multiplicities, seed) => {
      const random = new Random(seed);
      expectFactors(
        multiplicities.map((e, i) => [eisenstein(random, shape, i), e]),
        { seed },
      );
    }),
  );
});

test('contents, factors in some of the variables, and powers of variables', () => {
  expectFactors(['y^3 + z + 1', ['z^3 + z + 1', 2], 'x^3*y + z^3 + x', 'x^3 + y^3*z^3 + 2']);
  expectFactors(['x^2 - y*z', 'x^2 + y*z', 'x^4 + y^2*z^2', 'x^6 + y^6 + z^6 + 1']);
  expectFactors([['x + y + 1', 40], 'x^3 + y^3 + 2']);
});

test('sparse inputs of high degree get a cheap answer where there is one', () => {
  expectFactors(['x^1000000*y + x^999999*z + y*z + 1']);
  expectFactors(['y - x^500000000 - 1', 'y + x^400000000 + x']);
  expectFactors(['y^5 + x^1000000000*y + z^999999999 + x*z + 1']);
  expectFactors(['x^277*z^2 + x*y^5 + 7', 'x^300*y^3 + y^301*z + z^111 + 1']);
  expectFactors([['x^50000 + y^3 + x*y + 1', 2]]);
  expect(factor('x^32768 - 1').factors).toHaveLength(16);
  expect(() => factor('x^1000000000 + y^999999999*x + y + 2*x^5')).toThrow(LimitError);
});

test.each(['onStep', 'onProgress', 'onNotice'])('%s must be a function', (name) => {
  expect(() => factor('x', { [name]: 3 })).toThrow(`${name} must be a function`);
});

test('a time limit stops the work, and the next call is unharmed', () => {
  const f = determinant(circulantMatrix(8));
  expect(() => factor(f, { timeout: 0 })).toThrow(TimeoutError);
  expect(factor(f).factors).toHaveLength(4);
});
