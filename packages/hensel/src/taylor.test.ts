import { randomPolynomial, uniformMonomial } from '@poly/generators';
import { taylorCoefficients, toSparse } from '@poly/mpoly/internal';
import { Random } from '@poly/zp';
import fc from 'fast-check';
import { test } from 'vitest';
import { fromTaylorSeries, taylorSeries } from './taylor.js';

test('the series is the plain Taylor expansion, in any characteristic', () => {
  const moduli = fc.constantFrom(2n, 9n, 65_521n, 2n ** 61n - 1n);
  fc.assert(
    fc.property(moduli, fc.integer({ min: 1, max: 9 }), fc.nat(), (modulus, variables, seed) => {
      const random = new Random(seed);
      const monomial = () => uniformMonomial(random, variables, 12);
      const f = toSparse(randomPolynomial(random, { terms: 30, bits: 8, modulus, monomial }));
      const [last, alpha] = [variables - 1, f.ring.random(random)];
      const series = [...taylorSeries(f, last, alpha)];
      const plain = taylorCoefficients(f, last, alpha);
      return plain.every((c, k) => c.equals(series[k])) && fromTaylorSeries(series, last, alpha).equals(f);
    }),
  );
});
