import * as interp from '@poly/interp/internal';
import { mul } from '@poly/mpoly/internal';
import { Chance } from '@poly/zp/internal';
import { afterEach, expect, test, vi } from 'vitest';
import { factor } from '../index.js';
import * as lift from '../lift.js';

afterEach(() => vi.restoreAllMocks());

test('a reducible factor is never the answer, though the product is right', () => {
  const { liftFactors } = lift;
  vi.spyOn(lift, 'liftFactors').mockImplementation((...given) => {
    const [g, h] = liftFactors(...given);
    return [mul(g, h), g.constant(1)];
  });
  expect(() => factor('(x + y + 1)*(x - y + 2)', { coefficientBits: 64 })).toThrow(
    /no coefficients of 64 bits fit/,
  );
});

test('recovered factors whose degrees differ from those of the image lead to a new attempt', () => {
  const { interpolateOverPrimes } = interp;
  const found = [];
  vi.spyOn(interp, 'interpolateOverPrimes').mockImplementation((problem, random) => {
    const result = interpolateOverPrimes(problem, random);
    if (problem.primeSeed === undefined) return result;
    found.push({ seed: problem.primeSeed, ...result });
    // The first attempt gets 1 and the whole product.
    const [g, h] = found;
    if (problem.primeSeed !== g.seed) return result;
    return { ...result, sparse: h ? mul(g.sparse, h.sparse) : g.sparse.constant(1) };
  });
  expect(String(factor('(x + y + 1)*(x - y + 2)').factorization)).toBe('(x - y + 2)*(x + y + 1)');
  expect(new Set(found.map(({ seed }) => seed)).size).toBe(2);
});

test('factors that need different numbers of primes share their lifts', () => {
  const spy = vi.spyOn(lift, 'liftFactors');
  const lifts = (texts) => {
    spy.mockClear();
    const { factors } = factor(texts.map((text) => `(${text})`).join('*')).factorization;
    expect(factors.map(({ factor }) => String(factor)).sort()).toEqual(texts.toSorted());
    return spy.mock.calls.length;
  };
  const texts = [`x + ${3n ** 200n}*y + 1`, 'x + y + 2', `x + ${5n ** 130n}*y + 3`];
  expect(lifts(texts)).toBeLessThanOrEqual(lifts(texts.slice(0, 1)) + 1);
});

test('a point at which the first lift fails is given up without another prime', () => {
  const spy = vi.spyOn(lift, 'liftFactors').mockReturnValueOnce(undefined);
  expect(factor('(x + y + 1)*(x - y + 2)').factorization.factors).toHaveLength(2);
  const [first, second] = spy.mock.calls.map(([problem]) => problem);
  expect(second).not.toBe(first);
});

test('a point at which the image loses its degree is passed over before any lift', () => {
  vi.spyOn(Chance.prototype, 'integerPoint').mockReturnValueOnce([5, 5]);
  const spy = vi.spyOn(lift, 'liftFactors');
  expect(factor('((y - 5)*x + 1)*(x + y^3)').factorization.factors).toHaveLength(2);
  expect(spy.mock.calls.map(([, , point]) => point[1])).not.toContain(5);
});
