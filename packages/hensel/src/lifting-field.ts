import type { Sparse } from '@poly/mpoly/internal';
import { Extension } from '@poly/mpoly/internal';
import type { Field } from '@poly/zp';
import { POINTS_PER_TERM } from './thresholds.js';
/** A field in which a lift of the polynomial will very likely succeed at the first point. Later attempts get larger ones. */
export function generousField(f: Sparse, attempt: number): Extension {
  return Extension.withRoom(
    f.ring as Field,
    Math.max(2 * f.length, 32 * Math.max(...f.degrees), 1000) * 4 ** attempt,
  );
}

/**
 * The field for one attempt of CMSHL, which repairs collisions and unlucky images itself. What it cannot repair is a
 * coefficient of a sparse factor that vanishes at the point, and a factor has about √t of them if f has t terms. The
 * polynomial's own field is many times faster than an extension, so it gets two attempts if it has a fair chance.
 */
export function liftingField(f: Sparse, attempt: number): Extension {
  return Extension.withRoom(f.ring as Field, pointsToLift(f) * 4 ** Math.max(attempt - 1, 0));
}

/** How many elements give CMSHL that fair chance. */
export function pointsToLift(f: Sparse): number {
  return POINTS_PER_TERM * Math.sqrt(f.length) + 2 * Math.max(...f.degrees) + 16;
}
