import { randomPolynomial, uniformMonomial } from '@poly/generators';
import { parse } from '@poly/mpoly';
import { Random } from '@poly/zp';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { gcd } from './index.js';

test.each([
  ['0', '0', '0'],
  ['0', '-6x', '6*x'],
  ['12', '18x + 6', '6'],
  ['6x^2 - 6y^2', '4x + 4y', '2*x + 2*y'],
  ['x^2/2 - 1/2', '3x/4 + 3/4', 'x + 1'],
  ['x^3*y*(z + 1)', 'x*y^2*(w + 1)', 'x*y'],
  ['(x^1000000 + z)*(z + 1)', '(x^999999*z + 1)*(z + 1)', 'z + 1'],
  ['(y + 1)*(x*y + 1)^2*(x + y)', '(y + 1)*(x*y + 1)*(x + y)^2', String(parse('(y + 1)*(x*y + 1)*(x + y)'))],
])('gcd(%s, %s) is %s', (a, b, expected) => {
  expect(String(gcd(a, b))).toBe(expected);
});

test.each([undefined, 2, 3, 65_521, 2n ** 61n - 1n, '3^2'])(
  'gcd(g·a, g·(a·b + 1)) is g modulo %s',
  (modulus) => {
    const sizes = fc.tuple(fc.integer({ min: 1, max: 5 }), fc.constantFrom(1, 10, 90), fc.nat());
    fc.assert(
      fc.property(sizes, ([variables, bits, seed]) => {
        const random = new Random(seed);
        const draw = () => {
          const degree = 1 + random.below(7);
          return randomPolynomial(random, {
            terms: 1 + random.below(6),
            bits,
            modulus,
            monomial: () => uniformMonomial(random, variables, degree),
          });
        };
        const [g, a, b] = [draw().mul(draw()), draw(), draw()];
        const found = gcd(g.mul(a), g.mul(a.mul(b).add(1)), { seed });
        expect(String(found)).toBe(String(gcd(g, '0')));
      }),
      { numRuns: 60 },
    );
  },
);
