import { randomPolynomial, uniformMonomial } from '@poly/generators';
import { add, mul, Sparse, sum, toSparse } from '@poly/mpoly/internal';
import { Random } from '@poly/zp';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ProductTable } from './product-table.js';

test('a sum of products is the plain one, and a foreign monomial is refused', () => {
  const moduli = fc.constantFrom(9n, 65_521n, 2n ** 61n - 1n);
  fc.assert(
    fc.property(moduli, fc.integer({ min: 1, max: 12 }), fc.nat(), (modulus, variables, seed) => {
      const random = new Random(seed);
      const monomial = () => uniformMonomial(random, variables, 7);
      const supports = [9, 20].map((terms) =>
        toSparse(randomPolynomial(random, { terms, bits: 8, modulus, monomial })),
      );
      const { ring } = supports[0];
      const on = (f) => f.withCoefficients(ring.pack(Array.from(f.coefficients, () => ring.random(random))));
      const pairs = [0, 1, 2].map(() => supports.map(on));
      const table = new ProductTable(...supports);
      expect(table.sumOfProducts(pairs).equals(sum(pairs.map(([a, b]) => mul(a, b))))).toBe(true);
      const foreign = add(supports[1], Sparse.variable(ring, variables, 0, 100));
      expect(table.sumOfProducts([[supports[0], foreign]])).toBeUndefined();
    }),
    { numRuns: 30 },
  );
});
