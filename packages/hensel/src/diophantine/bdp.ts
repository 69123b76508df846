/**
 * BDP, the dense bivariate solver (Monagan and Tuncer, "The complexity of sparse Hensel lifting and sparse
 * polynomial factorization", 2020, appendix B), for any number of factors and many equations in lockstep. It
 * solves at some values of y and interpolates, and never forms a product of factors.
 */
import type { Field, Random, Vector } from '@poly/zp';
import { SamplePoints } from '../bivariate/sample-points.js';
import { univariateLanes } from './univariate.js';

/** One polynomial in each lane, as [lane][power of x][power of y], with `height` powers of y. */
export interface Planes {
  readonly coefficients: Vector;
  readonly height: number;
}

/**
 * Takes right sides with as many powers of x as the factors' degrees add up to. It gives each σ_i with as many
 * powers of x as f_i has and `points` powers of y. They are right if the true ones fit that shape.
 */
export type SolvePlanes = (c: Planes) => Vector[];

/** It gives `undefined` if a lane is unlucky at one of the `points` values of y. */
export function bdp(
  field: Field,
  factors: readonly Planes[],
  lanes: number,
  points: number,
  random: Random,
): SolvePlanes | undefined {
  const { vectors } = field;
  const samples = new SamplePoints(field, points, random);
  /** As [value of y][lane][power of x]. */
  const evaluate = ({ coefficients, height }: Planes): Vector =>
    vectors.transpose(samples.evaluate(coefficients, height, points), coefficients.length / height, points);
  const interpolate = (values: Vector): Vector =>
    samples.interpolate(vectors.transpose(values, points, values.length / points), points);
  const solve = univariateLanes(field, factors.map(evaluate), lanes * points);
  return solve && ((c) => solve(evaluate(c)).map(interpolate));
}
