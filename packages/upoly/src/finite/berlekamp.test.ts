import { expect, test } from 'vitest';
import { fields, random, randomPolynomial, sizes, text } from '../fields.fixture.js';
import { berlekamp } from './berlekamp.js';
import { factor } from './factor.js';

test.each(fields)('agrees with Cantor and Zassenhaus over %s', (field) => {
  for (const length of sizes(field, [1, 2, 3, 4, 9, 14], [60, 130])) {
    const f = randomPolynomial(field, length);
    expect(text(factor(field, f, random, berlekamp))).toBe(text(factor(field, f, random)));
  }
});
