import { primeField } from '@poly/zp';
import { Z } from '@poly/zp/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { kindForProduct } from './accumulator-kinds.js';
import { boxSize } from './box.js';
import { divChunks, divRemChunks, mulChunks } from './chunked.js';
import { mul } from './multiply.js';
import { pow } from './power.js';
import { build, plainMul, polynomials, shaped, spoil, withLargeQuotient } from './sparse.fixture.js';

test('every split between heap and array finds products and quotients, and refuses a spoilt dividend', () => {
  fc.assert(
    fc.property(polynomials(2, { degrees: [1, 2, 9] }), ([a, b]) => {
      fc.pre(b.length > 1);
      const good = plainMul(a, b);
      for (let first = a.variables; first >= 0 && boxSize(good.degrees, first) < 2000; first--) {
        const found = mulChunks(a, b, first, kindForProduct(a, b));
        expect([found.equals(good), found.degrees]).toEqual([true, good.degrees]);
        expect(divChunks(good, b, first).equals(a)).toBe(true);
        expect(divChunks(spoil(good, good.length - 1), b, first)).toBeUndefined();
      }
    }),
  );
});

test.each([Z, primeField(2n ** 61n - 1n), primeField(101)])(
  'thousands of terms pass through the sums over %s',
  (ring) => {
    const [a, b] = [shaped(ring, 'dense', 70, 30, 1), shaped(ring, 'dense', 2, 30, 2)];
    const good = plainMul(a, b);
    for (const first of [0, 1]) {
      expect(mulChunks(a, b, first, kindForProduct(a, b)).equals(good)).toBe(true);
      expect(divChunks(good, b, first).equals(a)).toBe(true);
      expect(divChunks(good, a, first).equals(b)).toBe(true);
    }
  },
);

test('the sums widen when a quotient outgrows its dividend', () => {
  const [a, b] = withLargeQuotient();
  expect(plainMul(divChunks(a, b, 0), b).equals(a)).toBe(true);
});

test.each([0, 1])(
  'a division gives up on a quotient that is past its allowance, or ahead of it (%i)',
  (first) => {
    const [a, b] = [shaped(Z, 'dense', 20, 9, 1), shaped(Z, 'dense', 20, 9, 2)];
    const [good, terms] = [plainMul(a, b), a.length];
    expect(divChunks(good, b, first, [terms, terms]).equals(a)).toBe(true);
    expect(divChunks(good, b, first, [terms - 1, terms - 1])).toBe('crowded');
    expect(divChunks(good, b, first, [terms / 2, 4 * terms]).equals(a)).toBe(true);
    expect(divChunks(mul(a, pow(b, 8)), pow(b, 8), first, [1, terms]).equals(a)).toBe(true);

    const powers = (count, exponent) => Array.from({ length: count }, (_, i) => [1, [exponent(i)]]);
    const divisor = build(
      Z,
      1,
      powers(50, (i) => i),
    );
    const early = build(Z, 1, [...powers(50, (i) => 5000 + i), ...powers(20, (i) => 200 * i)]);
    expect(divChunks(mul(early, divisor), divisor, first, [1, early.length])).toBe('crowded');
  },
);

test('zero leaves no quotient and no remainder', () => {
  const b = shaped(Z, 'dense', 2, 9, 2);
  expect(divRemChunks(b.constant(0), b).map(({ length }) => length)).toEqual([0, 0]);
});
