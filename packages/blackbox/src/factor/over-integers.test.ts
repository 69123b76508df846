import { mul } from '@poly/mpoly/internal';
import { Chance } from '@poly/zp/internal';
import { afterEach, expect, test, vi } from 'vitest';
import { factor } from '../index.js';
import * as lift from '../lift.js';
import * as stacking from './stacking.js';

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
  const { unstacked } = stacking;
  const spy = vi.spyOn(stacking, 'unstacked').mockImplementationOnce((...given) => {
    const [g, h] = unstacked(...given);
    return [mul(g, h), g.constant(1)];
  });
  expect(String(factor('(x + y + 1)*(x - y + 2)').factorization)).toBe('(x - y + 2)*(x + y + 1)');
  expect(spy).toHaveBeenCalledTimes(2);
});

test('a point at which the image loses its degree is passed over before any lift', () => {
  vi.spyOn(Chance.prototype, 'integerPoint').mockReturnValueOnce([5, 5]);
  const spy = vi.spyOn(lift, 'liftFactors');
  expect(factor('((y - 5)*x + 1)*(x + y^3)').factorization.factors).toHaveLength(2);
  expect(spy.mock.calls.map(([, , point]) => point[1])).not.toContain(5);
});
