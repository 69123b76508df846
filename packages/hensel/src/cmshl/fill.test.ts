import { parseSparse, reduce } from '@poly/mpoly/internal';
import { primeField } from '@poly/zp';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { filled } from './fill.js';
import { randomSparse } from './random.fixture.js';

const field = primeField(31);
const read = (text, ring = field) => parseSparse(text, ['x', 'y', 'z'], ring);

test('the gaps within the degrees and the total degree become zero terms, in order', () => {
  const f = filled(read('2*x^2 + 3*x*z + 4*x + 5'));
  expect(Array.from(f.coefficients, (c, i) => [c, ...f.exponents(i)])).toEqual([
    [2, 2, 0, 0],
    [3, 1, 0, 1],
    [4, 1, 0, 0],
    [0, 0, 0, 1],
    [5, 0, 0, 0],
  ]);
});

test('filling never changes the polynomial', () => {
  let grown = 0;
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 4 }), fc.nat(), (variables, seed) => {
      const f = reduce(randomSparse({ variables, degree: 3, terms: 4 ** variables, seed }), field);
      const full = filled(f);
      if (full.length > f.length) grown++;
      expect(full.withCoefficients(full.coefficients).equals(f)).toBe(true);
    }),
  );
  expect(grown).toBeGreaterThan(10);
});

test('a sparse factor stays as it is, and so does one over a large field', () => {
  const large = primeField(2 ** 31 - 1);
  for (const f of [read('x^9*y^9 + z^9 + 1'), read('x^2 + x*z + x + 1', large)]) expect(filled(f)).toBe(f);
});
