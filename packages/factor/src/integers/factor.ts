/**
 * Factoring over Z. By Hilbert's irreducibility theorem, the image at a random integer point has as many
 * factors as the polynomial. If these lift, the lifted factors are irreducible, because their images are.
 * If point after point fails, the factors of each image are first recombined.
 */

import { PrefixTree, type Sparse } from '@poly/mpoly/internal';
import { factorIntegers } from '@poly/upoly/internal';
import { RetriesExhaustedError } from '@poly/zp';
import { requireWithin } from '@poly/zp/internal';
import { asOneStep, type Context, type FactorPart, type Factors, once } from '../context.js';
import { methodAt } from '../methods.js';
import { ATTEMPTS_BEFORE_RECOMBINING, IMAGE_BITS, LIFTING_ATTEMPTS } from '../thresholds.js';
import { beginUnivariate } from '../univariate.js';
import { type IntegerImage, integerImage } from './image.js';
import { liftClassicalImage } from './lift-classical.js';
import { liftImage } from './lift-image.js';
import { factorAtOrigin } from './origin.js';
import { recombineImage } from './recombine.js';

/** f is primitive in x_0, and all its variables, at least two, occur. */
export function factorOverIntegers(f: Sparse, context: Context, factorPart: FactorPart): Factors {
  const { chance } = context;
  requireWithin('factorDegree', Math.max(...f.degrees), 'the degree of a polynomial to lift');
  const mayChoose = (context.lifting ?? 'auto') === 'auto' && !context.recombine;
  const atOrigin = mayChoose && asOneStep(f, context, () => factorAtOrigin(f, chance));
  if (atOrigin) return atOrigin;
  const terms = context.share?.(f) ?? new PrefixTree(f);
  for (let attempt = 0; attempt < LIFTING_ATTEMPTS; attempt++) {
    beginUnivariate(f.degrees[0]);
    const point = chance.integerPoint(f.variables, pointBits(f, attempt));
    const image =
      terms instanceof PrefixTree ? integerImage(terms, point, chance) : terms.integerImage(point);
    if (image[f.degrees[0]] === 0n) continue;
    let split: IntegerImage = { point, ...factorIntegers(image, chance.random) };
    if (split.factors.length > 1 && (context.recombine || attempt >= ATTEMPTS_BEFORE_RECOMBINING))
      split = recombineImage(f, split, chance, factorPart);
    if (split.factors.length === 1 && split.factors[0].multiplicity === 1) return once(f);

    const method = methodAt(context, attempt);
    const lifted =
      method === 'cmshl'
        ? liftImage(f, terms, split, context)
        : liftClassicalImage(method, f, split, context, factorPart);
    if (lifted) return lifted;
  }
  throw new RetriesExhaustedError(`the factors did not lift from any of ${LIFTING_ATTEMPTS} random points`);
}

/**
 * A small point keeps the image cheap to factor. A large one is less likely to make the image split
 * further or a term of a factor vanish, and the more terms there are, the more of them can.
 */
function pointBits(f: Sparse, attempt: number): number {
  const safe = Math.ceil(Math.log2(f.length) / 2) + 6;
  const cheap = Math.max(Math.floor(IMAGE_BITS / f.totalDegree), 4);
  return Math.min(Math.min(safe, cheap) + 3 * attempt, 48);
}
