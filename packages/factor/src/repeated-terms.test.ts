import { formatSparse, mul, normalize, parseSparse } from '@poly/mpoly/internal';
import { primeField } from '@poly/zp';
import { expect, test } from 'vitest';
import { expectFactors } from './factor.fixture.js';
import { splitByRepeatedTerms } from './repeated-terms.js';

const names = ['x', 'y'];
const split = (text, ring) =>
  splitByRepeatedTerms(parseSparse(text, names, ring))
    ?.map((f) => formatSparse(f, names))
    .sort();

test('a product in which no terms meet gives its factors', () => {
  const parts = ['3*x^700*y + 5*x^2*y^90 - 7', 'x^41*y^3 + 2*x^17 + 11*y^333 + 4'];
  expect(split(`(${parts.join(')*(')})`)).toEqual(parts);
});

test('a long factor with hidden terms leads to the short one', () => {
  const f = parseSparse(
    '(x^30 + 2*y^30 + 3)*(x^95 + 5*x^50*y^2 + 7*x^20*y^32 + x^11*y + 2*x^5 + 11*y^70 + 1)',
    names,
  );
  expect(normalize(mul(...splitByRepeatedTerms(f))).equals(f)).toBe(true);
});

test('terms that only look like copies are refused by the division', () => {
  expect(split('(x^9 + y^4)*(x^50 + y^70) + x^20*y')).toBeUndefined();
  expect(split('x^6 + x^5 + x^2 + x + 1 + y^9', primeField(2))).toBeUndefined();
});

test.each(['+ 7', '- 3', '+ 1'])(
  'large integers keep a factor that ends in %s, whatever its value at 1, 1',
  (end) => {
    const parts = [`${3n ** 400n}*x^41*y^3 + 2*x^17 + 11*y^333 + 4`, `x^700*y + 2*x^2*y^90 ${end}`];
    const swapped = [`x^41*y^3 + 2*x^17 ${end}`, `${3n ** 400n}*x^700*y + 2*x^2*y^90 + 11*y^333 + 4`];
    for (const pair of [parts, swapped]) expect(split(`(${pair.join(')*(')})`)).toEqual(pair.toSorted());
  },
);

test('degrees far past the limit for lifts are no obstacle', () => {
  expectFactors(['x^900001 + x^601*y + y^899999 + 2', 'x^900003 + 3*x*y^77 + y^900007 + 5']);
});
