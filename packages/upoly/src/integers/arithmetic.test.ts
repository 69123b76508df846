import { expect, test } from 'vitest';
import { KRONECKER } from '../thresholds.js';
import { addScaledIntegers, divideIntegers, log2, mulIntegers } from './arithmetic.js';
import { integers, productOf, randomIntegers } from './integers.fixture.js';

const schoolbook = (a, b) =>
  a.reduce((sum, c, i) => addScaledIntegers(sum, c, [...new Array(i).fill(0n), ...b]), []);

test.each([0, 3, KRONECKER - 2, KRONECKER - 1, 100])('multiplies and divides at degree %i', (degree) => {
  const extreme = new Array(degree + 1).fill(1n - 2n ** 64n);
  for (const [a, b] of [
    [randomIntegers(degree, 1), randomIntegers(77, 1)],
    [randomIntegers(degree, 1100), randomIntegers(50, 9)],
    [extreme, extreme],
  ]) {
    const product = mulIntegers(a, b);
    expect(product).toEqual(schoolbook(a, b));
    expect(divideIntegers(product, a)).toEqual(b);
    expect(divideIntegers(addScaledIntegers(product, 1n, [0n, 1n]), b)).toBeUndefined();
  }
});

test('a quotient may be far larger than the dividend', () => {
  const power = (f) => productOf(new Array(45).fill(f));
  const [a, b] = [power(integers(-1, 0, 0, 0, 0, 0, 0, 1)), power(integers(-1, 1))];
  expect(divideIntegers(a, b)).toEqual(power(new Array(7).fill(1n)));
});

test('logarithms pass the range of a double', () => {
  expect(log2(-3n << 5000n)).toBeCloseTo(5000 + Math.log2(3), 8);
});
