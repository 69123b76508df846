import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse } from './parse.js';
import { Polynomial } from './polynomial.js';
import { domains, errorOf, polynomials } from './polynomials.fixture.js';

test('exact division undoes multiplication', () => {
  fc.assert(
    fc.property(polynomials(2), ([f, g]) => {
      fc.pre(!g.isConstant);
      expect(`${f.mul(g).divExact(g)}`).toBe(`${f}`);
      expect(f.mul(g).add(1).tryDiv(g)).toBeUndefined();
    }),
  );
  expect(errorOf(() => parse('x + 1').divExact(2)).code).toBe('INEXACT_DIVISION');
  expect(`${parse('x + 1', { rational: true }).divExact(-2)}`).toBe('-1/2*x - 1/2');
  expect(errorOf(() => parse('x').divExact(0)).code).toBe('DIVISION_BY_ZERO');
});

test('over a field, the leading monomial in each order divides no term of the remainder', () => {
  fc.assert(
    fc.property(polynomials(3, { over: domains.slice(1), degree: 3, terms: 4 }), ([f, g, h]) => {
      fc.pre(!g.isZero);
      const dividend = f.mul(h);
      const [quotient, remainder] = dividend.divRem(g);
      expect(`${quotient.mul(g).add(remainder)}`).toBe(`${dividend}`);
      const [leading] = g;
      for (const { exponents } of remainder)
        expect(exponents.some((e, v) => e < leading.exponents[v])).toBe(true);
    }),
    { numRuns: 300 },
  );
});

test('the remainder depends on the order and the domain', () => {
  const divide = (a, b, options) => parse(a, options).divRem(b).join(' | ');
  expect(divide('x^2 + y^3', 'x - y^2')).toBe('x + y^2 | y^4 + y^3');
  expect(divide('x^2 + y^3', 'x - y^2', { order: 'deglex' })).toBe('-y | x^2 + x*y');
  expect(divide('x^3', '2x + 1')).toBe('0 | x^3');
  expect(divide('x^3', '2x + 1', { rational: true })).toBe('1/2*x^2 - 1/4*x + 1/8 | -1/8');
});

test('pseudo-division meets its identity', () => {
  fc.assert(
    fc.property(polynomials(2, { degree: 3, terms: 4 }), fc.constantFrom('x', 'z', 'u'), ([f, g], x) => {
      fc.pre(!g.isZero);
      const [quotient, remainder] = f.pseudoDivRem(g, x);
      const multiplier = g
        .coefficientsIn(x)
        .get(g.degree(x))
        .pow(Math.max(f.degree(x) - g.degree(x) + 1, 0));
      expect(`${quotient.mul(g).add(remainder)}`).toBe(`${multiplier.mul(f)}`);
      expect(remainder.degree(x)).toBeLessThan(g.degree(x));
    }),
  );
});

test('a square has its root, at low and at high degree', () => {
  const shapes = fc.oneof(
    polynomials(1),
    polynomials(1, { degree: 300, terms: 12 }),
    polynomials(1, { degree: 2 ** 27 }),
  );
  fc.assert(
    fc.property(shapes, ([f]) => {
      const square = f.mul(f);
      expect([`${f}`, `${f.neg()}`]).toContain(`${square.sqrt()}`);
      // Between two squares of high degree there is no gap as small as x·y·z.
      if (square.degree() > 8) expect(square.add('x*y*z').sqrt()).toBeUndefined();
    }),
    { numRuns: 300 },
  );
  const dense = parse('(x + 2)^400 + x');
  expect(dense.pow(2).sqrt().equals(dense)).toBe(true);
});

test('near misses have no square root', () => {
  for (const text of [
    '2x^2',
    '-x^2',
    'x^2/2',
    'x^2 + x + 1',
    'x^2 + y^2',
    'x^536870912 + 2x^536870911 + 1',
  ]) {
    expect(parse(text).sqrt()).toBeUndefined();
  }
  expect(`${parse('x^2 + x + 1/4').sqrt()}`).toBe('x + 1/2');
});

test('over GF(3), exactly the squares among all polynomials of degree 4 have roots', () => {
  const all = (length) =>
    Array.from({ length: 3 ** length }, (_, n) =>
      Polynomial.fromTerms(
        Array.from({ length }, (_, e) => ({ coefficient: Math.floor(n / 3 ** e), exponents: [e] })),
        { variables: ['x'], modulus: 3 },
      ),
    );
  const squares = new Set(all(3).map((f) => `${f.mul(f)}`));
  for (const f of all(5)) expect(f.sqrt() !== undefined).toBe(squares.has(`${f}`));
});
