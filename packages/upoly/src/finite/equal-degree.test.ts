import { primeField, RetriesExhaustedError } from '@poly/zp';
import { describe, expect, test } from 'vitest';
import { compare, fromRoots, one, product } from '../dense/arithmetic.js';
import { Modulus } from '../dense/modulus.js';
import { fields, random, text } from '../fields.fixture.js';
import { frobenius } from './distinct-degree.js';
import { equalDegree, splitAtRandom } from './equal-degree.js';
import { irreducibles } from './irreducibles.fixture.js';

describe.each(fields)('over %s', (field) => {
  test.each([
    [1, 2],
    [1, field.order > 8 ? 9 : 1],
    [3, 2],
    [4, 3],
    [5, 4],
  ])('finds factors of degree %i, %i of them', (degree, count) => {
    const factors = irreducibles(field, Array(count).fill(degree));
    const f = product(field, factors);
    expect(text(equalDegree(field, f, degree, frobenius(field, f), random).sort(compare))).toBe(
      text(factors),
    );
  });
});

test('draws that never split end in an error', () => {
  const [field] = fields;
  const modulus = new Modulus(field, product(field, irreducibles(field, [3, 3])));
  expect(() => splitAtRandom(modulus, () => one(field))).toThrow(RetriesExhaustedError);
});

test('in a large field one power splits many roots apart', () => {
  const field = primeField(2n ** 61n - 1n);
  const { vectors } = field;
  const f = fromRoots(field, vectors.fromIntegers(Array.from({ length: 60 }, (_, i) => i * i)));
  const parts = splitAtRandom(new Modulus(field, f), () => vectors.fromIntegers([12_345, 1]));
  expect(parts.length).toBeGreaterThan(10);
  expect(product(field, parts).join()).toBe(f.join());
});
