import { parseSparse, reduce, shiftIn, sum } from '@poly/mpoly/internal';
import { primeField } from '@poly/zp';
import { expect, test } from 'vitest';
import { stacked, unstacked } from './stacking.js';

const field = primeField(101);
const read = (text) => reduce(parseSparse(text, ['x', 'y', 'z']), field);

test('the stack is the sum of the raised parts, whatever their layouts, and comes apart again', () => {
  const parts = ['x*y + z + 1', 'x^600*z^2 - y^5000', 'x^3 + x'].map(read);
  const offsets = [0, 2, 603];
  const all = stacked(field, parts, offsets);
  const expected = sum(parts.map((f, i) => shiftIn(f, 0, offsets[i])));
  expect(all.equals(expected)).toBe(true);
  expect(all.degrees).toEqual([606, 5000, 2]);
  expect(unstacked(all, offsets).map((f, i) => f.equals(parts[i]))).toEqual([true, true, true]);
});

test('a range without terms gives zero', () => {
  expect(unstacked(read('x^5 + y'), [0, 2, 4]).map(({ length }) => length)).toEqual([1, 0, 1]);
});
