import { Z } from '@poly/zp/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tryDiv } from './divide.js';
import { divHashed, mulHashed } from './hashed.js';
import { build, plainMul, polynomials, spoil } from './sparse.fixture.js';

test('finds products and quotients, and refuses a spoilt dividend', () => {
  fc.assert(
    fc.property(polynomials(2), fc.nat(), ([a, b], at) => {
      fc.pre(b.length > 1);
      const good = plainMul(a, b);
      expect(mulHashed(a, b).equals(good)).toBe(true);
      expect(divHashed(good, b, (terms) => terms <= 1000).equals(a)).toBe(true);
      const bad = spoil(good, at % good.length);
      if (bad.degrees.every((degree, v) => degree === good.degrees[v]))
        expect(divHashed(bad, b, (terms) => terms <= 1000)).not.toBeTypeOf('object');
    }),
    { numRuns: 300 },
  );
});

test('monomials that cancel in the dividend take their turn, until there are too many', () => {
  const difference = (k) =>
    build(Z, 2, [
      [1, [k, 0]],
      [-1, [0, k]],
    ]);
  expect(divHashed(difference(40), difference(1), (terms) => terms <= 1000).length).toBe(40);
  expect(divHashed(difference(400), difference(1), (terms) => terms <= 1000)).toBe('crowded');
  expect(divHashed(difference(40), difference(1), (terms) => terms <= 39)).toBe('crowded');
  expect(tryDiv(difference(400), difference(1)).length).toBe(400);
});
