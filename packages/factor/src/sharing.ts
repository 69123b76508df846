/** The seam through which other threads take a share of the work on one large polynomial. */

import { cmshl, type ImageSource, type LiftingStep, type Workforce } from '@poly/hensel/internal';
import type { Sparse } from '@poly/mpoly/internal';
import type { Field, Random, Scalar } from '@poly/zp';
import type { Chance } from '@poly/zp/internal';

/** All that a lift by CMSHL does with the terms of a polynomial. */
export interface SharedPolynomial {
  /** Over Z, the dense polynomial in x_0 at a point. Its top coefficients may be zero. */
  integerImage(point: readonly number[]): bigint[];
  source(field: Field, point: readonly Scalar[]): ImageSource;
  /** Runs the jobs of a lift from such a source. */
  workforce(source: ImageSource, random: Random): Workforce;
  /** Whether normalized factors multiply to the normal form of the polynomial. The answer is exact. */
  isProduct(factors: readonly Sparse[]): boolean;
}

/** It is asked about each polynomial before its lift, and gives `undefined` for one that is not worth sharing. */
export type ShareHook = (f: Sparse) => SharedPolynomial | undefined;

/**
 * CMSHL where the proof is shared. A product can be split among threads and a division cannot, so a factor
 * is left out only where it is far larger than the others, and not merely because the last step has come.
 */
export function cmshlForProduct(
  shared: SharedPolynomial,
  { field, point }: Pick<ImageSource, 'field' | 'point'>,
  chance: Chance,
  mayLeaveOut: boolean,
): LiftingStep {
  const source = shared.source(field, point);
  const workforce = shared.workforce(source, chance.random);
  const [step, keepingAll] = [mayLeaveOut, false].map((may) => cmshl(source, chance, may, workforce));
  return (variable, factors, tally) => {
    const last = variable === source.degrees.length - 1 && factors.every(({ polynomial }) => polynomial);
    return (last ? keepingAll : step)(variable, factors, tally);
  };
}
