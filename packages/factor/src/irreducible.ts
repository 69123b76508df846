import { generousField } from '@poly/hensel/internal';
import { Extension, type Sparse, univariateImage } from '@poly/mpoly/internal';
import * as upoly from '@poly/upoly/internal';
import { Field } from '@poly/zp';
import { type Chance, limits, Z } from '@poly/zp/internal';
import { signImage } from './integers/image.js';
import { suitsOrigin } from './integers/origin.js';
import { HIGH_DEGREE, PATTERN_IMAGES, PATTERN_POINTS, SIGN_IMAGE_TERMS } from './thresholds.js';

/**
 * Tries the images that are cheap for this polynomial. `false` proves nothing.
 *
 * @param f - Primitive in `main`.
 */
export function showsIrreducible(f: Sparse, main: number, chance: Chance): boolean {
  const degree = f.degrees[main];
  if (degree >= HIGH_DEGREE) return false;
  const terms = SIGN_IMAGE_TERMS[f.coefficients instanceof Float64Array ? 'doubles' : 'bigints'];
  // The image at the origin, which a lift there begins with, costs less still.
  if (f.ring === Z && f.length >= terms * degree ** 2 + 100 && !suitsOrigin(f)) {
    const image = signImage(f, main, chance);
    const usable = image[0] !== 0n && image[degree] !== 0n;
    if (usable && upoly.factorIntegers(image, chance.random).factors[0].factor.length === degree + 1)
      return true;
  }
  return Math.max(...f.degrees) >= HIGH_DEGREE && byDegreePatterns(f, main, chance);
}

/**
 * A proof of irreducibility whose cost does not grow with the degrees in the other variables. The degree
 * of a factor is a sum of the degrees of some factors of each image, and images over finite fields soon
 * leave no such sum.
 */
function byDegreePatterns(f: Sparse, main: number, chance: Chance): boolean {
  const degree = f.degrees[main];
  const extension = f.ring instanceof Field ? patternField(f) : undefined;
  const embedded = extension?.embed(f) ?? f;
  // Bit d is set while a proper factor of degree d is possible.
  let possible = (1n << BigInt(degree)) - 2n;
  for (let i = 0; i < PATTERN_IMAGES && possible !== 0n; i++) {
    const field = extension?.field ?? chance.prime();
    const image = univariateImage(field, embedded, main, chance.fieldPoint(field, f.variables));
    if (image.length <= degree) continue;
    let sums = 1n;
    for (const { factor, multiplicity } of upoly.factor(field, image, chance.random)) {
      for (let k = 0; k < multiplicity; k++) sums |= sums << BigInt(factor.length - 1);
    }
    possible &= sums;
  }
  return possible === 0n;
}

/** A small field is the quickest, but all its images may be alike. That is too great a risk if no lift can follow. */
function patternField(f: Sparse): Extension {
  return Math.max(...f.degrees) > limits().factorDegree
    ? generousField(f, 0)
    : Extension.withRoom(f.ring as Field, PATTERN_POINTS);
}
