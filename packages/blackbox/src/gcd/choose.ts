import { blocksOf } from '@poly/interp/internal';
import type { Field } from '@poly/zp';
import type { Shape } from '../shape.js';
import { IMAGES_PER_TERM } from '../thresholds.js';
import type { Pair } from './pair.js';

/** MHLBBPGCD, which lifts bivariate images, or SEPPGCD, which separates a/b and interpolates. */
export type GcdMethod = 'hensel' | 'separation';

/** The method with the fewer probes for each term of the GCD, whose number is not known. */
export function chooseMethod(field: Field, pair: Pair, gcd: Shape): GcdMethod {
  const blocks = blocksOf(field, gcd.degrees, 'kronecker');
  if (!blocks || gcd.totalDegree === 0) return 'hensel';
  const cofactorDegrees = pair.reduce((sum, { shape }) => sum + shape.totalDegree - gcd.totalDegree, 0);
  const separation = (blocks.length + 1) * (2 * cofactorDegrees + 3);
  const hensel = Math.min(...pair.map(({ shape }) => IMAGES_PER_TERM * probesPerLane(shape, gcd)));
  return separation < hensel ? 'separation' : 'hensel';
}

/** One image for each variable that is lifted. The terms spread over the powers of the main one, and share the images. */
function probesPerLane({ degrees }: Shape, gcd: Shape): number {
  const [main, ...others] = [...degrees.keys()]
    .filter((v) => gcd.degrees[v] > 0)
    .sort((v, w) => degrees[v] - degrees[w]);
  return others.reduce((sum, v) => sum + (degrees[main] + 1) * (degrees[v] + 1), 0) / (gcd.degrees[main] + 1);
}
