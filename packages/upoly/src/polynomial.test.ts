import { inspect } from 'node:util';
import {
  DivisionByZeroError,
  FieldMismatchError,
  finiteField,
  InexactDivisionError,
  InvalidArgumentError,
  LimitError,
  primeField,
} from '@poly/zp';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fields } from './fields.fixture.js';
import { UnivariatePolynomial } from './index.js';

const { from } = UnivariatePolynomial;

test.each([undefined, ...fields])('the operations agree with evaluation over %s', (field) => {
  const element = field ? fc.bigInt(0n, field.order - 1n) : fc.bigInt(-(2n ** 70n), 2n ** 70n);
  const polynomial = fc.array(element, { maxLength: 9 }).map((c) => from(c, field));
  fc.assert(
    fc.property(polynomial, polynomial, element, (f, g, x) => {
      const constant = (h) => from([h.evaluate(x)], field);
      expect(constant(f.mul(g).sub(f.neg())).equals(constant(f).mul(constant(g)).add(constant(f)))).toBe(
        true,
      );
      expect(f.compose(g).evaluate(x)).toBe(f.evaluate(g.evaluate(x)));
      expect(f.taylorShift(x).equals(f.compose(from([x, 1], field)))).toBe(true);
      expect(f.taylorShift(x).coefficient(1)).toBe(f.derivative().evaluate(x));
      if (!f.isZero) expect(f.pow(3).divExact(f).equals(f.mul(f))).toBe(true);
    }),
    { numRuns: 40 },
  );
});

test('prints', () => {
  expect([[], [-1], [1, -1, 0, 3], [0, 0, -1]].map((c) => String(from(c)))).toEqual([
    '0',
    '-1',
    '3*x^3 - x + 1',
    '-x^2',
  ]);
  expect(from([1, 1]).toString('y')).toBe('y + 1');
  expect(inspect(from([-1, 8], primeField(7)))).toBe('x + 6 over GF(7)');
});

test('takes and prints elements of an extension by their digits', () => {
  const field = finiteField(3, 2);
  expect(String(from([-1, 3, 7], field))).toBe('(2*a + 1)*x^2 + a*x + 2');
  expect(() => from([9], field)).toThrow(InvalidArgumentError);
});

test('is immutable', () => {
  const given = [1n, 2n];
  const f = from(given);
  given[0] = 5n;
  f.coefficients()[1] = 5n;
  expect(f.coefficients()).toEqual([1n, 2n]);
  expect(() => Object.assign(f, { field: primeField(2) })).toThrow(TypeError);
});

test('divides over Z where the quotient is whole', () => {
  expect(
    from([1, 2, 4])
      .divRem(from([0, 2]))
      .map(String),
  ).toEqual(['2*x + 1', '1']);
  expect(() => from([1, 1]).divRem(from([0, 2]))).toThrow(InexactDivisionError);
});

test('bad operands give typed errors', () => {
  const [f, g, h] = [undefined, primeField(5), primeField(7)].map((field) => from([1, 1], field));
  expect(() => f.add(g)).toThrow(FieldMismatchError);
  expect(() => g.mul(h)).toThrow(FieldMismatchError);
  expect(g.equals(h)).toBe(false);
  for (const p of [f, g]) {
    expect(() => p.divRem(0)).toThrow(DivisionByZeroError);
    expect(() => p.divExact(0)).toThrow(DivisionByZeroError);
    expect(() => p.divExact(p.add(1))).toThrow(InexactDivisionError);
    expect(() => p.pow(1e9)).toThrow(LimitError);
  }
  expect(() => f.pow(1e6)).toThrow(LimitError);
  for (const call of [
    () => from([0.5]),
    () => from('12'),
    () => from([1], 7),
    () => f.add('x'),
    () => f.pow(-1),
    () => new UnivariatePolynomial([1]),
  ]) {
    expect(call).toThrow(InvalidArgumentError);
  }
});
