import { randomPolynomial, uniformMonomial } from '@poly/generators';
import { strip, toSparse } from '@poly/mpoly/internal';
import { Random } from '@poly/zp';
import { expect, test } from 'vitest';
import { factor, LimitError, parse } from '../index.js';
import { asSegment, hasIndecomposablePolytope, vertexDivisor } from './newton.js';

const sparse = (text) => toSparse(parse(text));

test.each([
  ['x^6 + y^10 + z^15', true],
  ['x^6 + y^10 + z^15 + 1', true],
  ['x^5 + y^7 + x^2*y^2 + 1', true],
  ['x^4 + y^6 + 1', false],
  ['(x^2 + y^3 + 1)*(z^2 + 1)', false],
])('the polytope of %s', (text, expected) => {
  expect(hasIndecomposablePolytope(sparse(text))).toBe(expected);
});

test('no product passes for indecomposable', () => {
  const random = new Random();
  for (let i = 0; i < 300; i++) {
    const draw = () =>
      randomPolynomial(random, {
        terms: 2 + (i % 2),
        bits: 20,
        monomial: () => uniformMonomial(random, 2 + (i % 3), 5),
      });
    const [g, h] = [draw(), draw()];
    if (g.termCount > 1 && h.termCount > 1)
      expect(hasIndecomposablePolytope(strip(toSparse(g.mul(h))))).toBe(false);
  }
});

test('vertices and segments', () => {
  expect(vertexDivisor(sparse('x^12 + y^18 + x*y + 1'))).toBe(6);
  expect(vertexDivisor(sparse('x^12 + y^18 + x*y'))).toBe(1);
  expect(asSegment(sparse('x^6 + x^2*y^6 + y^9'))).toEqual({
    head: [2, 0],
    tail: [0, 3],
    length: 3,
    positions: [3, 1, 0],
  });
  expect(asSegment(sparse('x^2 + x + y^2'))).toBeUndefined();
});

test('ordinary factoring answers for sparse inputs of high degree, up to the range of exact arithmetic', () => {
  for (const text of ['x^1000000 - y^999999', 'x^1000000 + 2*x^5 + x*y^999999 + y']) {
    expect(String(factor(text))).toBe(text);
    expect(factor(text, { modulus: 7 }).factors).toHaveLength(1);
  }
  expect(() => factor('x^1000000000 + y^999999999*x + y + 2*x^5')).toThrow(LimitError);
});
