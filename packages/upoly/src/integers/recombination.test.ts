import { expect, test } from 'vitest';
import { random } from '../fields.fixture.js';
import { cyclotomic } from './cyclotomic.js';
import { eisenstein, productOf, sorted, swinnertonDyer } from './integers.fixture.js';
import { factorByLifting } from './recombination.js';

test.each([
  ['subsets', Number.POSITIVE_INFINITY],
  ['the lattice', 1],
])('recombines by %s alone', (_, limit) => {
  for (let round = 0; round < 150; round++) {
    const hard = [swinnertonDyer([2, 3], BigInt(round)), cyclotomic(3 + (round % 22))];
    const factors = [eisenstein(5, 1 + round), eisenstein(3, 2, true), ...hard].slice(round % 3);
    // Reversal makes the roots small and the lead large.
    const given = round % 2 ? factors : factors.map((g) => g.toReversed().map((c) => (g[0] < 0n ? -c : c)));
    expect(sorted(factorByLifting(productOf(given), random, limit))).toEqual(sorted(given));
  }
});
