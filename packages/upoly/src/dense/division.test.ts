import { DivisionByZeroError } from '@poly/zp';
import { describe, expect, test } from 'vitest';
import { crossovers, fields, randomPolynomial, text } from '../fields.fixture.js';
import { add, mul, truncate } from './arithmetic.js';
import { divRem, inverseSeries, quotient } from './division.js';

describe.each(fields)('over %s', (field) => {
  test.each([1, 7, crossovers(field).newton - 1, crossovers(field).newton + 1])(
    'divides by length %i',
    (n) => {
      for (const length of [0, n - 1, n, 2 * n - 1, 2 * n + 9]) {
        const [a, b] = [randomPolynomial(field, length), randomPolynomial(field, n)];
        expect(text(divRem(field, a, b))).toBe(text(field.vectors.longDivide(a, b)));
      }
    },
  );

  test('divides where the quotient and the divisor differ greatly in length', () => {
    const n = crossovers(field).newton / 2;
    const [short, long] = [randomPolynomial(field, n), randomPolynomial(field, 5 * n + 3)];
    // Whole blocks of this quotient are zero.
    const gapped = field.vectors.slice(long);
    field.vectors.copy(gapped, 2, field.vectors.zeros(4 * n));
    for (const [q, b] of [
      [short, long],
      [long, short],
      [gapped, short],
    ]) {
      const r = randomPolynomial(field, b.length - 1);
      const a = add(field, mul(field, q, b), r);
      expect(text([...divRem(field, a, b), quotient(field, a, b)])).toBe(text([q, r, q]));
    }
  });

  test.each([1, 2, 3, 17, 200])('inverts a series to %i terms', (length) => {
    const f = randomPolynomial(field, 30);
    f[0] = f[29];
    expect([...truncate(field, mul(field, f, inverseSeries(field, f, length)), length)]).toEqual([field.one]);
  });

  test('refuses a zero divisor', () => {
    expect(() => divRem(field, randomPolynomial(field, 3), field.pack([]))).toThrow(DivisionByZeroError);
    expect(() => inverseSeries(field, field.pack([field.zero, field.one]), 4)).toThrow(DivisionByZeroError);
  });
});
