import { DivisionByZeroError, InvalidArgumentError, primeField } from '@poly/zp';
import { expect, test } from 'vitest';
import * as upoly from './index.js';
import { productOf, randomIntegers } from './integers/integers.fixture.js';

const { from } = upoly.UnivariatePolynomial;
const field = primeField(7);
const over7 = (...coefficients) => from(coefficients, field);

test('over Z', () => {
  expect(String(upoly.gcd(from([-6, 0, 6]), from([4, 4])))).toBe('2*x + 2');
  expect([upoly.content(from([4, -6])), String(upoly.primitivePart(from([4, -6])))]).toEqual([
    -2n,
    '3*x - 2',
  ]);
  expect(() => upoly.extendedGcd(from([1]), from([1]))).toThrow(InvalidArgumentError);
});

test('a resultant over Z is a product over roots', () => {
  const [roots, g] = [randomIntegers(4, 90), from(randomIntegers(7, 60))];
  const f = from(productOf(roots.map((root) => [-root, 1n])));
  const expected = g.evaluateMany(roots).reduce((a, b) => a * b);
  expect([upoly.resultant(f, g), upoly.resultant(g, f), upoly.resultant(f, 0)]).toEqual([
    expected,
    -expected,
    0n,
  ]);
});

test('over a field', () => {
  const [x, m] = [over7(0, 1), over7(1, 0, 1)];
  expect(Object.values(upoly.extendedGcd(x, m)).map(String)).toEqual(['1', '6*x', '1']);
  expect(
    [upoly.powMod(x, 7n, m), upoly.inverseMod(x, m), upoly.composeMod(m, x.add(1), m)].map(String),
  ).toEqual(['6*x', '6*x', '2*x + 1']);
  expect(String(upoly.inverseSeries(over7(1, -1), 3))).toBe('x^2 + x + 1');
  expect(String(upoly.interpolate([0, 1, 2], [1, 2, 5], field))).toBe('x^2 + 1');
  expect(String(upoly.fromRoots([1, -1], field))).toBe('x^2 + 6');
  expect(String(upoly.primitivePart(over7(1, 2)))).toBe('x + 4');
  expect(() => upoly.powMod(x, 2, over7())).toThrow(DivisionByZeroError);
  expect(() => upoly.powMod(x, -2, m)).toThrow(InvalidArgumentError);
  expect(() => upoly.interpolate([0, 1], [1], field)).toThrow(InvalidArgumentError);
});
