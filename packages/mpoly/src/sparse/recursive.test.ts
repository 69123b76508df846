import fc from 'fast-check';
import { expect, test } from 'vitest';
import { add } from './add.js';
import { mul } from './multiply.js';
import {
  coefficientsIn,
  derivative,
  fromCoefficientsIn,
  fromDense,
  leadingCoefficientIn,
  toDense,
} from './recursive.js';
import { polynomials } from './sparse.fixture.js';
import { pickVariables } from './transform.js';

test('a polynomial is the sum of its coefficients times powers', () => {
  fc.assert(
    fc.property(polynomials(1), fc.nat(), ([f], seed) => {
      const v = seed % f.variables;
      const coefficients = coefficientsIn(f, v);
      expect([...coefficients.values()].every((c) => c.degrees[v] === 0)).toBe(true);
      expect(coefficients.get(f.degrees[v]).equals(leadingCoefficientIn(f, v))).toBe(true);
      expect(fromCoefficientsIn(coefficients, v).equals(f)).toBe(true);
    }),
  );
});

test('the derivative obeys the product rule', () => {
  fc.assert(
    fc.property(polynomials(2), ([a, b]) =>
      derivative(mul(a, b), 0).equals(add(mul(derivative(a, 0), b), mul(a, derivative(b, 0)))),
    ),
  );
});

test('the dense form reads back', () => {
  fc.assert(
    fc.property(polynomials(1, { degrees: [9, 1000] }), ([f]) => {
      const g = pickVariables(f, [-1, 0]);
      return fromDense(g.ring, 2, 1, toDense(g, 1)).equals(g);
    }),
  );
});
