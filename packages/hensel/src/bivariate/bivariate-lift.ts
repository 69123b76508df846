/**
 * Non-monic bivariate Hensel lifting (Chen and Monagan, "A new black box factorization algorithm - the
 * non-monic case", 2023). The monic series of a true factor F is F/lc(F), and lc(F) divides the image's
 * leading coefficient ℓ. So lc(F) is the least multiplier that makes the series a polynomial.
 */
import { mulInLanes } from '@poly/interp/internal';
import * as upoly from '@poly/upoly/internal';
import type { Field, Random, Scalar, Vector } from '@poly/zp';
import { END_BITS } from '../thresholds.js';
import { divideLanes, euclidInLanes, paysInLockstep } from './lane-euclid.js';
import {
  type BivariateImages,
  broadcast,
  column,
  type FactorShape,
  mulInEachRow,
  trimRows,
} from './lanes.js';
import type { SamplePoints } from './sample-points.js';
import { liftSeries } from './series-lift.js';

/**
 * Lifts the factors of the images at y = α to polynomials. The images may have a content in y, which the
 * lifted factors do not share.
 *
 * @param wanted - For a random α, the factors that are needed. The others may then come with their start alone.
 * @returns Each factor as [power of y - α][lane][power of x], with its start as the first row and no
 * trailing zero rows. It is `undefined` if the lift is unlucky or the images have no such factors.
 */
export function liftBivariateLanes(
  samples: SamplePoints,
  images: BivariateImages,
  alpha: Scalar,
  shapes: readonly FactorShape[],
  starts: readonly Vector[],
  random: Random,
  wanted?: readonly number[],
): Vector[] | undefined {
  const { field } = samples;
  const { lanes, degreeY } = images;
  const watched = wanted?.every((i) => showsItsEnd(field, images, shapes[i])) ? wanted : undefined;
  const series = liftSeries(samples, images, alpha, shapes, starts, degreeY + 1, watched);
  if (!series) return undefined;
  const isBrief = series.factors[0].length <= degreeY * starts[0].length;
  const { leading } = series;

  const factors: Vector[] = [];
  // What is left of ℓ in the first lane is the content. With it, the degrees in y must add up.
  let content = field.vectors.trim(column(field, leading, lanes, 0));
  let degree = leading.length / lanes - 1;
  for (const [i, shape] of shapes.entries()) {
    if (isBrief && !wanted?.includes(i)) {
      factors.push(starts[i]);
      continue;
    }
    const width = shape.degree + 1;
    const own = leadingCoefficients(field, leading, series.factors[i], lanes, width, random);
    const scales = column(field, starts[i], width, shape.degree);
    const factor = trimRows(field, scaleLanes(field, own, scales, series.factors[i], width), lanes * width);
    const power = upoly.pow(field, field.vectors.trim(column(field, own, lanes, 0)), shape.multiplicity);
    const [quotient, remainder] = upoly.divRem(field, content, power);
    if (remainder.length > 0) return undefined;
    content = quotient;
    degree += shape.multiplicity * (factor.length / (lanes * width) - own.length / lanes);
    factors.push(factor);
  }
  return degree <= degreeY ? factors : undefined;
}

/**
 * Whether an order without terms is likely to be past a factor's end. About a random point a polynomial has no gaps
 * among its orders, unless its degree reaches the characteristic, or so few coefficients vanish together by chance.
 */
function showsItsEnd(field: Field, { lanes, degreeY }: BivariateImages, { degree }: FactorShape): boolean {
  return field.characteristic > degreeY && lanes * degree * Math.log2(Number(field.order)) >= END_BITS;
}

/** A factor's leading coefficient as [order][lane], scaled to start at 1. */
function leadingCoefficients(
  field: Field,
  leading: Vector,
  series: Vector,
  lanes: number,
  width: number,
  random: Random,
): Vector {
  if (leading.length === lanes) return leading;
  const { vectors } = field;
  const precision = series.length / (lanes * width);
  // A random combination of the coefficients in x has the same denominator as all of them together.
  const weights = vectors.from(Array.from({ length: width }, () => field.random(random)));
  const combined = vectors.matmul(series, weights, precision * lanes, width, 1);
  if (paysInLockstep(lanes, leading.length / lanes - 1)) {
    const numerators = vectors.view(mulInLanes(field, lanes, leading, combined), 0, combined.length);
    const own = euclidInLanes(field, lanes, leading, numerators)?.quotient;
    const scaled = own && divideLanes(field, own, vectors.view(own, 0, lanes));
    if (scaled) return trimRows(field, scaled, lanes);
  }
  const result = vectors.zeros(leading.length);
  let [whole, own] = [vectors.zeros(0), vectors.zeros(0)];
  for (let lane = 0; lane < lanes; lane++) {
    const next = vectors.trim(column(field, leading, lanes, lane));
    if (!upoly.equal(next, whole)) {
      whole = next;
      const numerator = upoly.truncate(
        field,
        vectors.convolve(whole, column(field, combined, lanes, lane)),
        precision,
      );
      own = upoly.quotient(field, whole, upoly.gcd(field, whole, numerator));
      own = vectors.scale(own, field.inv(own[0]));
    }
    for (let order = 0; order < own.length; order++) result[order * lanes + lane] = own[order];
  }
  return trimRows(field, result, lanes);
}

/** Multiplies each lane of a series by that lane's polynomial in y and that lane's constant. */
function scaleLanes(
  field: Field,
  polynomials: Vector,
  constants: Vector,
  series: Vector,
  width: number,
): Vector {
  const { vectors } = field;
  const lanes = constants.length;
  const row = lanes * width;
  const multiplier = broadcast(field, mulInEachRow(field, polynomials, constants), width);
  const product = vectors.zeros(series.length);
  for (let order = 0; order * row < series.length; order++) {
    const end = Math.min(order + 1, polynomials.length / lanes);
    vectors.copy(product, order * row, vectors.convolveRows(multiplier, series, row, order, 0, end));
  }
  return product;
}
