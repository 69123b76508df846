import { formatSparse, normalize, parseSparse } from '@poly/mpoly/internal';
import { Chance } from '@poly/zp/internal';
import { expect, test } from 'vitest';
import { factorSparse } from '../driver.js';
import { factorAtOrigin } from './origin.js';

const variables = ['x', 'y', 'z'];
const read = (text) => parseSparse(text, variables);
const shown = (factors) =>
  factors?.map(({ factor, multiplicity }) => `${formatSparse(factor)} ${multiplicity}`).sort();
const expected = (parts) =>
  shown(parts.map(([text, multiplicity = 1]) => ({ factor: normalize(read(text)), multiplicity })));
const productOf = (parts) =>
  read(parts.map(([text, multiplicity = 1]) => `(${text})^${multiplicity}`).join('*'));

const [linear, square, cube] = [
  '3^70*x + 5^40*y - z + 2',
  '(x + y + z + 1)^2 + 7^50*x',
  '(2x - y + 3z + 1)^3 + 11^31',
];

test.each([
  ['an irreducible polynomial', [[cube]]],
  ['unequal factors', [[linear], [cube]]],
  ['repeated factors', [[linear, 2], [square], [cube, 2]]],
  ['a content of the image', [['6x + y + 5z + 3*2^80'], ['10x^2 + x*y + z^2 + y + 5^60']]],
  ['a leading coefficient that varies', [['(y + z + 1)*x + y - 3^60'], [square]]],
])('%s', (_, parts) => {
  expect(shown(factorAtOrigin(productOf(parts), new Chance(1)))).toEqual(expected(parts));
});

test.each([
  ['splits too far', [['(x + 3^50)*(x + 2) + (y + z)^2 + y'], [cube]]],
  ['has factors in common', [['x + 3^50 + y + z'], ['(x + 3^50)*(x + 1) + y^2 + x*z + z']]],
  ['loses its degree', [['(y + z)*x^2 + x + y + 3^50'], [square]]],
  ['loses its degree, and keeps one factor', [['(y + z)*x + y + z^2 + 3^50'], [square]]],
])('an image that %s leaves the work to a random point', (_, parts) => {
  const f = productOf(parts);
  expect(factorAtOrigin(f, new Chance(1))).toBeUndefined();
  expect(shown(factorSparse(f, { chance: new Chance(1) }))).toEqual(expected(parts));
});

test('an observer hears of one step', () => {
  const steps = [];
  factorSparse(productOf([[square], [cube]]), { chance: new Chance(1), observe: (step) => steps.push(step) });
  expect(steps.map(({ terms }) => terms.toSorted())).toEqual([[10, 20]]);
});
