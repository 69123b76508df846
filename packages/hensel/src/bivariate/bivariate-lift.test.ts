import {
  evaluateIn,
  fromDense,
  mul,
  parseSparse,
  pow,
  product,
  reduce,
  sum,
  toDense,
} from '@poly/mpoly/internal';
import { finiteField, primeField, Random } from '@poly/zp';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { liftBivariateLanes } from './bivariate-lift.js';
import { SamplePoints } from './sample-points.js';

/** Lifts the products of each lane's factors, times a content, and returns the factors of each lane. */
function lift(field, lanes, multiplicities, content, random, wanted, alpha = field.randomNonZero(random)) {
  const { vectors } = field;
  const products = lanes.map((factors) =>
    mul(content, product(factors.map((f, i) => pow(f, multiplicities[i])))),
  );
  const [degreeX, degreeY] = products[0].degrees;
  const coefficients = vectors.zeros((degreeY + 1) * lanes.length * (degreeX + 1));
  for (const [lane, f] of products.entries()) {
    for (let term = 0; term < f.length; term++) {
      const [x, y] = f.exponents(term);
      coefficients[(y * lanes.length + lane) * (degreeX + 1) + x] = f.coefficients[term];
    }
  }
  const shapes = lanes[0].map((f, i) => ({ degree: f.degrees[0], multiplicity: multiplicities[i] }));
  const starts = shapes.map((_, i) =>
    vectors.from(lanes.flatMap((factors) => [...toDense(evaluateIn(factors[i], 1, alpha), 0)])),
  );
  const samples = new SamplePoints(
    field,
    shapes.reduce((total, { degree }) => total + degree, 0),
    random,
  );
  const images = { lanes: lanes.length, degreeX, degreeY, coefficients };
  const lifted = liftBivariateLanes(samples, images, alpha, shapes, starts, random, wanted);
  const shift = fromDense(field, 2, 1, [field.neg(alpha), field.one]);
  return lanes.map((_, lane) =>
    lifted.map((series, i) => {
      const width = shapes[i].degree + 1;
      const row = (order) =>
        vectors.slice(
          series,
          (order * lanes.length + lane) * width,
          (order * lanes.length + lane + 1) * width,
        );
      const orders = Array.from({ length: series.length / (lanes.length * width) }, (_, order) => order);
      return sum(orders.map((order) => mul(fromDense(field, 2, 0, row(order)), pow(shift, order))));
    }),
  );
}

function dense(field, degreeX, degreeY, random) {
  const row = (variable, length) =>
    fromDense(
      field,
      2,
      variable,
      Array.from({ length }, () => field.randomNonZero(random)),
    );
  return sum([0, 1, 2].map(() => mul(row(0, degreeX + 1), row(1, degreeY + 1))));
}

test('non-monic, repeated factors come back in every lane, without the content', () => {
  const shapes = fc.array(fc.tuple(fc.integer({ min: 1, max: 4 }), fc.nat(4), fc.constantFrom(1, 1, 2, 5)), {
    minLength: 1,
    maxLength: 5,
  });
  const fields = fc.constantFrom(primeField(2 ** 31 - 1), primeField(2n ** 61n - 1n));
  fc.assert(
    fc.property(fields, shapes, fc.integer({ min: 1, max: 3 }), fc.nat(), (field, shapes, count, seed) => {
      const random = new Random(seed);
      const lanes = Array.from({ length: count }, () => shapes.map(([x, y]) => dense(field, x, y, random)));
      const lifted = lift(
        field,
        lanes,
        shapes.map(([, , e]) => e),
        dense(field, 0, seed % 3, random),
        random,
      );
      return lifted.every((factors, lane) => factors.every((f, i) => f.equals(lanes[lane][i])));
    }),
    { numRuns: 50 },
  );
});

test('factors of the image that the polynomial lacks do not lift', () => {
  const field = primeField(101);
  const { vectors } = field;
  const f = parseSparse('x^2 - y', ['x', 'y'], field);
  const images = {
    lanes: 1,
    degreeX: 2,
    degreeY: f.degrees[1],
    coefficients: vectors.from([0, 0, 1, 100, 0, 0]),
  };
  const shapes = [1, 1].map((degree) => ({ degree, multiplicity: 1 }));
  const attempt = (alpha, ...starts) =>
    liftBivariateLanes(
      new SamplePoints(field, 2, new Random()),
      images,
      alpha,
      shapes,
      starts.map((start) => vectors.from(start)),
      new Random(),
    );
  expect(attempt(4, [2, 1], [99, 1])).toBeUndefined();
  expect(attempt(0, [0, 1], [0, 1])).toBeUndefined();
});

test('factors that each claim the whole leading coefficient do not lift', () => {
  // The degrees in y add up for y·x² - 1, but y cannot lead both factors.
  const field = primeField(65_521);
  const { vectors } = field;
  const images = {
    lanes: 1,
    degreeX: 2,
    degreeY: 1,
    coefficients: vectors.fromIntegers([-1, 0, 0, 0, 0, 1]),
  };
  const shapes = [1, 1].map((degree) => ({ degree, multiplicity: 1 }));
  const starts = [1, -1].map((root) => vectors.fromIntegers([root, 1]));
  const samples = new SamplePoints(field, 2, new Random());
  expect(liftBivariateLanes(samples, images, 1, shapes, starts, new Random())).toBeUndefined();
});

test('a lift ends with the factors that are wanted, and leaves the others at their starts', () => {
  const field = primeField(2 ** 31 - 1);
  const random = new Random(1);
  const factors = [dense(field, 2, 2, random), reduce(parseSparse('x^3 + x*y^9 + y + 1', ['x', 'y']), field)];
  const [[short, long]] = lift(field, [factors], [1, 1], dense(field, 0, 0, random), random, [0]);
  expect([short.equals(factors[0]), long.degrees]).toEqual([true, [3, 0]]);
});

test.each([
  ['the characteristic', finiteField(2, 20), 'x^2 + x + y^4', 5],
  ['chance', primeField(101), 'x + (y - 5)^3 + 1', 5],
])('it does not end at a gap that comes from %s', (_, field, text, alpha) => {
  const [g, h] = [text, 'x^3 + y + 1'].map((source) => reduce(parseSparse(source, ['x', 'y']), field));
  const [[lifted]] = lift(field, [[g, h]], [1, 1], g.constant(field.one), new Random(1), [0], alpha);
  expect(lifted.equals(g)).toBe(true);
});

test('a wanted factor of the image that is no true one is refused', () => {
  const field = primeField(2 ** 31 - 1);
  // x² - y at y = 4.
  const images = {
    lanes: 1,
    degreeX: 2,
    degreeY: 1,
    coefficients: field.vectors.fromIntegers([0, 0, 1, -1, 0, 0]),
  };
  const starts = [2, -2].map((root) => field.vectors.fromIntegers([root, 1]));
  const shapes = starts.map(() => ({ degree: 1, multiplicity: 1 }));
  const samples = new SamplePoints(field, 2, new Random(1));
  expect(liftBivariateLanes(samples, images, 4, shapes, starts, new Random(1), [0])).toBeUndefined();
});
