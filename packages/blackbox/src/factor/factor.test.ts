import { factor as explicit, parse } from '@poly/factor';
import { circulantMatrix, determinant, toeplitzHalves, toeplitzMatrix } from '@poly/generators';
import { add } from '@poly/mpoly/internal';
import { Random } from '@poly/zp';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import * as curves from '../curves.js';
import { determinantBox, factor, quotientBox, resultantBox } from '../index.js';
import { MODULI, randomMatrix, randomProduct, VARIABLES } from '../samples.fixture.js';
import * as overField from './over-field.js';
import * as overIntegers from './over-integers.js';

const text = (box, options) => String(factor(box, options).factorization);
const code = (name) => expect.objectContaining({ code: name });

describe.each(MODULI)('modulo %s, the answer is that of explicit factoring', (modulus) => {
  test('on random programs', () => {
    const random = new Random(1);
    for (let seed = 0; seed < 12; seed++) {
      const [program, options] = [randomProduct(random), { variables: VARIABLES, modulus, seed }];
      expect(text(program, options), program).toBe(String(explicit(program, options)));
    }
  });

  test('on random matrices', () => {
    const random = new Random(2);
    for (let seed = 0; seed < 12; seed++) {
      const matrix = randomMatrix(random, modulus);
      expect(text(determinantBox(matrix), { seed })).toBe(String(explicit(determinant(matrix))));
    }
  });
});

test.each([
  ['0', {}],
  ['-12', {}],
  ['x - x', {}],
  ['-6*x^3*y*(x^4 - 1)', {}],
  ['(x/2 + y/3)*(x - 1/5)^2', {}],
  ['(10^90*x*y + 3^70*z + 1)*(7^80*x - y*z)*5^100', {}],
  ['(x^2 + y^2)^2*(x - y)*(y + 2z)*z', {}],
  ['(x^60 - y^3)*(x + y + 1)', {}],
  ['(y^2 - x)*(y^3 - 2x + 1)', { order: 'deglex' }],
  ['(x^2 + y)^4*(x*y + z)^6*(x^2 + x*y + y^2)', { modulus: 2 }],
  ['(x^3 + a*y^3*z)*(x + a*y)^3', { modulus: 9 }],
  ['(x^2 + y^2)*(x*y + 3)', { modulus: '2^127-1' }],
])('%s with %j', (program, options) => {
  expect(text(program, options)).toBe(String(explicit(program, options)));
});

test.each([
  [8, [167, 167]],
  [9, [153, 294]],
  [10, [931, 931]],
  [11, [849, 1730]],
  [12, [5579, 5579]],
])('the Toeplitz determinant of size %i has the factors that Chen and Monagan list', (size, terms) => {
  const { factorization, probes } = factor(determinantBox(toeplitzMatrix(size)));
  expect(factorization.factors.map(({ factor }) => factor.termCount)).toEqual(terms);
  expect(factorization.unit).toBe(1n);
  expect(probes).toBeLessThan(40 * terms[1]);
  for (const half of toeplitzHalves(size))
    expect(factorization.factors.some(({ factor }) => factor.equals(half))).toBe(true);
});

test('a circulant determinant has a factor for each divisor of its size', () => {
  const matrix = circulantMatrix(6);
  expect(text(determinantBox(matrix))).toBe(String(explicit(determinant(matrix))));
});

test('the Sylvester determinant of a triangle has repeated factors and a content', () => {
  // The apex (x, y) is at distances b and a from the ends of the base (0, 0), (c, 0), and the area is s.
  const [first, second] = ['x^2 + y^2 - b^2', '(x - c)^2 + y^2 - a^2'];
  const sylvester = determinantBox(`1, 0, y^2 - b^2, 0
    0, 1, 0, y^2 - b^2
    1, -2c, c^2 + y^2 - a^2, 0
    0, 1, -2c, c^2 + y^2 - a^2`);
  const heron = '(a^4 - 2*a^2*b^2 - 2*a^2*c^2 + b^4 - 2*b^2*c^2 + c^4 + 16*s^2)';
  expect(text(resultantBox(sylvester, 'c*y - 2s', 'y'))).toBe(`c^2*${heron}`);
  // Eliminating y first meets the apex and its mirror image, which gives a square.
  const foot = determinantBox(`2, 0, 2x^2 - 2b^2, 0
    0, 2, 0, 2x^2 - 2b^2
    c, 0, c*((x - c)^2 - a^2), 0
    0, c, 0, c*((x - c)^2 - a^2)`);
  expect(text(foot)).toBe('4*c^2*(a^2 - b^2 - c^2 + 2*c*x)^2');
  expect(text(resultantBox(first, second, 'y'))).toBe('(a^2 - b^2 - c^2 + 2*c*x)^2');
});

test('a singular matrix gives zero', () => {
  const { factorization } = factor(determinantBox('x, y, 1\nx^2, x*y, x\n1, z, 2'));
  expect([factorization.unit, factorization.factors]).toEqual([0n, []]);
});

test('a program is never expanded', () => {
  expect(text('(a + b + c + d + e + f + 1)^40*(a*b - 1)')).toBe('(a + b + c + d + e + f + 1)^40*(a*b - 1)');
});

test('a long factor is divided out along progressions', () => {
  const [long, content] = [parse('(x + y + z + w + 1)^5 + x'), parse('(y + z + w + u + 2)^7 + y')];
  const f = long.mul(content);
  expect(text(f)).toBe(String(explicit(f)));
});

describe('functions', () => {
  const variables = ['x', 'y'];
  const forms = {
    evaluate: ([x, y]) => 6n * (x * x - y * y) * (x * y + 1n),
    evaluateNumbers: ([x, y], p) => ((6 * ((x * x - y * y) % p)) % p) * ((x * y + 1) % p),
    evaluateBatch: ([xs, ys]) => Array.from(xs, (x, i) => forms.evaluate([BigInt(x), BigInt(ys[i])])),
  };

  test.each(Object.keys(forms))('in the form %s', (form) => {
    expect(text({ variables, [form]: forms[form] })).toBe('6*(x - y)*(x + y)*(x*y + 1)');
  });

  test('the count of probes is that of the points, but for those that are repeated', () => {
    let calls = 0;
    const { probes } = factor({ variables, evaluate: (point) => ++calls && forms.evaluate(point) });
    expect(calls).toBeGreaterThanOrEqual(probes);
    expect(calls).toBeLessThan(1.5 * probes);
  });

  test('values that are missing are filled in', () => {
    const evaluate = (point) => ((point[0] + point[1]) % 7n === 0n ? undefined : forms.evaluate(point));
    expect(text({ variables, evaluate })).toBe('6*(x - y)*(x + y)*(x*y + 1)');
  });

  test('a multiple of the first primes is not taken for another polynomial', () => {
    const primes = new Set();
    factor({ variables, evaluate: ([x], p) => primes.add(p) && x });
    const unlucky = [...primes].slice(0, 4).reduce((a, b) => a * b);
    expect(text(`x + ${unlucky}*y^2`)).toBe(`x + ${unlucky}*y^2`);
  });

  test.each([
    ['BLACK_BOX_THREW', () => JSON.parse('{')],
    ['BAD_VALUE', () => 'one'],
    ['NOWHERE_DEFINED', () => undefined],
    ['NOT_POLYNOMIAL', ([x, y]) => (x ^ y) % 1009n],
  ])('%s', (name, evaluate) => {
    expect(() => factor({ variables, evaluate })).toThrow(code(name));
  });

  test('a small field needs a function that takes extensions', () => {
    expect(() => factor({ variables, evaluate: forms.evaluate }, { modulus: 7 })).toThrow(
      code('UNDETERMINED'),
    );
    const evaluateInField = ([x, y], field) =>
      field.add(field.pow(x, 7), field.neg(field.mul(x, field.pow(y, 6))));
    expect(factor({ variables, evaluateInField }, { modulus: 7 }).factorization.factors).toHaveLength(7);
  });
});

test('a quotient must be exact', () => {
  expect(text(quotientBox('x^4 - y^4', 'x - y'))).toBe('(x + y)*(x^2 + y^2)');
  expect(() => factor(quotientBox('x^4 + y^4', 'x - y'))).toThrow(code('NOT_POLYNOMIAL'));
  expect(() => factor(quotientBox('x', 'y - y'))).toThrow(code('NOWHERE_DEFINED'));
});

test('a smaller error bound takes more probes', () => {
  const probes = (errorBound) => factor('x^2 - y^2', { errorBound }).probes;
  expect(probes(1e-100)).toBeGreaterThan(probes(1e-3) + 20);
});

test('options and limits', () => {
  for (const options of [
    null,
    { errorBound: 0 },
    { errorBound: 1 },
    { maxProbes: -1 },
    { onStep: 1 },
    { seed: 0.5 },
  ])
    expect(() => factor('x', options)).toThrow(code('INVALID_ARGUMENT'));
  for (const box of [undefined, 5, {}]) expect(() => factor(box)).toThrow(code('INVALID_ARGUMENT'));
  const large = determinantBox(toeplitzMatrix(16));
  expect(() => factor(large, { maxProbes: 1000 })).toThrow(code('LIMIT_EXCEEDED'));
  expect(() => factor(large, { timeout: 50 })).toThrow(code('TIMEOUT'));
  expect(() => factor('x^100000 - y')).toThrow(code('LIMIT_EXCEEDED'));
});

test.each([
  [undefined, overIntegers, 'factorsOverIntegers'],
  [2 ** 31 - 1, overField, 'factorsOverField'],
])('factors of the right shape and the wrong product are refused modulo %s', (modulus, module, name) => {
  const lift = module[name];
  const spy = vi
    .spyOn(module, name)
    .mockImplementationOnce((...given) =>
      lift(...given).map((power) => ({ ...power, factor: add(power.factor, power.factor.constant(1)) })),
    );
  onTestFinished(() => spy.mockRestore());
  expect(text('(x + y + 1)*(x*y + 2)', { modulus })).toBe('(x + y + 1)*(x*y + 2)');
  expect(spy).toHaveBeenCalledTimes(2);
});

test('a wrong unit is refused, though it passes the checks of its recovery', () => {
  const { imageProblem } = curves;
  const spy = vi.spyOn(curves, 'imageProblem').mockImplementationOnce((...given) => {
    const problem = imageProblem(...given);
    const image = (field) => add(problem.image(field), problem.image(field));
    return { ...problem, image, check: () => true };
  });
  onTestFinished(() => spy.mockRestore());
  expect(text('3*(x + y + 1)*(x*y + 2)')).toBe('3*(x + y + 1)*(x*y + 2)');
  expect(spy).toHaveBeenCalledTimes(2);
});
