import { randomPolynomial, uniformMonomial } from '@poly/generators';
import { parse } from '@poly/mpoly';
import { InvalidArgumentError, LimitError, Random } from '@poly/zp';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { liftBivariate, liftFactorization, liftMultivariate } from '../index.js';

const times = (factors) => factors.reduce((a, b) => a.mul(b));
const at = (factors, point) => factors.map((g) => g.substitute(point));

describe.each(['cmshl', 'mtshl', 'wang', 'kshl', 'zshl'])('%s', (method) => {
  const texts = [
    `(y + z)*x^2 + ${10n ** 30n + 7n}*w*x + y*z + 1`,
    '2*(y + z)*w*x + 3*z^2 + y',
    '3*x^2 + y*w^2 + z',
  ];
  const leadingCoefficients = ['y + z', '(y + z)*w', 1];

  describe.each([undefined, 101n, 2n ** 61n - 1n])('modulo %s', (modulus) => {
    const factors = texts.map((text) => parse(text, { variables: ['x', 'y', 'z', 'w'], modulus }));

    test.each([[{ z: 3, w: 5, y: 4 }], [{ w: 5 }], [{ y: 6, z: 3 }]])('it lifts %o in order', (point) => {
      const steps = [];
      const options = { method, leadingCoefficients, onStep: (step) => steps.push(step) };
      expect(liftMultivariate(times(factors), at(factors, point), point, options).map(String)).toEqual(
        factors.map(String),
      );
      const names = Object.keys(point);
      expect(steps.slice(0, names.length).map((step) => [step.method, step.variable])).toEqual(
        names.map((name) => [method, name]),
      );
      expect(steps.at(-1).terms).toEqual([5, 4, 3]);
    });
  });

  test('the first factor takes the constant, and a monomial needs no leading coefficients', () => {
    const lifted = liftMultivariate(
      '-3/4*(y^2*x + z)*(y*z*x + 2)',
      ['2x + 3', '12x + 2'],
      { y: 2, z: 6 },
      { method },
    );
    expect(lifted.map(String)).toEqual(['-3/4*x*y^2 - 3/4*z', 'x*y*z + 2']);
  });

  test('a small field is extended', () => {
    const options = { method, modulus: 2n, variable: 'z' };
    const lifted = liftMultivariate(
      '(z^2 + x*z + y)*(z + x*y)',
      ['z^2 + z + 1', 'z + 1'],
      { x: 1, y: 1 },
      options,
    );
    expect(lifted.map(String)).toEqual(['x*z + y + z^2', 'x*y + z']);
  });

  test('factors that only the image has do not lift', () => {
    expect(liftMultivariate('x^2 - y^2*z', ['x - 6', 'x + 6'], { y: 3, z: 4 }, { method })).toBeUndefined();
  });
});

test.each(['kshl', 'zshl'])('%s refuses a large system', (method) => {
  const random = new Random();
  const monomial = () => uniformMonomial(random, 8, 12);
  const factors = [0, 1].map(() => randomPolynomial(random, { terms: 250, bits: 8, monomial }).add('x1^13'));
  const point = { x8: 3 };
  expect(() => liftMultivariate(times(factors), at(factors, point), point, { method })).toThrow(LimitError);
});

test('the bivariate lift recovers non-monic factors in every domain', () => {
  const moduli = fc.constantFrom(undefined, 2n, 4n, 7n, 2n ** 31n - 1n, 2n ** 89n - 1n);
  const images = ['x1 + 1', 'x1', 'x1^2 + x1 + 1', 'x1^3 + x1 + 1'];
  fc.assert(
    fc.property(moduli, fc.integer({ min: 1, max: 4 }), fc.nat(), (modulus, count, seed) => {
      const random = new Random(seed);
      const starts = images.slice(0, count);
      const factors = starts.map((start, i) => {
        const monomial = () => [random.below(Math.max(i, 1) + 1), random.below(4)];
        return randomPolynomial(random, { terms: 6, bits: 50, modulus, monomial }).mul('x2 - 1').add(start);
      });
      const lifted = liftBivariate(times(factors), starts, { x2: 1 }, { seed });
      expect(times(lifted).equals(times(factors))).toBe(true);
      for (const [i, g] of lifted.entries())
        expect(g.substitute({ x2: 1 }).divExact(starts[i]).degree()).toBe(0);
    }),
    { numRuns: 40 },
  );
});

test("Tuncer's example 7 is within reach of this package", () => {
  const images = [
    [0, 2],
    [2, 0, 1],
  ];
  expect(liftFactorization([35, -36, 10, 12], images, 5).map(String)).toEqual(['5,2', '7,-10,6']);
});

test.each([
  ['x^2 - y^2', ['x - 1', 'x + 2'], { y: 1 }, {}, /multiply/],
  ['x^2 - y^2', ['x', 'x'], { y: 0 }, {}, /coprime/],
  ['x^2 - y^2', ['x^2 - 1', '1'], { y: 1 }, {}, /positive degree/],
  ['x^2 - y^2', [], { y: 1 }, {}, /one or more/],
  ['x^2 - y^2', 'x', { y: 1 }, {}, /array/],
  ['y*x^2 + x', ['x'], { y: 0 }, {}, /vanishes/],
  ['x + y', ['x + 1'], {}, {}, /point/],
  ['x + y', ['x + 1'], null, {}, /point/],
  ['x + y', ['x + 1'], { w: 1 }, {}, /among/],
  ['x + y', ['x + 1/2'], { y: '1/2' }, {}, /integer/],
  ['x + y', ['2'], { x: 1, y: 1 }, {}, /main variable/],
  ['0', ['x'], { y: 1 }, { variables: ['x', 'y'] }, /main variable/],
  ['x + y', ['x + 1'], { y: 1 }, { method: 'auto' }, /cmshl/],
  ['x + y', ['x + 1'], { y: 1 }, { onStep: 1 }, /function/],
  ['x + y', ['x + 1'], { y: 1 }, null, /options/],
  ['x + y', ['x + 1'], { y: 1 }, { leadingCoefficients: ['y'] }, /product/],
  ['(y + 1)*x + 1', ['2x + 1'], { y: 1 }, { method: 'wang' }, /leadingCoefficients/],
])('%s from %j at %j with %j is refused', (f, factors, point, options, message) => {
  expect(() => liftMultivariate(f, factors, point, options)).toThrow(InvalidArgumentError);
  expect(() => liftMultivariate(f, factors, point, options)).toThrow(message);
});

test('the bivariate lift refuses a third variable', () => {
  expect(() => liftBivariate('x + y + z', ['x + y + 1'], { z: 1 })).toThrow(/two variables/);
});

test.each([
  ['even', ['3*x + y^2', 'x + 2*y^2', 'x + y^2 + y + 5']],
  ['uneven', ['3*x + y^7', 'x + 2*y', 'x + 5']],
])('the bivariate lift recovers factors with constant leads and %s degrees in y', (_, texts) => {
  for (const modulus of [undefined, 101n]) {
    const factors = texts.map((text) => parse(text, { variables: ['x', 'y'], modulus }));
    const point = { y: 3 };
    expect(liftBivariate(times(factors), at(factors, point), point).map(String)).toEqual(texts);
    expect(liftBivariate(times(factors).add('y - 3'), at(factors, point), point)).toBeUndefined();
  }
});

test('about a chosen point, a factor may have orders without terms', () => {
  const factors = ['x^2 + y^3 + z + 1', 'x^3 + 2*x*y^4 + x + z^2 + 5'].map((text) =>
    parse(text, { variables: ['x', 'y', 'z'], modulus: 2 ** 31 - 1 }),
  );
  const point = { y: 0, z: 3 };
  expect(liftMultivariate(times(factors), at(factors, point), point).map(String)).toEqual(
    factors.map(String),
  );
});
