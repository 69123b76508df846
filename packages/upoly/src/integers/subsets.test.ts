import { expect, test } from 'vitest';
import { rem } from '../dense/division.js';
import { addScaledIntegers, reduce } from './arithmetic.js';
import { cyclotomic } from './cyclotomic.js';
import { eisenstein, integers, padicFactors, productOf, sorted, swinnertonDyer } from './integers.fixture.js';
import { searchSubsets } from './subsets.js';

function search(f, bits, degrees = -1n) {
  const { lifted, images } = padicFactors(f, bits);
  return searchSubsets({ polynomial: f, groups: images.map((_, i) => [i]) }, lifted, degrees, images.length);
}
const halvesOf = (outcome) => sorted(outcome.map(({ polynomial }) => polynomial));

test('finds a factor that is a product of several p-adic ones', () => {
  for (const bits of [3, 40, 300]) {
    const factors = sorted([eisenstein(6, bits), eisenstein(6, bits)]);
    expect(halvesOf(search(productOf(factors), 2 * bits + 30))).toEqual(factors);
  }
});

test('finds a factor after many unions that pass by their trace', () => {
  const even = () =>
    eisenstein(6, 9)
      .flatMap((c) => [c, 0n])
      .slice(0, -1);
  for (let round = 0; round < 10; round++) {
    const factors = sorted([even(), even()]);
    expect(halvesOf(search(productOf(factors), 100))).toEqual(factors);
  }
});

test('finds a factor that vanishes at 1, or is far larger than the product', () => {
  const linear = sorted([integers(-1, 1), eisenstein(4, 9)]);
  expect(halvesOf(search(productOf(linear), 60))).toEqual(linear);
  const large = [
    [2, 3, 5, 30],
    [1, 6, 10, 15],
  ].map((orders) => productOf(orders.map(cyclotomic)));
  const { lifted, field, images } = padicFactors(productOf(large), 60);
  const groups = large.map((g) =>
    [...images.keys()].filter((i) => rem(field, reduce(field, g), images[i]).length === 0),
  );
  expect(halvesOf(searchSubsets({ polynomial: productOf(large), groups }, lifted, -1n, 2))).toEqual(
    sorted(large),
  );
});

test('calls a polynomial irreducible only at a precision that would show its factors', () => {
  const f = productOf([eisenstein(4, 200, true), eisenstein(4, 200, true)]);
  expect(search(f, 100)).toBe('unsure');
  expect(search(swinnertonDyer([2, 3, 5]), 100)).toBe('none');
});

test('refuses a candidate that is right modulo the prime power and at 0 and 1', () => {
  const product = productOf([integers(2, 1, 1), integers(3, -1, 1)]);
  const { modulus } = padicFactors(product, 60).lifted;
  expect(search(addScaledIntegers(product, modulus, integers(0, -1, 1)), 60)).toBe('unsure');
});

test('passes over degrees that are ruled out', () => {
  const f = productOf([eisenstein(2, 9), eisenstein(5, 9)]);
  expect(search(f, 60, ~4n)).toBe('none');
});
