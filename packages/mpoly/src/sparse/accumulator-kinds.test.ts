import { Random } from '@poly/zp';
import { Z } from '@poly/zp/internal';
import { expect, test } from 'vitest';
import { kindForProduct } from './accumulator-kinds.js';
import { scale, shift, sum } from './add.js';
import { divChunks, mulChunks } from './chunked.js';
import { divHashed } from './hashed.js';
import { build, extensions, plainMul, shaped } from './sparse.fixture.js';

test.each(extensions)('sums in %s equal those of shifted multiples', (field) => {
  const random = new Random(1);
  const [a, b] = [3, 25].map((degree) => {
    const f = shaped(Z, 'dense', degree, 20, degree);
    return f.withCoefficients(field.pack(Array.from(f.coefficients, () => field.random(random))), field);
  });
  const good = sum(Array.from(a.coefficients, (c, i) => shift(scale(b, c), a.exponents(i))));
  expect(mulChunks(a, b, 0, kindForProduct(a, b)).equals(good)).toBe(true);
  expect(divChunks(good, a, 1).equals(b)).toBe(true);
  expect(divHashed(good, b, (terms) => terms <= 1000).equals(a)).toBe(true);
});

test('sums stay exact when every coefficient is as large as its size allows', () => {
  for (let bits = 20n; bits < 70n; bits++) {
    const f = build(
      Z,
      1,
      Array.from({ length: 64 }, (_, i) => [(1n << bits) - 1n, [i]]),
    );
    const square = plainMul(f, f);
    expect(mulChunks(f, f, 0, kindForProduct(f, f)).equals(square)).toBe(true);
    expect(divChunks(square, f, 0).equals(f)).toBe(true);
  }
});

test.each([10, 40])(
  'no sum is lost when long operands of %i bits put every product in a new slot',
  (bits) => {
    const random = new Random(bits);
    const [a, b] = [
      [140, 600],
      [300, 1],
    ].map(([length, step]) =>
      build(
        Z,
        1,
        Array.from({ length }, (_, i) => [1n + random.bigBelow(1n << BigInt(bits)), [step * i]]),
      ),
    );
    const good = plainMul(a, b);
    expect(mulChunks(a, b, 0, kindForProduct(a, b)).equals(good)).toBe(true);
    expect(divChunks(good, b, 0).equals(a)).toBe(true);
  },
);
