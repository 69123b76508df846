import { parseSparse } from '@poly/mpoly/internal';
import { primeField } from '@poly/zp';
import { Chance } from '@poly/zp/internal';
import { expect, test } from 'vitest';
import { showsIrreducible } from './irreducible.js';

const shows = (text, chance = new Chance(1)) =>
  showsIrreducible(parseSparse(text, ['x', 'y', 'z', 'w']), 0, chance);

/** It makes a polynomial long enough for an image at ±1. */
const long = '(y + z + w + 5)^8';

test.each([`x^2 + x + ${long}`, 'x^4 + x*y^400 + y + 1'])('%s is shown to be irreducible', (text) => {
  expect(shows(text)).toBe(true);
});

test.each([
  ['splits', `(x + y)*(x + ${long})`],
  ['is a square', `(x + y^2)*(x + 1 + (y^2 - 1)*${long})`],
  ['is irreducible but of lower degree', `((y^2 - 1)*x + 1)*(x + ${long})`],
  ['is constant', `((y^2 - 1)*x + 1)*((y^2 - 1)*x + ${long})`],
])('an image at ±1 that %s shows nothing', (_, text) => {
  expect(shows(text)).toBe(false);
});

test.each([
  ['loses its degree', '((y - 7)*x + 1)*((y - 7)*x + y^400)'],
  ['has a repeated factor', '(x^2 + y - 7)*(x^2 + (y - 7)*y^401)'],
])('a modular image that %s rules out no true degree', (_, text) => {
  const [chance, points] = [new Chance(1), [[0, 7, 7, 7]]];
  const fair = chance.fieldPoint.bind(chance);
  chance.fieldPoint = (field, count) => points.shift() ?? fair(field, count);
  expect([shows(text, chance), points]).toEqual([false, []]);
});

test('past the limit for lifts, images that are all alike in the small field do not stop the proof', () => {
  const f = parseSparse('x^2 + x*y^100000 - x - y^200', ['x', 'y'], primeField(101));
  expect(showsIrreducible(f, 0, new Chance(1))).toBe(true);
});
