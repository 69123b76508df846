import { circulantMatrix, determinant } from '@poly/generators';
import { Random } from '@poly/zp';
import { describe, expect, test } from 'vitest';
import { factorAbsolute, isAbsolutelyIrreducible, parse, TimeoutError } from '../index.js';
import { normOf, randomComponent } from './absolute.fixture.js';

/** Checks the norms and their product independently, and gives [conjugates, multiplicity] for each factor. */
function shapeOf(f, options) {
  const result = factorAbsolute(f, options);
  let product = f.mul(0).add(result.unit);
  for (const { factor, multiplicity, conjugates, minimalPolynomial, norm } of result.factors) {
    expect(minimalPolynomial?.degree() ?? 1).toBe(conjugates);
    expect(norm.equals(conjugates > 1 ? normOf(factor, minimalPolynomial, result.generator) : factor)).toBe(
      true,
    );
    product = product.mul(norm.pow(multiplicity));
  }
  expect(product.equals(f)).toBe(true);
  return result.factors.map(({ conjugates, multiplicity }) => [conjugates, multiplicity]).sort();
}

describe('over Q', () => {
  test.each([
    ['x^2 + y^2', 'x - a*y  where a^2 + 1 = 0  (2 conjugates)'],
    ['x^4 + y^4', 'x - a*y  where a^4 + 1 = 0  (4 conjugates)'],
    ['x^3 + y^3 + z^3 - 3x*y*z', 'x + y + z\nx + a*y + (-a - 1)*z  where a^2 + a + 1 = 0  (2 conjugates)'],
    ['x^2 + 2x + 5', 'x - 2*a + 1  where a^2 + 1 = 0  (2 conjugates)'],
    ['2x^2 + 3y^2', '1/2\n2*x - a*y  where a^2 + 6 = 0  (2 conjugates)'],
    ['2x^3 + x + 5', '2\nx - a  where a^3 + 1/2*a + 5/2 = 0  (3 conjugates)'],
    ['(a^2 + b^2*c^2)^2/3', '1/3\n(a - d*b*c)^2  where d^2 + 1 = 0  (2 conjugates)'],
    ['(x^2 + y)^2 - 8(x*y + z)^2', 'x^2 + 2*a*x*y + y + 2*a*z  where a^2 - 2 = 0  (2 conjugates)'],
    ['x^2 + y^2 + 1', 'x^2 + y^2 + 1'],
    ['0', '0'],
    ['-3/4', '-3/4'],
  ])('%s', (text, expected) => {
    expect(String(factorAbsolute(text))).toBe(expected);
    shapeOf(parse(text));
  });

  test.each([
    [5, [1, 4]],
    [6, [1, 1, 2, 2]],
    [7, [1, 6]],
  ])('the circulant determinant %i has only linear factors', (size, counts) => {
    const f = determinant(circulantMatrix(size));
    expect(shapeOf(f)).toEqual(counts.map((count) => [count, 1]));
    for (const { norm, conjugates } of factorAbsolute(f).factors) expect(norm.degree()).toBe(conjugates);
  });

  const FIELDS = ['t^2 - 7', 't^3 - 3t + 1', 't^4 - 10t^2 + 1', 't^5 - t - 1', 't^6 + 3t^2 - 3t + 6'];

  test.each(FIELDS)('random norms from %s, with a repeated one', (text) => {
    const random = new Random();
    const minimal = parse(text);
    const field = minimal.degree();
    for (const variables of [2, 3]) {
      const norm = (u, degree) =>
        normOf(randomComponent(random, { variables, degree, field: u.degree() }), u, 't');
      const f = norm(minimal, 3)
        .mul(norm(parse('t^2 + t + 5'), 2).pow(2))
        .mul('3x1 - 6');
      expect(shapeOf(f)).toEqual(
        [
          [1, 1],
          [2, 2],
          [field, 1],
        ].sort(),
      );
    }
  });

  test('large coefficients, an irrational leading one, and the field comes back small', () => {
    const g = randomComponent(new Random(), { variables: 2, degree: 4, field: 3, bits: 100 });
    expect(shapeOf(normOf(g.add('(5t^2 + 7)*x1^4'), parse('t^3 - t - 1'), 't'))).toEqual([[3, 1]]);
    const f = normOf(
      parse('(3t + 5)*x^2 + (7t - 2)*x*y + (t + 9)*y^2 + (4 - 11t)*x + 13t*y + 6'),
      parse('t^2 - 2'),
      't',
    );
    expect(String(factorAbsolute(f).factors[0].minimalPolynomial)).toBe('a^2 - 2');
  });

  test('no single coefficient generates the field', () => {
    const g = parse('x^2 + (t^3 - 9t)*y^2 + (t^3 - 11t)*y + 1');
    expect(shapeOf(normOf(g, parse('t^4 - 10t^2 + 1'), 't'))).toEqual([[4, 1]]);
  });

  test('the answer depends on neither the seed nor the order of terms', () => {
    const f = parse('(x*y + 1)^3 - 5(x - y^3)^3');
    for (const seed of [2, 3])
      expect(factorAbsolute(f, { seed }).toJSON()).toEqual(factorAbsolute(f).toJSON());
    expect(shapeOf(f.convert({ order: 'degrevlex' }))).toEqual([[3, 1]]);
  });

  test('LaTeX and JSON', () => {
    const result = factorAbsolute('-(x^3 - y^3)*(x^2 + 2x*y + 5y^2)^2');
    expect(result.toLatex()).toBe(
      '-\\left(x - y\\right) \\prod_{a^{2} + a + 1 = 0} \\left(x - a y\\right) \\prod_{a^{2} + 1 = 0} \\left(x + \\left(-2 a + 1\\right) y\\right)^{2}',
    );
    expect(result.toJSON().factors[2]).toEqual({
      factor: 'x - 2*a*y + y',
      multiplicity: 2,
      conjugates: 2,
      minimalPolynomial: 'a^2 + 1',
    });
  });

  test('the time limit holds', () => {
    expect(() => factorAbsolute('(x^5 + y + 1)^30 - 2(x*y^4 + 3)^30', { timeout: 20 })).toThrow(TimeoutError);
  });
});

describe('over finite fields', () => {
  test.each([
    [2, 't^2 + t + 1'],
    [2, 't^6 + t + 1'],
    [3, 't^3 - t + 1'],
    [4, 't^3 + a'],
    [5, 't^4 + 2'],
    [2 ** 31 - 1, 't^2 + 1'],
  ])('random norms over GF(%i) from %s', (modulus, text) => {
    const random = new Random();
    const minimal = parse(text, { modulus });
    const field = minimal.degree();
    for (const variables of [2, 3]) {
      const f = normOf(randomComponent(random, { variables, degree: 3, field, modulus }), minimal, 't');
      expect(shapeOf(f.pow(2).mul('x1^2 + x2^3 + 1'))).toEqual([
        [1, 1],
        [field, 2],
      ]);
    }
  });

  test.each([
    ['x^5 + x^2 + 1', 2, 5],
    ['x^4 + x^2*(y + 1) + (y + 1)^2', 2, 2],
    ['x^4 + (y + 1)^4', 3, 2],
    ['x^6 + y^6 + 1', 7, 1],
  ])('%s modulo %i', (text, modulus, conjugates) => {
    for (const [count] of shapeOf(parse(text, { modulus }))) expect(count).toBe(conjugates);
  });
});

test.each([
  ['x^2 + y^2 + 1', undefined, true],
  ['x^2 + y^2 + 1', 2, false],
  ['x^2 + (y + 1)^2', undefined, false],
  ['x^2 + (y + 1)^2', 7, false],
  ['x^6 + y^6 + z^6', undefined, true],
  ['x^1000000 - y^999999', undefined, true],
  ['x^1000000 + 2', undefined, false],
  ['(x + y + 1)*(x - y^2)', undefined, false],
  ['x*y + x', undefined, false],
  ['3x', undefined, true],
  ['5', undefined, false],
  ['0', undefined, false],
])('isAbsolutelyIrreducible(%s) modulo %s', (text, modulus, expected) => {
  expect(isAbsolutelyIrreducible(text, { modulus })).toBe(expected);
});
