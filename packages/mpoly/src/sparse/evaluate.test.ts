import { Z } from '@poly/zp/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { evaluate, evaluateIn, valueAt } from './evaluate.js';
import { build, polynomials, rings, termsOf } from './sparse.fixture.js';

test('a value is the sum of the values of the terms, in one step or in two', () => {
  const cases = fc.oneof(
    polynomials(1, { over: rings.slice(1) }),
    polynomials(1, { over: [Z], degrees: [9] }),
  );
  fc.assert(
    fc.property(cases, ([f]) => {
      const { ring } = f;
      const point = f.degrees.map((_, v) => ring.fromInteger(7 - 3 * v));
      const expected = termsOf(f)
        .map(([c, exponents]) =>
          exponents.reduce((x, e, v) => ring.mul(x, ring.pow(point[v], e)), ring.fromInteger(c)),
        )
        .reduce((a, b) => ring.add(a, b));
      expect(valueAt(f, point)).toBe(expected);
      expect(valueAt(evaluateIn(f, 0, point[0]), point)).toBe(expected);
    }),
  );
});

test('variables without a value stay', () => {
  const f = build(Z, 2, [
    [1, [2, 1]],
    [-4, [0, 1]],
    [5, [1, 0]],
  ]);
  expect(termsOf(evaluate(f, [2, undefined]))).toEqual([[10n, [0, 0]]]);
  expect(termsOf(evaluate(f, [undefined, 0]))).toEqual([[5n, [1, 0]]]);
});
