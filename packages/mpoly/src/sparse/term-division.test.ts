import { LimitError, primeField } from '@poly/zp';
import { controlled, Z } from '@poly/zp/internal';
import { afterEach, expect, test, vi } from 'vitest';
import { add } from './add.js';
import { divChunks } from './chunked.js';
import { build, extensions, plainMul, shaped } from './sparse.fixture.js';
import { TermDivision } from './term-division.js';

afterEach(() => vi.restoreAllMocks());

test.each([
  [Z, 20],
  [Z, 40],
  [primeField(101), 40],
  [primeField(2n ** 40n + 15n), 60],
  [primeField(2n ** 64n - 59n), 70],
  [extensions[2], 40],
])('over %s the kernels take nearly all steps (%i bits)', (ring, bits) => {
  const [a, b] = [shaped(ring, 'dense', 40, bits, 1), shaped(ring, 'dense', 3, bits, 2)];
  const step = vi.spyOn(TermDivision.prototype, 'step');
  for (const first of [0, 1, 2]) expect(divChunks(plainMul(a, b), b, first).equals(a)).toBe(true);
  expect(step.mock.calls.length).toBeLessThan(a.length / 20);
});

const inX = (...coefficients) =>
  build(
    Z,
    1,
    coefficients.map((c, i) => [c, [i]]),
  );

test('a sum that only agrees with a multiple in its low word, or only roughly, is refused', () => {
  const [a, b] = [inX(5, 2n ** 30n, 7), inX(3, 2n ** 45n + 1n)];
  for (const error of [1n, 2n ** 64n])
    expect(divChunks(add(plainMul(a, b), inX(0, 0, error)), b, 0)).toBeUndefined();
});

test('a monomial that only the slots would divide is refused', () => {
  // In a box of degree 2 in y, x + y² has the slots of y·(y² + y).
  const [a, b] = [
    build(Z, 2, [
      [1, [1, 0]],
      [1, [0, 2]],
    ]),
    build(Z, 2, [
      [1, [0, 2]],
      [1, [0, 1]],
    ]),
  ];
  expect(divChunks(a, b, 0)).toBeUndefined();
});

test('a quotient whose products would wrap around is refused', () => {
  // Modulo 2^64 the dividend is the divisor times 2^32·x + 1.
  expect(divChunks(inX(2 ** 32, 1, 2 ** 32), inX(2 ** 32, 1), 0)).toBeUndefined();
});

test('after a term that is past the bound of the kernels, every step is checked', () => {
  const [a, b] = [inX(1, 2, 3, 2n ** 52n + 1n, 4, 5), inX(7, -1)];
  const step = vi.spyOn(TermDivision.prototype, 'step');
  expect(divChunks(plainMul(a, b), b, 0).equals(a)).toBe(true);
  expect(step).toHaveBeenCalledTimes(4);
});

test('a division that ends at a limit leaves its workspace for the next', () => {
  const [a, b] = [5000, 1].map((degree) =>
    build(Z, 1, [
      [1, [degree]],
      [-1, [0]],
    ]),
  );
  const idle = () => {
    const space = primeField(101).vectors.open();
    space.release();
    return space;
  };
  const before = idle();
  expect(() => controlled({ limits: { terms: 100 } }, () => divChunks(a, b, 0))).toThrow(LimitError);
  expect(idle() === before).toBe(true);
});
