import { randomPolynomial, uniformMonomial } from '@poly/generators';
import type { Polynomial, RingOptions } from '@poly/mpoly';
import { Random } from '@poly/zp';
import fc from 'fast-check';

export const MODULI = [undefined, 2, 3, 65_521, 2n ** 61n - 1n, '3^2'];

/** A source of small random polynomials in the same variables. */
export function drawers(
  modulus: RingOptions['modulus'],
  mostVariables: number,
  highestDegree: number,
): fc.Arbitrary<() => Polynomial> {
  return fc
    .tuple(fc.integer({ min: 1, max: mostVariables }), fc.constantFrom(1, 10, 90), fc.nat())
    .map(([variables, bits, seed]) => {
      const random = new Random(seed);
      return () => {
        const degree = 1 + random.below(highestDegree);
        const monomial = (): number[] => uniformMonomial(random, variables, degree);
        return randomPolynomial(random, { terms: 1 + random.below(6), bits, modulus, monomial });
      };
    });
}
