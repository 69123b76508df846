import { InvalidArgumentError, InvalidModulusError, primeField } from '@poly/zp';
import { describe, expect, test } from 'vitest';
import { random } from '../fields.fixture.js';
import { factor } from '../finite/factor.js';
import { isSquareFree } from '../finite/square-free.js';
import { reduce } from '../integers/arithmetic.js';
import { eisenstein, integers, productOf } from '../integers/integers.fixture.js';
import { henselLift, liftFactorization } from './hensel.js';
import { productResidues, residues } from './residues.js';

test("Tuncer's example 7", () => {
  const steps = [];
  const options = { method: 'linear', onStep: (step) => steps.push(step) };
  expect(
    liftFactorization(
      [35, -36, 10, 12],
      [
        [0, 2],
        [2, 0, 1],
      ],
      5,
      options,
    ),
  ).toEqual([integers(5, 2), integers(7, -10, 6)]);
  expect(steps).toEqual([
    { modulus: 5n, factors: [integers(0, 12), integers(-1, 0, 12)], error: integers(420, -420, 120) },
    { modulus: 25n, factors: [integers(5, 12), integers(-11, 5, 12)], error: integers(475, -325) },
    { modulus: 125n, factors: [integers(30, 12), integers(14, -20, 12)], error: [] },
  ]);
});

describe.each(['linear', 'quadratic'])('the %s lift', (method) => {
  test.each([3n, 101n, 2n ** 31n - 1n, 2n ** 89n - 1n])('lifts modulo %i', (p) => {
    const field = primeField(p);
    for (let done = 0; done < 6; ) {
      const factors = Array.from({ length: 1 + (done % 4) }, () => eisenstein(1 + random.below(4), 70));
      const f = productOf(factors);
      const image = reduce(field, f);
      if (image.length < f.length || !isSquareFree(field, image)) continue;
      expect(
        liftFactorization(
          f,
          factors.map((g) => residues(g, p)),
          p,
          { method },
        ),
      ).toEqual(factors);
      const exponent = 1 + 3 * done++;
      const lifted = henselLift(
        f,
        factor(field, image, random).map((g) => g.factor),
        p,
        exponent,
        { method },
      );
      expect(productResidues([[f.at(-1)], ...lifted], p ** BigInt(exponent))).toEqual(
        residues(f, p ** BigInt(exponent)),
      );
    }
  });

  test('reaches negative coefficients modulo 2', () => {
    const factors = [integers(-1000, 3), integers(-77, -5, 1)];
    expect(
      liftFactorization(
        productOf(factors),
        [
          [0, 1],
          [1, 1, 1],
        ],
        2,
        { method },
      ),
    ).toEqual(factors);
  });

  test('finds that x⁴ + 1 has no factors over Z', () => {
    expect(
      liftFactorization(
        [1, 0, 0, 0, 1],
        [
          [2, 0, 1],
          [-2, 0, 1],
        ],
        5,
        { method },
      ),
    ).toBeUndefined();
  });
});

test('refuses what breaks a precondition', () => {
  const x = [0, 1];
  expect(() => henselLift([0, 0, 1], [x, x], 5, 2)).toThrow(/coprime/);
  expect(() => henselLift([0, 1, 5], [x], 5, 2)).toThrow(/leading/);
  expect(() => henselLift([1, 1], [x], 5, 2)).toThrow(/product/);
  expect(() => henselLift(x, [x], 6, 2)).toThrow(InvalidModulusError);
  expect(() => henselLift(x, [x], 5, 0)).toThrow(InvalidArgumentError);
  expect(() => henselLift(x, [], 5, 1)).toThrow(InvalidArgumentError);
  expect(() => henselLift(x, [x], 5, 1, { method: 'cubic' })).toThrow(InvalidArgumentError);
});
