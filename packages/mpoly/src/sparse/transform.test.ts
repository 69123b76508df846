import fc from 'fast-check';
import { expect, test } from 'vitest';
import { polynomials } from './sparse.fixture.js';
import {
  deflate,
  dehomogenize,
  exponentGcds,
  homogenize,
  inflate,
  pickVariables,
  placeVariables,
} from './transform.js';

const small = polynomials(1, { degrees: [1, 9, 1000] });

test('placing undoes picking', () => {
  fc.assert(
    fc.property(small, ([f]) => {
      const order = f.usedVariables.reverse();
      expect(pickVariables(f, order).degrees).toEqual(order.map((v) => f.degrees[v]));
      expect(placeVariables(pickVariables(f, order), order, f.variables).equals(f)).toBe(true);
    }),
  );
});

test('deflating undoes inflating, whose strides show in the exponents', () => {
  fc.assert(
    fc.property(small, ([f]) => {
      const strides = f.degrees.map((_, v) => v + 2);
      expect(exponentGcds(inflate(f, strides))).toEqual(exponentGcds(f).map((g, v) => g * strides[v]));
      expect(deflate(inflate(f, strides), strides).equals(f)).toBe(true);
    }),
  );
});

test('dehomogenizing undoes homogenizing', () => {
  fc.assert(
    fc.property(small, ([f]) => {
      const wider = pickVariables(f, [-1, ...f.degrees.keys()]);
      expect(homogenize(wider, 0).isHomogeneous).toBe(true);
      expect(dehomogenize(homogenize(wider, 0), 0).equals(wider)).toBe(true);
    }),
  );
});
