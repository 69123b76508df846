import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatSparse, parseSparse } from '../polynomial/bridge.js';
import { strip } from '../sparse/content.js';
import { mul } from '../sparse/multiply.js';
import { compress } from './compress.js';

const names = ['x', 'y', 'z'];
const read = (text) => strip(parseSparse(text, names));

test('a polynomial in two skew monomials gets their degrees', () => {
  const { polynomials, isSaturated } = compress([read('(1 + 2*x^31*y^17 + 3*x^11*y^6)^6')]);
  expect([polynomials[0].degrees, polynomials[0].totalDegree, isSaturated]).toEqual([[6, 6, 0], 6, true]);
});

test('weighted homogeneity costs a variable', () => {
  expect(
    compress([read('(x^5 + y^3*z + x*y*z^5 + y^2*z^4 + z^10)^3')]).polynomials[0].usedVariables,
  ).toHaveLength(2);
});

test('a polynomial in a power of one monomial is deflated only if that is allowed', () => {
  const f = read('x^30*y^60 + 2*x^15*y^30 + 5');
  const changes = [compress([f]), compress([f], () => false)];
  expect(changes.map(({ polynomials, isSaturated }) => [polynomials[0].degrees[0], isSaturated])).toEqual([
    [2, false],
    [30, true],
  ]);
});

test('a full polynomial is left alone', () => {
  expect(compress([read('(1 + x + y + z)^12')])).toBeUndefined();
});

test('one term that the sample misses still counts', () => {
  const f = read('(1 + x^7*y^3 + x^2*y^9)^20 + x^100*y^101*z');
  const { polynomials, restore } = compress([f]);
  expect(polynomials[0].usedVariables).toHaveLength(3);
  expect(restore(polynomials[0]).equals(f)).toBe(true);
});

test('multiples and their common divisor come back, whatever the monomials', () => {
  const monomial = fc.array(fc.integer({ min: 4, max: 4000 }), { minLength: 3, maxLength: 3 });
  fc.assert(
    fc.property(monomial, monomial, fc.boolean(), (first, second, mayDeflate) => {
      const [u, v] = [first, second].map(
        (exponents) => `(${names.map((name, i) => `${name}^${exponents[i]}`).join('*')})`,
      );
      const divisor = read(`${u}^2 - 3*${v} + 1`);
      const multiples = [`(${u} + ${v} + 2)^2`, `${u}*${v} + 7`].map((text) => mul(divisor, read(text)));
      const { polynomials, restore } = compress([divisor, ...multiples], () => mayDeflate);
      expect(polynomials.map((f) => formatSparse(restore(f)))).toEqual(
        [divisor, ...multiples].map((f) => formatSparse(f)),
      );
    }),
  );
});
