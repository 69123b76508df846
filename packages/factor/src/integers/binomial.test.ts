import { parseSparse } from '@poly/mpoly/internal';
import { factorIntegers } from '@poly/upoly/internal';
import { Random } from '@poly/zp';
import { expect, test } from 'vitest';
import { factor } from '../index.js';
import { isIrreducibleBinomial } from './binomial.js';

test('the criterion agrees with factoring', () => {
  for (const [a, b] of [
    [1, 1],
    [1, 2],
    [1, 4],
    [4, 1],
    [4, 81],
    [1, 64],
    [8, 27],
    [9, 4],
    [64, 625],
    [1, 324],
  ]) {
    for (const sign of [1, -1]) {
      for (let n = 2; n <= 12; n++) {
        const { factors } = factorIntegers([sign * b, ...Array(n - 1).fill(0), a].map(BigInt), new Random());
        const f = parseSparse(`${a}*x^${n} + ${sign * b}`, ['x']);
        expect(isIrreducibleBinomial(f), `${a}, ${sign * b}, ${n}`).toBe(factors.length === 1);
      }
    }
  }
});

test.each(['x^1000000000 - 2', 'x^536870912 + 1', '3*x^999999937 + 5'])('%s is irreducible', (text) => {
  expect(String(factor(text))).toBe(text);
});
