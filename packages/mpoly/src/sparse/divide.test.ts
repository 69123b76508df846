import { DivisionByZeroError, Field, InexactDivisionError, primeField } from '@poly/zp';
import { Z } from '@poly/zp/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { add } from './add.js';
import { boxSize } from './box.js';
import { divChunks, divExact, divRem, tryDiv } from './divide.js';
import { divKronecker } from './kronecker.js';
import { mul } from './multiply.js';
import { build, polynomials, termsOf } from './sparse.fixture.js';

test('division undoes multiplication', () => {
  fc.assert(fc.property(polynomials(2), ([a, b]) => divExact(mul(a, b), b).equals(a)));
});

test('every method finds the quotient, and refuses a spoilt dividend', () => {
  fc.assert(
    fc.property(polynomials(2, { degrees: [1, 2, 9] }), ([a, b]) => {
      fc.pre(b.length > 1);
      const good = mul(a, b);
      const bad = add(good, good.constant(a.ring.one));
      for (let first = a.variables; first >= 0 && boxSize(good.degrees, first) < 2000; first--) {
        expect(divChunks(good, b, first).equals(a)).toBe(true);
        expect(divChunks(bad, b, first)).toBeUndefined();
        if (first > 0 || !(a.ring instanceof Field)) continue;
        expect(divKronecker(good, b).equals(a)).toBe(true);
        expect(divKronecker(bad, b)).toBeUndefined();
      }
    }),
  );
});

test('a = q·b + r, and no term of r can be reduced', () => {
  fc.assert(
    fc.property(polynomials(2, { degrees: [1, 3] }), ([a, b]) => {
      fc.pre(a.variables <= 3);
      const [q, r] = divRem(a, b);
      expect(add(mul(q, b), r).equals(a)).toBe(true);
      for (const [i, [, exponents]] of termsOf(r).entries()) {
        const reducible = exponents.every((e, v) => e >= b.exponents(0)[v]);
        expect(reducible && a.ring.tryDiv(r.coefficients[i], b.leadingCoefficient) !== undefined).toBe(false);
      }
    }),
  );
});

test('a remainder may outgrow the layout, and a quotient the doubles', () => {
  const a = build(Z, 5, [[1, [30, 0, 0, 0, 0]]]);
  const b = build(Z, 5, [
    [1, [1, 0, 0, 0, 0]],
    [-1000, [0, 0, 0, 0, 31]],
  ]);
  expect(termsOf(divRem(a, b)[1])).toEqual([[1000n ** 30n, [0, 0, 0, 0, 930]]]);
});

test('a Kronecker image that divides is not enough', () => {
  const field = primeField(101);
  // With x = y², x + y becomes a multiple of y + 1.
  const a = build(field, 2, [
    [1, [1, 0]],
    [1, [0, 1]],
  ]);
  expect(
    divKronecker(
      a,
      build(field, 2, [
        [1, [0, 1]],
        [1, [0, 0]],
      ]),
    ),
  ).toBeUndefined();
});

test('bad divisors give typed errors', () => {
  const x = build(Z, 1, [[1, [1]]]);
  expect(() => tryDiv(x, x.constant(0))).toThrow(DivisionByZeroError);
  expect(() => divExact(x, x.constant(2))).toThrow(InexactDivisionError);
});
