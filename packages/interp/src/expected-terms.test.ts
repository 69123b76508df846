import { InvalidArgumentError } from '@poly/zp';
import { expect, test } from 'vitest';
import { expectedTerms } from './expected-terms.js';

test.each([
  [17161, 14370.47],
  [19887, 16221.84],
  [29845, 22211.09],
  [39823, 27199.53],
])("matches table 6.1 of Tuncer's thesis for %i terms", (terms, expected) => {
  expect(Math.abs(expectedTerms({ variables: 7, totalDegree: 15, terms }) - expected)).toBeLessThan(0.011);
});

test('is exact in small and extreme cases', () => {
  // Of the three pairs from 1, x and y, only {1, y} collapses when y gets a value.
  expect(expectedTerms({ variables: 2, totalDegree: 1, terms: 2 })).toBeCloseTo(5 / 3, 12);
  const full = { variables: 3, totalDegree: 4, terms: 35 };
  expect([0, 1, 2, 3].map((evaluated) => expectedTerms(full, evaluated))).toEqual([35, 15, 5, 1]);
  expect(expectedTerms({ ...full, terms: 0 })).toBe(0);
  expect(expectedTerms({ variables: 50, totalDegree: 100, terms: 5000 }, 10)).toBeCloseTo(5000, 6);
});

test('refuses impossible shapes', () => {
  expect(() => expectedTerms({ variables: 2, totalDegree: 1, terms: 4 })).toThrow(InvalidArgumentError);
  expect(() => expectedTerms({ variables: 2, totalDegree: 1, terms: 2 }, 3)).toThrow(InvalidArgumentError);
  expect(() => expectedTerms()).toThrow(InvalidArgumentError);
});
