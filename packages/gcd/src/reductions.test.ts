import { type Polynomial, parse } from '@poly/mpoly';
import { mul, normalize, toSparse } from '@poly/mpoly/internal';
import { LimitError } from '@poly/zp';
import { Chance } from '@poly/zp/internal';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { drawers } from './gcd.fixture.js';
import { gcd } from './index.js';
import { splitContent } from './reductions.js';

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

const N = 1_000_000_000;

describe.each([undefined, 2, 2 ** 31 - 1])('high degrees modulo %s', (modulus) => {
  test.each([
    ['binomials', 'x - 1', `x^${N} - 1`, `x^${N - 63} - 1`],
    [
      'products of binomials',
      '(x - 1)*(y - 1)',
      `(x^${N} - 1)*(y^${N - 1} - 1)`,
      `(x^${N - 1} - 1)*(y^${N} - 1)`,
    ],
    ['a cyclotomic divisor', 'x^2 + x + 1', `x^${N - 1} - 1`, 'x^2 + x + 1'],
    ['a tiny coprime operand', '1', `x^${N} + x^3 + 1`, 'x^2 + 3x'],
  ])('%s', (_, expected, a, b) => {
    expect(gcd(a, b, { modulus }).equals(expected)).toBe(true);
  });

  test.each([
    ['one variable', '(x^2 + x + 3)^2', `(x^${N} + x + 1)*(x + 3)`, 'x^3 + 2x^2 + 7x + 1'],
    ['a tiny operand', '(x + y + 1)^3', `(x^${N}*y^${N - 1} + x^77777 + y)*(x + y + 3)^2`, '(x + y)^2 + 5x'],
    [
      'one low variable',
      '(x + y^100003 + z^7000001 + 1)^3',
      '(x + y^100003 + 1)^3 + z',
      '(x + z^7000001 + 1)^3 + y',
    ],
    [
      'no low variable',
      'x^1000003*y^17 + y^999983 + x^5 + 1',
      'x^765432 + y^876543*x + 1',
      'x^654321*y^543211 + y + x^3',
    ],
    [
      'clustered exponents',
      '(x^70000001 + y^70000001 + x*y + 1)^3',
      '(x^70000001 + y^5000011 + x)^3',
      '(x^70000001*y + y^70000001 + 1)^3',
    ],
  ])('%s', (_, text, a, b) => {
    const g = parse(text, { modulus });
    expect(gcd(g.mul(a), g.mul(b)).equals(g)).toBe(true);
  });
});

test('a GCD that needs a dense image past the limit is refused', () => {
  expect(() => gcd(`x^${N} + 3x^${N - 1} + 5`, `2x^${N - 7} + x^${N / 2} + 7`)).toThrow(LimitError);
});

test.each(['brown', 'zippel', 'hensel', 'prs'] as const)('%s refuses a high degree', (method) => {
  const g = parse('x^2 + y^1000001 + y');
  expect(() => gcd(g.mul('x^900001 + y'), g.mul('x + y^999 + 1'), { method })).toThrow(LimitError);
});

test.each([undefined, 5])(
  'the shortcuts agree with a named method on clustered exponents modulo %s',
  (modulus) => {
    fc.assert(
      fc.property(drawers(modulus, 3, 2), fc.integer({ min: 90, max: 130 }), (draw, stride) => {
        const spread = (f: Polynomial) =>
          f.variables.length < 3
            ? f.substitute({ x1: `x1^${stride}` }).add('x1')
            : f.substitute({ x1: `x1^${stride} + x1`, x2: `x2^${stride + 7}`, x3: 'x2' });
        const [g, a, b] = [draw(), draw(), draw()].map(spread);
        const operands = [g.mul(a), g.mul(b)] as const;
        expect(String(gcd(...operands))).toBe(String(gcd(...operands, { method: 'berlekamp-massey' })));
      }),
      { numRuns: 40 },
    );
  },
);

test.each([
  ['none', '1', 'x^2*y + x*z + y*z + 1'],
  ['a few coefficients', '3y^2 - z', '(y + z)*x + y^2 + z + 1'],
  ['many coefficients', '(2y + z)*(y - 3z^2 + 1)', '(x + y + z + 1)^6 + y*x^6'],
  ['short coefficients that share more', 'y - 2z', '(y + 1)*(x^4 + x^3 + 1) + (y^3 + z^2 + y*z + 5)*x^2'],
])('a content and the rest multiply to the polynomial: %s', (_, ...texts) => {
  for (const modulus of [undefined, 101]) {
    const [content, rest] = texts.map((text) =>
      toSparse(parse(text, { variables: ['x', 'y', 'z'], modulus })),
    );
    const parts = splitContent(mul(content, rest), 0, new Chance(1));
    expect(normalize(parts[0]).equals(normalize(content))).toBe(true);
    expect(mul(...parts).equals(mul(content, rest))).toBe(true);
  }
});
