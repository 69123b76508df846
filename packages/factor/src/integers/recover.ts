/**
 * Factors over Z from their lifts modulo primes.
 *
 * The image of a true factor F is λ times one of the image's factors, where λ divides the content δ. So the
 * lift modulo a prime is F/λ, and δ times it has integer coefficients.
 */
import {
  factorBits,
  heightBits,
  recoverIntegers,
  type Sparse,
  scale,
  univariateImage,
} from '@poly/mpoly/internal';
import * as upoly from '@poly/upoly/internal';
import type { Field, Vector } from '@poly/zp';
import { bitLength, type Chance } from '@poly/zp/internal';
import type { Factors } from '../context.js';
import { type Candidate, prove } from '../proof.js';
import type { SharedPolynomial } from '../sharing.js';
import { READ_OFF } from '../thresholds.js';
import type { IntegerImage } from './image.js';
import { readOff } from './read-off.js';

/** One way to lift the factors of an image. */
export interface ModularLift {
  /** The factors that are not left out, or `undefined` after bad luck. */
  lift(field: Field, starts: readonly upoly.Power<Vector>[]): Sparse[] | undefined;
  /** Their positions among those of the image, once a lift has succeeded. */
  kept(): readonly number[];
}

/** The proved factors, or `undefined` if those of the image do not lift. */
export function recoverFactors(
  f: Sparse,
  image: IntegerImage,
  { lift, kept }: ModularLift,
  chance: Chance,
  shared?: SharedPolynomial,
): Factors | undefined {
  const { content, factors } = image;
  const leading = factors.reduce((product, { factor }) => product * factor[factor.length - 1], content);

  function images(field: Field): Sparse[] | undefined {
    if (field.fromInteger(leading) === field.zero) return undefined;
    const starts = factors.map((power) => ({ ...power, factor: field.vectors.fromIntegers(power.factor) }));
    return lift(field, starts)?.map((g) => scale(g, field.fromInteger(content)));
  }

  const candidatesOf = (polynomials: readonly Sparse[]): Candidate[] =>
    factors.map(({ multiplicity }, i) => ({ multiplicity, polynomial: polynomials[kept().indexOf(i)] }));

  function accept(polynomials: readonly Sparse[]): Factors | undefined {
    const candidates = candidatesOf(polynomials);
    return haveRightImages(candidates, image, chance) ? prove(f, candidates, shared) : undefined;
  }

  const first = chance.prime();
  const lifted = images(first);
  if (!lifted) return undefined;
  if (heightBits(f) >= READ_OFF.bits) {
    const read: Sparse[] = [];
    const isComplete = lifted.every((g, i) => {
      const found = readOff(f, g, factors[kept()[i]].multiplicity);
      return found && read.push(found);
    });
    const proved = isComplete && prove(f, candidatesOf(read), shared);
    if (proved) return proved;
  }
  const bits = factorBits(f) + bitLength(content);
  return recoverIntegers(
    { first, images: (field) => (field === first ? lifted : images(field)), accept, bits },
    chance,
  );
}

/** A cheap sign that no more primes are needed: the candidates also fit the image modulo a fresh one. */
function haveRightImages(
  candidates: readonly { polynomial: Sparse | undefined }[],
  { point, content, factors }: IntegerImage,
  chance: Chance,
): boolean {
  const field = chance.prime();
  const values = point.map((value) => field.fromInteger(value));
  return candidates.every(({ polynomial }, i) => {
    if (!polynomial) return true;
    const expected = field.vectors.fromIntegers(factors[i].factor.map((c) => c * content));
    return upoly.equal(univariateImage(field, polynomial, 0, values), field.vectors.trim(expected));
  });
}
