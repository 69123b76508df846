import type { ClassicalMethod } from '@poly/hensel/internal';
import type { Sparse } from '@poly/mpoly/internal';
import { toInteger } from '@poly/zp/internal';
import { type Context, type FactorPart, type Factors, once } from '../context.js';
import { factorRepeatedParts, liftWithLeading } from '../methods.js';
import type { IntegerImage } from './image.js';

/** Lifts the factors of an image by a method that needs a square-free input. The result is proved. */
export function liftClassicalImage(
  method: ClassicalMethod,
  f: Sparse,
  { point, factors }: IntegerImage,
  context: Context,
  factorPart: FactorPart,
): Factors | undefined {
  if (factors.some(({ multiplicity }) => multiplicity > 1))
    return factorRepeatedParts(f, context, factorPart);
  const image = { point, factors: factors.map(({ factor }) => factor.map(toInteger)) };
  const lifted = liftWithLeading(method, f, image, context, factorPart);
  return lifted && once(...lifted);
}
