import { expect, test } from 'vitest';
import { Random } from '../control/random.js';
import { primeField } from '../fields/prime-field.js';
import { BitVectors } from './bit-vectors.js';
import { PrimeVectors } from './prime-vectors.js';
import { randomVector, testAgainstPlain } from './vectors.fixture.js';

const field = primeField(2);
const [packed, unpacked] = [field.vectors, new PrimeVectors(field)];
const random = new Random(1);

/** About one coefficient in `gap` is 1, and so is the last. */
const draw = (length, gap) =>
  randomVector(field, length, random).map((_, i) => +(i === length - 1 || random.below(gap) === 0));

testAgainstPlain(field, { runs: 60 });

test('GF(2) packs its bits', () => expect(packed).toBeInstanceOf(BitVectors));

test.each([63, 64, 65, 127, 128, 129, 511, 4095, 4096, 4097, 9000])(
  'a length of %i bits crosses words and blocks',
  (n) => {
    for (const [gap, otherGap] of [
      [2, 2],
      [2, 300],
      [300, 2],
      [1, 1],
    ]) {
      const [a, b] = [draw(n + random.below(n), gap), draw(n, otherGap)];
      for (const [name, ...operands] of [
        ['convolve', a, b],
        ['convolve', b, a],
        ['convolve', b, b],
        ['longDivide', a, b],
        ['euclid', a, b, n > 1000 ? n - 300 : 0, 2],
      ]) {
        const results = [packed, unpacked].map((vectors) => vectors[name](...operands));
        const [actual, expected] = results.map((r) =>
          String(name === 'euclid' ? [r.remainders, r.matrix] : r),
        );
        expect(actual).toBe(expected);
      }
    }
  },
);
