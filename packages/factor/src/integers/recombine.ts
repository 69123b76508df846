/**
 * Recombination over Q (Schultz, "Algorithms for multivariate polynomials", 8.3.1 and 8.4), for an image that splits
 * further than the polynomial. Which of its factors belong together can be seen modulo a prime, where recombination
 * is linear algebra and no search of subsets. Two that meet the same modular factor lie in the same true factor.
 */

import type { Sparse } from '@poly/mpoly/internal';
import { reduce, univariateImage } from '@poly/mpoly/internal';
import * as upoly from '@poly/upoly/internal';
import type { Chance } from '@poly/zp/internal';
import type { FactorPart } from '../context.js';
import type { IntegerImage } from './image.js';

/** The same image, with the factors multiplied that are proved to belong together. An unlucky prime joins fewer. */
export function recombineImage(
  f: Sparse,
  image: IntegerImage,
  chance: Chance,
  factorPart: FactorPart,
): IntegerImage {
  const field = chance.prime();
  const point = image.point.map((value) => field.fromInteger(value));
  const pieces = image.factors.map(({ factor }) => field.vectors.trim(field.vectors.fromIntegers(factor)));
  const isFaithful =
    univariateImage(field, f, 0, point).length > f.degrees[0] &&
    upoly.isSquareFree(field, upoly.product(field, pieces));
  if (!isFaithful) return image;

  let groups = pieces.map((_, i) => [i]);
  for (const { factor } of factorPart(reduce(f, field))) {
    const modular = univariateImage(field, factor, 0, point);
    const meets = groups.map((group) => group.some((i) => upoly.gcd(field, modular, pieces[i]).length > 1));
    groups = [...groups.filter((_, k) => !meets[k]), groups.filter((_, k) => meets[k]).flat()].filter(
      ({ length }) => length > 0,
    );
  }
  const members = groups.map((group) => group.map((i) => image.factors[i]));
  // Multiplicities that differ show factors that meet at the point, and no lift can start there.
  if (members.some((group) => group.some(({ multiplicity }) => multiplicity !== group[0].multiplicity)))
    return image;
  const factors = members.map((group) =>
    group.reduce((a, b) => ({ factor: upoly.mulIntegers(a.factor, b.factor), multiplicity: a.multiplicity })),
  );
  return { ...image, factors };
}
