import fc from 'fast-check';
import { expect, test } from 'vitest';
import { matchMonomials } from './order.js';

const descending = (minLength, maxLength) =>
  fc
    .uniqueArray(fc.nat(600), { minLength, maxLength, size: 'max' })
    .map((values) => Int32Array.from(values).sort().reverse());

test('a walk finds the pairs of one ratio in order, also where it leaps through a far longer list', () => {
  const anchor = fc.nat();
  fc.assert(
    fc.property(descending(1, 20), descending(1, 400), anchor, anchor, fc.boolean(), (a, b, i, j, isDown) => {
      const [anchorA, anchorB] = [i % a.length, j % b.length];
      const pairs = [...a]
        .map((value, k) => [k, b.indexOf(value - a[anchorA] + b[anchorB])])
        .filter(([, partner]) => partner >= 0);
      const [inA, inB] = [new Int32Array(20), new Int32Array(20)];
      const count = a.length + b.length;
      const found = matchMonomials(count, inA, inB, 20, a, a.length, anchorA, b, anchorB, 1, isDown ? 1 : -1);
      expect([...inA.subarray(0, found)].map((k, n) => [k, inB[n]])).toEqual(
        isDown ? pairs : pairs.reverse(),
      );
    }),
  );
});
