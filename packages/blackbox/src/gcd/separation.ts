/**
 * SEPPGCD (Paluck, "Computing GCDs of multivariate black-box polynomials", 2024). In lowest terms, the numerator
 * of a/b is the cofactor of a. Kaltofen and Yang's separation gives its values, so the GCD has a black box of
 * its own, which Ben-Or and Tiwari's method interpolates.
 */
import { imageOnSupport, interpolateImage, type Oracle, separate, type Values } from '@poly/interp/internal';
import { normalize, type Sparse } from '@poly/mpoly/internal';
import type { Vector } from '@poly/zp';
import { Batch } from '../boxes/batch.js';
import type { Site } from '../boxes/evaluate.js';
import type { Session } from '../session.js';
import type { Shape } from '../shape.js';
import type { Pair } from './pair.js';

/**
 * The monic GCD over the site's field, given its shape. It is `undefined` after bad luck.
 *
 * @param support - Has the monomials that other primes gave, which saves half the probes or more.
 */
export function separationGcd(
  session: Session,
  [a, b]: Pair,
  site: Site,
  shape: Shape,
  support?: Sparse,
): Sparse | undefined {
  const { field } = site;
  const { random, variables } = session;
  const ratio = session.oracle([...a.program, ...b.program, { op: 'quotient' }], site, undefined, 2);
  const cofactor = separate(ratio, random)?.numerator;
  if (!cofactor) return undefined;
  const whole = session.oracle(a.program, site);
  const oracle: Oracle = {
    field,
    variables,
    evaluate(coordinates: readonly Vector[]): Values {
      const batch = new Batch(field, coordinates);
      return batch.finish(batch.divide(batch.ask(whole, coordinates), batch.ask(cofactor, coordinates)));
    },
  };
  const gcd =
    (support && imageOnSupport(oracle, support, random)) ??
    interpolateImage(oracle, shape, random, { method: 'ben-or-tiwari' })?.polynomial;
  return gcd && !gcd.isZero ? normalize(gcd) : undefined;
}
