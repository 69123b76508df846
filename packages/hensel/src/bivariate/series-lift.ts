/**
 * Linear Hensel lifting in cubic time (Monagan and Paluck, "Linear Hensel lifting for Zp[x,y] for n factors
 * with cubic cost", 2022), in lockstep and with repeated factors.
 *
 * With t = y - α, write A = ℓ(t)·∏ F_i^e_i for monic series F_i that start at f_i. If the F_i are right
 * below order k, their coefficients σ_i of order k satisfy
 *
 *     Σ e_i·σ_i·∏_{j≠i} f_j = [t^k](A/ℓ - ∏ F_i^e_i) / ∏ f_i^(e_i - 1).
 *
 * The right side has a degree below Σ deg f_i, so that many values of x determine it, whatever the e_i.
 */
import * as upoly from '@poly/upoly/internal';
import type { Field, Scalar, Vector } from '@poly/zp';
import {
  type BivariateImages,
  broadcast,
  column,
  type FactorShape,
  mulInEachRow,
  shiftColumns,
  trimRows,
} from './lanes.js';
import { partialFractions } from './partial-fractions.js';
import { productTree } from './product-tree.js';
import type { SamplePoints } from './sample-points.js';

/** A factorization in power series in y - α. */
export interface SeriesFactors {
  /** The images' leading coefficient in x as [order][lane], scaled to start at 1, without trailing zero rows. */
  readonly leading: Vector;
  /** The monic factors, as [order][lane][power of x]. */
  readonly factors: Vector[];
}

/**
 * Lifts a factorization of the images at y = α to `precision` orders.
 *
 * @param samples - As many points as the sum of the factors' degrees.
 * @param starts - The factors at y = α, each up to a constant.
 * @param wanted - The lift stops after an order at which ℓ times each of these factors has no term.
 * @returns `undefined` if in some lane a leading coefficient vanishes, two factors share a root, a
 * repeated factor vanishes on a sample point, or the factors do not multiply to the image.
 */
export function liftSeries(
  samples: SamplePoints,
  images: BivariateImages,
  alpha: Scalar,
  shapes: readonly FactorShape[],
  starts: readonly Vector[],
  precision: number,
  wanted?: readonly number[],
): SeriesFactors | undefined {
  const { field, count } = samples;
  const { vectors } = field;
  const { lanes } = images;

  const monic = starts.map((start, i) => monicLanes(field, start, shapes[i].degree));
  if (!monic.every((start) => start !== undefined)) return undefined;
  const target = monicSeries(samples, images, alpha, precision);
  const solve = partialFractions(field, shapes, monic, lanes);
  if (!target || !solve) return undefined;

  const values = monic.map((start, i) => samples.evaluate(start, shapes[i].degree + 1, count));
  const tree = productTree(shapes, { samples, lanes, precision, starts: values });
  if (!upoly.equal(tree.start, target.valuesAt(0))) return undefined;
  const repeated = shapes.flatMap(({ multiplicity }, i) =>
    multiplicity > 1 ? [vectors.pow(values[i], multiplicity - 1)] : [],
  );
  const scale =
    repeated.length > 0 ? vectors.invert(repeated.reduce((a, b) => vectors.mul(a, b))) : undefined;
  if (repeated.length > 0 && !scale) return undefined;

  const factors = monic.map((start) => vectors.slice(start, 0, precision * start.length));
  const { leading } = target;
  const unfinished = wanted?.map((i) => endTest(field, leading, factors[i], lanes, shapes[i].degree + 1));
  let order = 1;
  for (; order < precision && unfinished?.length !== 0; order++) {
    const predicted = tree.predict(order);
    const error = predicted ? vectors.sub(target.valuesAt(order), predicted) : target.valuesAt(order);
    const coefficients = solve(samples.interpolate(scale ? vectors.mul(error, scale) : error, count));
    tree.absorb(order, coefficients);
    for (let i = 0; i < factors.length; i++)
      vectors.copy(factors[i], order * monic[i].length, coefficients[i]);
    while (unfinished?.at(-1)?.(order)) unfinished.pop();
  }
  return { leading, factors: factors.map((series, i) => vectors.view(series, 0, order * monic[i].length)) };
}

/** Tells whether ℓ times a series has no term of some order in any lane. */
function endTest(
  field: Field,
  leading: Vector,
  series: Vector,
  lanes: number,
  width: number,
): (order: number) => boolean {
  const [row, orders] = [lanes * width, leading.length / lanes];
  const multiplier = broadcast(field, leading, width);
  const { vectors } = field;
  return (order) =>
    order >= orders &&
    vectors.trim(vectors.convolveRows(multiplier, series, row, order, 0, orders)).length === 0;
}

function monicLanes(field: Field, polynomials: Vector, degree: number): Vector | undefined {
  const inverses = field.vectors.invert(column(field, polynomials, degree + 1, degree));
  return inverses && field.vectors.mul(polynomials, broadcast(field, inverses, degree + 1));
}

/** The series ℓ, and the values of the series A/ℓ on the sample points, for one order after another. */
function monicSeries(
  samples: SamplePoints,
  { lanes, degreeX, coefficients }: BivariateImages,
  alpha: Scalar,
  precision: number,
): { leading: Vector; valuesAt(order: number): Vector } | undefined {
  const { field, count } = samples;
  const { vectors } = field;
  const row = lanes * count;
  const top = trimRows(field, column(field, coefficients, degreeX + 1, degreeX), lanes);
  if (top.length === 0) return undefined;
  const unscaled = shiftColumns(field, top, lanes, alpha);
  const inverses = vectors.invert(vectors.slice(unscaled, 0, lanes));
  if (!inverses) return undefined;
  const leading = mulInEachRow(field, unscaled, inverses);

  const dividend = shiftColumns(field, samples.evaluate(coefficients, degreeX + 1, count), row, alpha);
  const divisor = broadcast(field, leading, count);
  const orders = leading.length / lanes;
  const values = vectors.slice(
    mulInEachRow(field, dividend, broadcast(field, inverses, count)),
    0,
    precision * row,
  );
  const minusOne = field.neg(field.one);
  return {
    leading,
    valuesAt(order: number): Vector {
      const end = Math.min(order + 1, orders);
      if (end > 1)
        vectors.axpy(
          values,
          order * row,
          minusOne,
          vectors.convolveRows(divisor, values, row, order, 1, end),
        );
      return vectors.view(values, order * row, (order + 1) * row);
    },
  };
}
