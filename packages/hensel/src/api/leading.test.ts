import { parse } from '@poly/mpoly';
import { InvalidArgumentError, RetriesExhaustedError } from '@poly/zp';
import { expect, test } from 'vitest';
import { choosePoint, correctLeadingCoefficients, liftMultivariate } from '../index.js';

const texts = ['3x^3*z + 2y^3 + 4x + 4', '3x*y*z^3 + 4z^4 + 3', '3x^3*z^2 + 2y*z^4 + 3x^2*y^2 + 3'];
const f = parse(texts.map((text) => `(${text})`).join('*'));
const imagesAt = (point) => texts.map((text) => parse(text).substitute(point));

test.each(['wang', 'kaltofen'])("Tuncer's example 13, by %s", (method) => {
  const images = ['15x^3 + 4x + 20', '750x + 2503', '75x^3 + 12x^2 + 2503'];
  const point = { y: 2, z: 5 };
  const leadingCoefficients = correctLeadingCoefficients(f, images, point, [3, 'y', 'z'], { method });
  expect(leadingCoefficients.map(String)).toEqual(['z', 'y*z^3', 'z^2']);
  const lifted = liftMultivariate(f, images, point, { method: 'wang', leadingCoefficients });
  expect(lifted.map((g, i) => g.equals(texts[i]))).toEqual([true, true, true]);
});

test("Kaltofen's method needs no primes to tell the parts apart", () => {
  const point = { y: 5, z: 5 };
  const by = (method) =>
    correctLeadingCoefficients(f, imagesAt(point), point, ['y', 'z'], { method })?.map(String);
  expect(['wang', 'kaltofen', undefined].map(by)).toEqual([
    undefined,
    ['z', 'y*z^3', 'z^2'],
    ['z', 'y*z^3', 'z^2'],
  ]);
});

test("Wang's method works at every point that CEP chooses", () => {
  const parts = ['y + z', 'y - z', 'y^2 + z + 1'];
  const factors = ['6*(y + z)^2*(y - z)*x^2 + y*x + z + 1', '10*(y + z)*(y^2 + z + 1)*x + y + 3'].map((g) =>
    parse(g),
  );
  const whole = factors[0].mul(factors[1]);
  for (let seed = 0; seed < 20; seed++) {
    const point = choosePoint(whole, { leadingFactors: parts, seed });
    const images = factors.map((g) => g.substitute(point));
    const [first, second] = correctLeadingCoefficients(whole, images, point, parts, { method: 'wang' });
    expect([first.equals('(y + z)^2*(y - z)'), second.equals('(y + z)*(y^2 + z + 1)')]).toEqual([true, true]);
  }
});

test('CCP avoids the points at which the degree drops or factors meet', () => {
  for (let seed = 0; seed < 10; seed++) {
    const { y } = choosePoint('((y - 1)*x + 1)*(x + y)*(x + 2)', { modulus: 7n, seed });
    expect(['3', '4', '6']).toContain(String(y));
  }
  expect(() => choosePoint('(x + y)^2')).toThrow(RetriesExhaustedError);
});

test('wrong factors of the leading coefficient, and a method that does not apply, are refused', () => {
  const point = { y: 2, z: 5 };
  for (const [parts, options] of [
    [['y'], {}],
    [['y', 'z', 'y + 1'], {}],
    [['y', 'z', 'z'], {}],
    [['y', 'z'], { method: 'zippel' }],
    [['y', 'z'], { method: 'wang', modulus: 65_521n }],
  ]) {
    expect(() => correctLeadingCoefficients(f, imagesAt(point), point, parts, options)).toThrow(
      InvalidArgumentError,
    );
  }
});
