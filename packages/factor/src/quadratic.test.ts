import { parse } from '@poly/mpoly';
import { formatSparse, normalize, toSparse } from '@poly/mpoly/internal';
import { Chance } from '@poly/zp/internal';
import { describe, expect, test } from 'vitest';
import { cheapQuadraticVariable, factorQuadratic } from './quadratic.js';

const read = (text, modulus) => toSparse(parse(text, { variables: ['x', 'y', 'z'], modulus }));
const texts = (polynomials) => polynomials.map((f) => formatSparse(normalize(f))).sort();

function expectSplit(parts, modulus) {
  const found = factorQuadratic(read(`(${parts.join(')*(')})`, modulus), 0, new Chance(1));
  expect(texts(found.map(({ factor }) => factor))).toEqual(texts(parts.map((part) => read(part, modulus))));
}

describe.each([undefined, 2, 3, '2^2', 65_521])('modulo %s', (modulus) => {
  test.each([
    ['two factors', ['y*x + z + 1', '(z + 1)*x + y^2']],
    ['two factors with one leading term', ['x + y + z', 'x + y + 1']],
    ['a square', ['y*x + z', 'y*x + z']],
    ['a discriminant that is no square', ['x^2 + x + y*z']],
    ['a discriminant that only begins as a square', ['x^2 - y^2 - z']],
  ])('%s', (_, parts) => expectSplit(parts, modulus));
});

test('in characteristic 2 the leading coefficient of a root may need an extension', () => {
  expectSplit(['x^2 + x*y + y^2'], 2);
  expectSplit(['x + a*y', 'x + (a + 1)*y'], '2^2');
});

test('a variable is chosen only if its discriminant is cheap', () => {
  expect(cheapQuadraticVariable(read('x^3 + y^2 + z^3'))).toBe(1);
  expect(cheapQuadraticVariable(read('x^2 + x*(y + z + 1)^9 + 1'))).toBeUndefined();
  expect(cheapQuadraticVariable(read('x^2 + x*(y + z + 1)^3 + 1'))).toBe(0);
  expect(cheapQuadraticVariable(read('x^2 + 3^50000*x*(y + z + 1)^3 + 1'))).toBeUndefined();
});
