import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mul } from './multiply.js';
import { plainMul, polynomials, rings, shaped, shapes } from './sparse.fixture.js';

test('the automatic choice equals the schoolbook product', () => {
  fc.assert(fc.property(polynomials(2), ([a, b]) => mul(a, b).equals(plainMul(a, b))));
});

test.each(rings)('long operands of every shape over %s', (ring) => {
  for (const [shape, bits] of shapes) {
    const [a, b] = [1, 2].map((seed) => shaped(ring, shape, 12, bits, seed));
    expect(mul(a, b).equals(plainMul(a, b))).toBe(true);
  }
});
