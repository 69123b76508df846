import { parse } from '@poly/factor';
import { determinant } from '@poly/generators';
import { interpolate } from '@poly/interp';
import { InvalidArgumentError, PolyError, primeField, Random } from '@poly/zp';
import { expect, test } from 'vitest';
import { Box, blackBox, determinantBox, factor, productBox, quotientBox, resultantBox } from '../index.js';
import { randomMatrix, randomProduct, VARIABLES } from '../samples.fixture.js';

const expand = (box, options) => String(interpolate(box, options).polynomial);
const copy = (box) => Box.fromJSON(JSON.parse(JSON.stringify(box)));

test('boxes and their copies have the values of what they stand for', () => {
  const random = new Random(4);
  const field = primeField(1_000_003);
  const options = { variables: VARIABLES, modulus: field };
  for (const lanes of [1, 1, 2, 7, 7, 40, 40, 5000]) {
    const [text, matrix] = [randomProduct(random), randomMatrix(random)];
    const f = parse(text, { variables: VARIABLES });
    const coordinates = VARIABLES.map(() => Array.from({ length: lanes }, () => field.random(random)));
    for (const [box, expected] of [
      [blackBox(text, { variables: VARIABLES }), f],
      [blackBox(f), f],
      [productBox([determinantBox(matrix), 'x/3 + 1']), determinant(matrix).mul('x/3 + 1')],
    ]) {
      const { values } = copy(box).evaluateBatch(coordinates, field);
      for (const lane of [0, lanes - 1]) {
        const point = Object.fromEntries(VARIABLES.map((name, v) => [name, coordinates[v][lane]]));
        expect(String(values[lane])).toBe(String(expected.convert(options).evaluate(point)));
      }
    }
  }
});

test('operands are brought into common variables and a common field', () => {
  const own = { variables: ['z', 'x'], evaluateInField: ([z, x], field) => field.sub(z, x) };
  const box = productBox([own, parse('a*y', { modulus: 4 }), 'a + 3x']);
  expect(box.variables).toEqual(['z', 'x', 'y']);
  expect(expand(box, { modulus: 4 })).toBe(
    String(parse('(z - x)*a*y*(a + x)', { variables: box.variables, modulus: 4 })),
  );
  expect(() => productBox([parse('x', { modulus: 3 }), parse('x', { modulus: 5 })])).toThrow(/one domain/);
  expect(productBox([own, '2xz']).variables).toEqual(['z', 'x']);
  expect(() => blackBox(own, { variables: ['x'] })).toThrow(/has z/);
});

test('a quotient is undefined where its divisor is zero', () => {
  const { values, undefinedAt } = quotientBox('x^2', 'x - 1').evaluateBatch([[2, 1, 3]], primeField(7));
  expect([[...values], undefinedAt]).toEqual([[4, 0, 1], [1]]);
});

test.each([
  ['a*x^2 + b*x + c', '2a*x + b', '4*a^2*c - a*b^2'],
  ['x - a', 'x - b', 'a - b'],
  ['a', 'x^3 + b', 'a^3'],
  ['a', 'b + 0x', '1'],
  ['a - a', 'x + b', '0'],
])('the resultant of %s and %s', (a, b, expected) => {
  expect(expand(copy(resultantBox(a, b, 'x')))).toBe(expected);
});

test('a resultant over an extension field keeps its field', () => {
  const box = copy(resultantBox('x^2 + a*y', 'x + y', 'x', { modulus: 4 }));
  expect(String(factor(box).factorization)).toBe('y*(y + a)');
});

test('a resultant is right where a leading coefficient vanishes', () => {
  expect([
    ...resultantBox('a*x^2 + x + 1', '2x + 3', 'x').evaluateBatch([[0, 1]], primeField(101)).values,
  ]).toEqual([99, 7]);
  expect(() => resultantBox('x', 'y', 'z')).toThrow(/not among/);
  expect(() => resultantBox('x^5', 'x + y', 'x').evaluateBatch([[1]], primeField(3))).toThrow(PolyError);
});

test.each([
  [[], /non-empty/],
  [[1, 2], /array of rows/],
  [[['x', 1], [2]], /row 2 has length 1/],
  [[['x', 1]], /square.*1×2/],
  ['x, y', /square/],
  [[[null]], /expected a polynomial/],
])('%j is no matrix for a determinant', (matrix, message) => {
  expect(() => determinantBox(matrix)).toThrow(message);
});

test('data that describe no program are refused', () => {
  const json = blackBox('x').toJSON();
  const [x] = json.steps;
  const resultant = { op: 'resultant', operands: [[x], [x]], degrees: [1, 1], inputs: [] };
  expect(Box.fromJSON({ ...json, steps: [resultant] }).variables).toEqual(['x']);
  for (const steps of [
    undefined,
    [],
    [x, x],
    [null],
    [{ op: 'call' }],
    [x, { op: 'quotient' }],
    [x, { op: 'sum', count: 0 }],
    [x, { op: 'power', exponent: -1 }],
    [x, { op: 'determinant', count: 1, cells: [0, 0] }],
    [x, { op: 'determinant', count: 1, cells: [1] }],
    [{ ...resultant, inputs: [1] }],
    [{ ...resultant, degrees: [1] }],
    [{ op: 'polynomial', terms: [{ coefficient: '1', exponents: [1, 1] }] }],
  ])
    expect(() => Box.fromJSON({ ...json, steps }), JSON.stringify(steps)).toThrow(InvalidArgumentError);
  expect(() => blackBox({ variables: 1, evaluate: () => 1 }).toJSON()).toThrow(/function/);
});
