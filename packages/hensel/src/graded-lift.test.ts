import { normalize, parseSparse, pow, product, reduce, univariateImage } from '@poly/mpoly/internal';
import { Chance } from '@poly/zp/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { GradedLift } from './graded-lift.js';

const variables = ['x', 'y', 'z', 'w'];
const read = (text) => parseSparse(text, variables);

/** The lift of a product, with the images of its factors as the starts. */
function setUp(factors, multiplicities = factors.map(() => 1), chance = new Chance(1)) {
  const field = chance.prime();
  const starts = factors.map((g, i) => ({
    factor: univariateImage(field, g, 0, [0, 0, 0, 0]),
    multiplicity: multiplicities[i],
  }));
  const graded = new GradedLift(product(factors.map((g, i) => pow(g, multiplicities[i]))));
  return { field, starts, chance, graded };
}

test('it finds the degrees, and then the factors that are not left out', () => {
  const factors = ['(y + 2)*x^2 + x*z + (y + z + w + 1)^3', 'x + 3y - z*w + 5', 'x^2 + 7'].map(read);
  const { field, starts, chance, graded } = setUp(factors);
  expect(graded.degrees(field, starts, chance)).toEqual([3, 2, 0]);
  expect([0, 1, 3].map((degree) => graded.lanesFor(degree))).toEqual([2, 4, 11]);
  const lifted = graded.lift(field, starts, [3, undefined, 0], chance);
  expect(lifted.length).toBe(2);
  expect([0, 2].every((i, k) => lifted[k].equals(reduce(factors[i], field)))).toBe(true);
});

test.each([
  [
    ['x^2 + y*z + 1', 'x + w + 2'],
    [2, 1],
  ],
  [
    ['x + y*z + 1', 'x + w + 2'],
    [2, 1],
  ],
  [
    ['x^2 + y + 1', 'x + w + 2'],
    [1, 1],
  ],
])('the degrees of %s in z are those in x only where both reach the total', (texts, expected) => {
  const { field, starts, chance, graded } = setUp(texts.map(read));
  expect(graded.degrees(field, starts, chance)).toEqual(expected);
});

test('random dense factors come back, also repeated ones', () => {
  const dense = fc
    .tuple(fc.integer({ min: 1, max: 3 }), fc.integer({ min: 1, max: 2 }))
    .map(([degree, multiplicity]) => ({ shape: read(`(x + y + z + w + 1)^${degree}`), multiplicity }));
  fc.assert(
    fc.property(fc.array(dense, { minLength: 2, maxLength: 3 }), fc.nat(), (parts, seed) => {
      const draws = new Chance(seed);
      const factors = parts.map(({ shape }) =>
        normalize(shape.withCoefficients(shape.coefficients.map(() => 1 + draws.random.below(1e6)))),
      );
      const multiplicities = parts.map(({ multiplicity }) => multiplicity);
      const { field, starts, chance, graded } = setUp(factors, multiplicities, draws);
      const lifted = graded.lift(field, starts, graded.degrees(field, starts, chance), chance);
      expect(factors.every((g, i) => lifted[i].equals(reduce(g, field)))).toBe(true);
    }),
    { numRuns: 20 },
  );
});

test('factors of the image that belong together do not lift', () => {
  const { field, starts, chance } = setUp(['x - 1', 'x + 1'].map(read));
  expect(new GradedLift(read('x^2 - 1 + y + z + w')).degrees(field, starts, chance)).toBeUndefined();
});

test.each([
  ['a wrong degree', ['x + y + z + 1', 'x + y*z + w + 2'], [2, undefined]],
  ['a degree that f lacks', ['x + y^2 + 1', 'x + z^2 + w^2'], [2, undefined]],
])('%s is refused', (_, texts, degrees) => {
  const { field, starts, chance, graded } = setUp(texts.map(read));
  expect(graded.lift(field, starts, degrees, chance)).toBeUndefined();
});

test('ratios under which monomials collide are refused', () => {
  const { field, starts, chance, graded } = setUp(['x + y + z + w + 1', 'x + y - z + 2'].map(read));
  chance.ratio = () => 5;
  expect(graded.lift(field, starts, [1, 1], chance)).toBeUndefined();
});
