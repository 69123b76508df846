import { InvalidArgumentError, Random } from '@poly/zp';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { eisenstein, expectFactors } from './factor.fixture.js';
import { factor } from './index.js';

describe.each(['cmshl', 'mtshl', 'wang', 'kshl', 'zshl'])('%s', (lifting) => {
  test('it does every lift, even of a quadratic', () => {
    const methods = new Set();
    expectFactors(['(y^2 + z^2 + 1)*x + y', '(y^2 - y*z + 2*z^2 + 3)*x + z^3'], {
      lifting,
      onStep: ({ method }) => methods.add(method),
    });
    expect([...methods]).toEqual([lifting]);
  });

  test('repeated factors, shared leading coefficients and large coefficients', () => {
    const large = `${10n ** 40n + 1n}*y*z*x^2 + ${3n ** 90n}*y^2 - 7*z^2 + x`;
    expectFactors([[large, 2], '6*y*z*x^2 + 4*y^2 + 3*z^2 + x', ['10*y*z*x^2 + 2*y^2 + 5*z^3', 3]], {
      lifting,
    });
  });

  test('random non-monic factors over Z and finite fields', () => {
    const moduli = fc.constantFrom(undefined, undefined, 2n, 3n, 9n, 65_521n, 2n ** 61n - 1n);
    const [counts, sizes] = [fc.integer({ min: 2, max: 4 }), fc.constantFrom(3, 80)];
    fc.assert(
      fc.property(moduli, counts, counts, sizes, fc.nat(), (modulus, variables, count, bits, seed) => {
        const random = new Random(seed);
        const shape = { variables, degree: 2, terms: 3, bits, modulus };
        const parts = Array.from({ length: count }, (_, tag) => eisenstein(random, shape, tag));
        const f = parts.reduce((a, b) => a.mul(b));
        expect(String(factor(f, { lifting, seed }))).toBe(String(factor(f)));
      }),
      { numRuns: 15 },
    );
  });
});

test.each(['Wang', '', null, 3])('the method %j is refused', (lifting) => {
  expect(() => factor('0', { lifting })).toThrow(InvalidArgumentError);
});
