import { primeField, Random } from '@poly/zp';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PrefixTree } from './prefix-tree.js';
import { build, termsOf } from './sparse.fixture.js';

const random = new Random(1);

function randomTerms(field, degrees, count) {
  const term = () => [1 + random.below(100), degrees.map((degree) => random.below(degree + 1))];
  return build(field, degrees.length, Array.from({ length: count }, term));
}

function check(field, f) {
  const point = f.degrees.map(() => field.random(random));
  const terms = termsOf(f);
  const values = terms.map(([, exponents]) =>
    exponents.reduce((value, e, v) => field.mul(value, field.pow(point[v], e)), field.one),
  );
  const tree = new PrefixTree(f);
  expect(tree.monomialValues(field, point)).toEqual(field.pack(values));
  expect(tree.valueAt(field, point)).toBe(field.vectors.dot(f.coefficients, field.pack(values)));
  const modulus = 1 + random.below(16_384);
  const weights = Array.from({ length: 1 + random.below(f.variables) }, () => random.below(modulus));
  const grade = ([, exponents]) => weights.reduce((sum, w, v) => sum + w * exponents[v], 0) % modulus;
  expect(tree.grades(weights, modulus)).toEqual(Int32Array.from(terms, grade));
}

test.each([2n ** 31n - 1n, 2n ** 89n - 1n])('modulo %s, it gives what the terms give one by one', (p) => {
  const degrees = fc.array(fc.constantFrom(0, 1, 3, 20, 2 ** 20), { minLength: 1, maxLength: 9 });
  fc.assert(
    fc.property(degrees, fc.integer({ min: 1, max: 300 }), (degrees, count) =>
      check(primeField(p), randomTerms(primeField(p), degrees, count)),
    ),
  );
});

test('a long polynomial has several variables in a level, and is evaluated in chunks', () => {
  const field = primeField(2 ** 31 - 1);
  const f = randomTerms(field, new Array(10).fill(4), 70_000);
  expect(new PrefixTree(f).levels.length).toBeLessThan(6);
  check(field, f);
});
