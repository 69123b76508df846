import { InvalidArgumentError, primeField, TimeoutError } from '@poly/zp';
import { expect, test } from 'vitest';
import * as upoly from './index.js';
import { swinnertonDyer } from './integers/integers.fixture.js';

const { from } = upoly.UnivariatePolynomial;
const over2 = (...coefficients) => from(coefficients, primeField(2));

test.each(['auto', 'zassenhaus', 'van-hoeij'])('factors over Z by %s', (method) => {
  const f = from([0, -6])
    .mul(from([-1, 0, 0, 0, 1]))
    .mul(from([1, 1]));
  expect(String(upoly.factor(f, { method }))).toBe('-6*(x - 1)*x*(x + 1)^2*(x^2 + 1)');
});

test.each(['auto', 'cantor-zassenhaus', 'berlekamp'])('factors over a field by %s', (method) => {
  expect(String(upoly.factor(from([2, 0, 0, 0, 2], primeField(5)), { method, seed: 3 }))).toBe(
    '2*(x^2 + 2)*(x^2 + 3)',
  );
});

test('zero, constants and units', () => {
  expect([from([]), from([-1]), from([-1, -1]), over2()].map((f) => String(upoly.factor(f)))).toEqual([
    '0',
    '-1',
    '-(x + 1)',
    '0',
  ]);
  expect(
    [from([]), from([2]), from([2, 2]), from([1, 2, 1]), over2(), over2(1, 1, 1)].map((f) =>
      upoly.isIrreducible(f),
    ),
  ).toEqual([false, false, true, false, false, true]);
});

test('the stages alone', () => {
  const f = over2(1, 0, 0, 0, 0, 0, 0, 1);
  expect(String(upoly.factorSquareFree(f.pow(2).mul(over2(0, 1))))).toBe('x*(x^7 + 1)^2');
  const parts = upoly.factorDistinctDegree(f);
  expect(parts.map(({ degree, product }) => [degree, product.degree])).toEqual([
    [1, 1],
    [3, 6],
  ]);
  expect(upoly.factorEqualDegree(parts[1].product, 3).map(String)).toEqual(['x^3 + x + 1', 'x^3 + x^2 + 1']);
  expect(() => upoly.factorEqualDegree(f, 3)).toThrow(InvalidArgumentError);
  expect(() => upoly.factorDistinctDegree(f.pow(2))).toThrow(InvalidArgumentError);
  expect(() => upoly.factorDistinctDegree(over2())).toThrow(InvalidArgumentError);
  expect(() => upoly.factor(f, { method: 'van-hoeij' })).toThrow(InvalidArgumentError);
});

test('roots', () => {
  expect(upoly.roots(from([0, -4, 0, 1]).mul(from([1, 2])))).toEqual([-2n, 0n, 2n]);
  expect(upoly.roots(from([1, 0, 1], primeField(13)))).toEqual([5, 8]);
  expect(() => upoly.roots(from([]))).toThrow(InvalidArgumentError);
});

test('an exponential search obeys the time limit', () => {
  const f = from(swinnertonDyer([2, 3, 5, 7, 11, 13, 17]));
  expect(() => upoly.factor(f, { method: 'zassenhaus', timeout: 100 })).toThrow(TimeoutError);
});
