import { mul } from '@poly/mpoly/internal';
import { Z } from '@poly/zp/internal';
import { expect, test } from 'vitest';
import { expectPolynomials, read } from '../thesis.fixture.js';
import { imposeLeading } from './impose.js';

function impose(polynomial, point, factors, leading) {
  const all = (texts) => texts.map((text) => read(text, Z));
  return imposeLeading(
    { polynomial: read(polynomial, Z), point, first: 1, factors: all(factors) },
    all(leading),
  );
}

test("the constants of Tuncer's example 13", () => {
  const { heads } = impose(
    '(3*x1^3*x3 + 2*x2^3 + 4*x1 + 4)*(3*x1*x2*x3^3 + 4*x3^4 + 3)*(3*x1^3*x3^2 + 2*x2*x3^4 + 3*x1^2*x2^2 + 3)',
    [0, 2, 5, 0, 0],
    ['15*x1^3 + 4*x1 + 20', '750*x1 + 2503', '75*x1^3 + 12*x1^2 + 2503'],
    ['x3', 'x2*x3^3', 'x3^2'],
  );
  expectPolynomials(heads, ['3*x3*x1^3', '3*x2*x3^3*x1', '3*x3^2*x1^3']);
});

test('a content that no leading coefficient claims goes to every factor', () => {
  const f = '(2*x1 + x2 + 1)*(x2*x1 + 6)';
  const { target, factors, heads } = impose(f, [0, 3, 0, 0, 0], ['x1 + 2', 'x1 + 2'], ['1', 'x2']);
  expectPolynomials([...factors, ...heads], ['2*x1 + 4', '6*x1 + 12', '2*x1', '2*x2*x1']);
  expect(target.equals(mul(read('2', Z), read(f, Z)))).toBe(true);
  expect(impose(f, [0, 3, 0, 0, 0], ['x1 + 2', 'x1 + 2'], ['x2', 'x2'])).toBeUndefined();
});
