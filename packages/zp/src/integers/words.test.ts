import { expect, test } from 'vitest';
import { Chance } from '../control/chance.js';
import { primeField } from '../fields/prime-field.js';
import { residuesOf } from './words.js';

test.each([30, 31, 62, 63, 64, 95, 900, 40_000])('reduces integers of %i bits as the field does', (bits) => {
  const chance = new Chance(bits);
  const top = 1n << BigInt(bits);
  const drawn = Array.from({ length: 70 }, () => chance.random.bigBelow(2n * top) - top);
  const doubles = [1, 2 ** 29, 2 ** 31, 2 ** 32 - 1, 2 ** 53 - 1].filter((value) => value < top);
  const integers = [
    top - 1n,
    1n - top,
    0,
    ...doubles,
    ...doubles.map((value) => -value),
    top >> 1n,
    ...drawn,
  ];
  const others = [3n, 65_537n, 2n ** 31n - 1n, 2n ** 61n - 1n].map((p) => primeField(p));
  for (const field of [...Array.from({ length: 10 }, () => chance.prime()), ...others]) {
    expect(Array.from(residuesOf(integers, field))).toEqual(
      integers.map((value) => field.fromInteger(value)),
    );
  }
});
