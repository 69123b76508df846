import { parseSparse, pickVariables } from '@poly/mpoly/internal';
import { expect, test } from 'vitest';
import { liftingOrder } from './variable-order.js';

const f = parseSparse('(a^9 + a^4 + b^3 + c + d^5 + b*d + 1)^3 * (a + b + c + d + e^2 + 1)^4', [...'abcde']);

test('terms that are in the order of lifting stay so', () => {
  const ordered = pickVariables(f, liftingOrder(f));
  expect(liftingOrder(ordered)).toEqual([0, 1, 2, 3, 4]);
});

test('the main variable is an eligible one, and only the variables that are asked for come', () => {
  expect(liftingOrder(f, [0])[0]).toBe(0);
  expect(liftingOrder(f, [1, 3], [1, 3, 4]).toSorted()).toEqual([1, 3, 4]);
});
