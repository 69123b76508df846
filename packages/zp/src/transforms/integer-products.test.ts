import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toInteger } from '../integers/integers.js';
import { mulPackedWords } from './integer-products.js';

function schoolbook(a, b) {
  const product = new Array(a.length + b.length - 1).fill(0n);
  for (const [i, x] of a.entries()) for (const [j, y] of b.entries()) product[i + j] += x * y;
  return product;
}

const polynomial = (bits) => {
  const top = (1n << BigInt(bits)) - 1n;
  return fc
    .array(fc.oneof(fc.bigInt(-top, top), fc.constantFrom(0n, -1n, top, -top)), {
      minLength: 1,
      maxLength: 15,
    })
    .filter((f) => f.at(-1) !== 0n);
};

test('it agrees with the schoolbook product, whatever the signs and sizes', () => {
  const sizes = fc.oneof(fc.integer({ min: 1, max: 200 }), fc.constantFrom(700, 20_000));
  const cases = fc
    .tuple(sizes, sizes)
    .chain(([m, n]) => fc.tuple(polynomial(m), polynomial(n), fc.constant(m + n + 5)));
  fc.assert(
    fc.property(cases, ([a, b, bits]) => {
      expect(mulPackedWords(a, b, bits)).toEqual(schoolbook(a, b).map(toInteger));
    }),
    { numRuns: 600 },
  );
});

test('it squares, and takes numbers', () => {
  const f = Float64Array.of(-(2 ** 53 - 1), 0, 7, -1);
  const exact = Array.from(f, BigInt);
  expect(mulPackedWords(f, f, 110)).toEqual(schoolbook(exact, exact).map(toInteger));
});
