import { LimitError } from '@poly/zp';
import { Z } from '@poly/zp/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { add, shift, sub } from './add.js';
import { build, polynomials, termsOf } from './sparse.fixture.js';
import { Sparse } from './sparse.js';

test('terms are sorted, merged and freed of zeros', () => {
  const f = build(Z, 2, [
    [1, [0, 5]],
    [2, [1, 0]],
    [3, [0, 5]],
    [7, [3, 3]],
    [-7, [3, 3]],
    [0, [9, 9]],
  ]);
  expect(termsOf(f)).toEqual([
    [2n, [1, 0]],
    [4n, [0, 5]],
  ]);
});

test('terms descend, and degrees agree with the unpacked exponents', () => {
  fc.assert(
    fc.property(polynomials(1), ([f]) => {
      const rows = termsOf(f).map(([, exponents]) => exponents);
      for (let i = 1; i < rows.length; i++) {
        const v = rows[i].findIndex((e, k) => e !== rows[i - 1][k]);
        expect(rows[i][v]).toBeLessThan(rows[i - 1][v]);
        expect(f.layout.firstDifferences(f.monomials)[i]).toBe(v);
      }
      expect(f.degrees).toEqual(rows[0].map((_, v) => Math.max(...rows.map((row) => row[v]))));
      expect(f.lowDegrees).toEqual(rows[0].map((_, v) => Math.min(...rows.map((row) => row[v]))));
      expect(f.totalDegree).toBe(Math.max(...rows.map((row) => row.reduce((a, b) => a + b))));
    }),
  );
});

test('a total degree is right where every field of a word is full', () => {
  for (let variables = 1; variables <= 31; variables++) {
    for (let bits = 1; variables * 2 ** bits < 2 ** 31; bits++) {
      const exponents = new Array(variables).fill(2 ** bits - 1);
      expect(Sparse.term(Z, 1, exponents).totalDegree).toBe(variables * (2 ** bits - 1));
    }
  }
});

test('a sum holds the terms of both operands, and subtraction undoes it', () => {
  fc.assert(
    fc.property(polynomials(2), ([a, b]) => {
      expect(add(a, b).equals(build(a.ring, a.variables, [...termsOf(a), ...termsOf(b)]))).toBe(true);
      expect(sub(add(a, b), b).equals(a)).toBe(true);
    }),
  );
});

test('an exponent never wraps', () => {
  const f = build(Z, 8, [[1, [3, 0, 0, 0, 0, 0, 0, 3]]]);
  expect(shift(f, [0, 0, 0, 0, 0, 0, 0, 2 ** 29]).exponents(0)).toEqual([3, 0, 0, 0, 0, 0, 0, 2 ** 29 + 3]);
  expect(() => shift(f, [2 ** 30 - 3, 0, 0, 0, 0, 0, 0, 0])).toThrow(LimitError);
});

test('a sample spreads evenly over the terms', () => {
  const f = build(
    Z,
    1,
    Array.from({ length: 1000 }, (_, i) => [1, [i]]),
  );
  const expected = Array.from({ length: 300 }, (_, i) => 999 - Math.floor((i * 1000) / 300));
  expect([Array.from(f.sample(300).column(0)), f.sample(1000)]).toEqual([expected, f]);
});
