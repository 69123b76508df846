import { mul, parseSparse, pow, product, strip, tryDiv } from '@poly/mpoly/internal';
import { primeField, Random } from '@poly/zp';
import { Z } from '@poly/zp/internal';
import { expect, test } from 'vitest';
import { divisorFromCopies, ENDS, fromEnd, sharedTerms } from './copies.js';

const names = ['x', 'y', 'z'];

function drawn(ring, terms, random) {
  const term = () =>
    `${1 + random.below(10_000)}*${names.map((name) => `${name}^${random.below(16)}`).join('*')}`;
  return strip(parseSparse(Array.from({ length: terms }, term).join('+'), names, ring));
}

const guesses = (f) =>
  ENDS.map((end) => divisorFromCopies(f, sharedTerms(f, f, fromEnd(f, end, 1), end), end));

test.each([Z, primeField(32_003), primeField(2n ** 61n - 1n)])(
  'over %s it mostly finds a factor, although terms meet',
  (ring) => {
    const random = new Random(1);
    let found = 0;
    for (let i = 0; i < 20; i++) {
      const factors = [drawn(ring, 40, random), drawn(ring, 40, random)];
      const f = mul(...factors);
      expect(f.length).toBeLessThan(factors[0].length * factors[1].length - 20);
      if (guesses(f).some((guess) => factors.some((g) => guess?.equals(g)))) found++;
    }
    expect(found).toBeGreaterThanOrEqual(15);
  },
);

test.each([Z, primeField(3), primeField(101)])('a dense polynomial over %s gives no candidate', (ring) => {
  const f = drawn(ring, 20_000, new Random(2));
  expect(guesses(f).filter((guess) => guess && !guess.isConstant).length).toBe(0);
});

test('it mostly finds a divisor of a product of powers, whose copies have more than that in common', () => {
  const random = new Random(3);
  let found = 0;
  for (let i = 0; i < 20; i++) {
    const f = product([1, 2, 3].map((multiplicity) => pow(drawn(Z, 7, random), multiplicity)));
    if (guesses(f).some((guess) => guess && !guess.isConstant && tryDiv(f, guess))) found++;
  }
  expect(found).toBeGreaterThanOrEqual(16);
});
