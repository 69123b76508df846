import { parse } from '@poly/mpoly';
import { FieldMismatchError, InvalidArgumentError, TimeoutError } from '@poly/zp';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { drawers, MODULI } from './gcd.fixture.js';
import { contentIn, factorSquareFree, gcd, gcdAll, gcdWithCofactors, lcm, primitivePartIn } from './index.js';

test.each([
  ['6x^2 - 6y^2', '-4x - 4y', '2*x + 2*y', '3*x - 3*y,-2', '12*x^2 - 12*y^2'],
  ['x^2/2 - 1/2', '3x/4 + 3/4', 'x + 1', '1/2*x - 1/2,3/4', 'x^2 - 1'],
  ['0', '-2x', '2*x', '0,-1', '0'],
  ['0', '0', '0', '0,0', '0'],
])('the GCD, cofactors and LCM of %s and %s', (a, b, divisor, cofactors, multiple) => {
  const found = gcdWithCofactors(a, b);
  expect([found.gcd, found.cofactors, lcm(a, b)].map(String)).toEqual([divisor, cofactors, multiple]);
});

test.each([
  [[], '0'],
  [['-2x'], '2*x'],
  [['6x*y*(x + y)', 0, '4x*(x^2 - y^2)', '10x^2 + 10x*y'], '2*x^2 + 2*x*y'],
])('the GCD of %j is %s', (list, expected) => {
  expect(String(gcdAll(list))).toBe(expected);
});

test.each([
  ['2x*y + 2x + 4y^2 - 4', '2*y + 2', 'x + 2*y - 2'],
  ['-6x^2*y^3 - 4x*y', '2*y', '-3*x^2*y^2 - 2*x'],
  ['x*y/2 + y/3', 'y', '1/2*x + 1/3'],
  ['0*x', '0', '0'],
])('the content and primitive part of %s in x', (f, content, primitive) => {
  expect([contentIn(f, 'x'), primitivePartIn(f, 'x')].map(String)).toEqual([content, primitive]);
});

test.each([
  ['-2(x^2 - y^2)(x + 1)^3*z/3', undefined, '-2/3*(x^2*z - y^2*z)*(x + 1)^3'],
  ['x^4 + y^2', 2, '(x^2 + y)^2'],
  ['0', undefined, '0'],
])('the square-free factorization of %s modulo %s', (f, modulus, expected) => {
  expect(String(factorSquareFree(f, { modulus }))).toBe(expected);
});

test('results are normalized in the order of the operands', () => {
  const f = parse('x - y^2', { order: 'deglex' });
  expect([gcd(f, f.mul('x + 1')), lcm(f, f)].map(String)).toEqual(['y^2 - x', 'y^2 - x']);
});

test.each(MODULI)('the parts multiply back modulo %s', (modulus) => {
  fc.assert(
    fc.property(drawers(modulus, 3, 3), (draw) => {
      const common = draw();
      const [a, b] = [common.mul(draw()), common.pow(2).mul(draw())];
      const found = gcdWithCofactors(a, b);
      expect(found.cofactors.map((f) => String(f.mul(found.gcd)))).toEqual([a, b].map(String));
      expect(String(found.gcd.mul(lcm(a, b)))).toBe(String(gcd(a.mul(b), 0)));
      expect(contentIn(b, 'x1').equals(gcdAll([b.mul(0), ...b.coefficientsIn('x1').values()]))).toBe(true);
      expect(factorSquareFree(b).expand().equals(b)).toBe(true);
    }),
    { numRuns: 25 },
  );
});

test('bad arguments get typed errors', () => {
  expect(() => gcd('x', 'y', { method: 'euclid' as never })).toThrow(/brown/);
  expect(() => gcdAll('x' as never)).toThrow(InvalidArgumentError);
  expect(() => gcd('x', undefined as never)).toThrow(InvalidArgumentError);
  expect(() => contentIn('x', 'y')).toThrow(InvalidArgumentError);
  expect(() => gcd(parse('x', { modulus: 2 }), parse('x', { modulus: 3 }))).toThrow(FieldMismatchError);
});

test.each(['brown', 'zippel', 'berlekamp-massey', 'hensel', 'prs'] as const)(
  '%s heeds a time limit',
  (method) => {
    const g = parse('(x + y + z + 1)^12 + 1');
    expect(() => gcd(g.mul(g.add('x')), g.mul(g.add('y')), { method, timeout: 0 })).toThrow(TimeoutError);
  },
);
