import fc from 'fast-check';
import { expect, test } from 'vitest';
import { termsByClass } from './grading.js';
import { splitProduct } from './multiply.js';
import { plainMul, polynomials, rings, shaped, shapes } from './sparse.fixture.js';

function check(a, b, classes, most) {
  const grading = { classes, variables: Math.min(most, a.variables) };
  const f = plainMul(a, b);
  const classOf = (term) =>
    f
      .exponents(term)
      .slice(0, grading.variables)
      .reduce((sum, exponent, v) => sum + (2 * v + 1) * exponent, 0) % classes;
  const { order, ends } = termsByClass(f, grading);
  const product = splitProduct(a, b, grading);
  for (let grade = 0; grade < classes; grade++) {
    const expected = f.filter((term) => classOf(term) === grade);
    expect(f.select(order.subarray(ends[grade - 1] ?? 0, ends[grade])).equals(expected)).toBe(true);
    expect(product.part(grade).equals(expected)).toBe(true);
  }
}

test('a class of a product has the terms of the schoolbook product that lie in it', () => {
  const [classes, variables] = [fc.integer({ min: 2, max: 7 }), fc.integer({ min: 1, max: 5 })];
  fc.assert(
    fc.property(polynomials(2), classes, variables, ([a, b], classes, variables) => {
      fc.pre(!a.isZero && !b.isZero);
      check(a, b, classes, variables);
    }),
  );
});

test.each(rings)('long operands of every shape over %s', (ring) => {
  for (const [shape, bits] of shapes)
    check(...[1, 2].map((seed) => shaped(ring, shape, 8, bits, seed)), 3, 2);
});
