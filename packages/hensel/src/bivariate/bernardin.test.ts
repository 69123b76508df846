import { add, fromDense, mul, product, taylorCoefficients, toDense } from '@poly/mpoly/internal';
import { finiteField, primeField, Random } from '@poly/zp';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bernardinLift } from './bernardin.fixture.js';
import { SamplePoints } from './sample-points.js';
import { liftSeries } from './series-lift.js';

test("the cubic lift gives the series of Bernardin's, whether or not they are polynomials", () => {
  const fields = fc.constantFrom(primeField(2 ** 31 - 1), primeField(2n ** 61n - 1n), finiteField(2, 16));
  const degrees = fc.array(fc.integer({ min: 1, max: 6 }), { minLength: 1, maxLength: 6 });
  fc.assert(
    fc.property(
      fields,
      degrees,
      fc.integer({ min: 1, max: 8 }),
      fc.nat(),
      (field, degrees, degreeY, seed) => {
        const { vectors } = field;
        const random = new Random(seed);
        const draw = (length) => Array.from({ length }, () => field.randomNonZero(random));
        const starts = degrees.map((degree) => vectors.from([...draw(degree), field.one]));
        const degreeX = degrees.reduce((a, b) => a + b);
        const alpha = field.random(random);
        const t = fromDense(field, 2, 1, [field.neg(alpha), field.one]);
        const rows = Array.from({ length: degreeY }, () => fromDense(field, 2, 0, draw(degreeX)));
        const f = [product(starts.map((start) => fromDense(field, 2, 0, start))), ...rows].reduceRight(
          (sum, row) => add(mul(sum, t), row),
        );
        const flat = (series, width) => series.flatMap((row) => [...vectors.slice(row, 0, width)]);
        const rowsAt = (value) => taylorCoefficients(f, 1, value).map((row) => toDense(row, 0));

        const image = {
          lanes: 1,
          degreeX,
          degreeY,
          coefficients: vectors.from(flat(rowsAt(field.zero), degreeX + 1)),
        };
        const shapes = degrees.map((degree) => ({ degree, multiplicity: 1 }));
        const cubic = liftSeries(
          new SamplePoints(field, degreeX, random),
          image,
          alpha,
          shapes,
          starts,
          degreeY + 1,
        );
        expect(cubic.factors.map((series) => [...series])).toEqual(
          bernardinLift(field, rowsAt(alpha), starts).map((series, i) => flat(series, degrees[i] + 1)),
        );
      },
    ),
    { numRuns: 40 },
  );
});
