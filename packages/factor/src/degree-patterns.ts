import { type Chance, LiftingField } from '@poly/hensel/internal';
import { type Sparse, univariateImage } from '@poly/mpoly/internal';
import * as upoly from '@poly/upoly/internal';
import { Field } from '@poly/zp';
import { HIGH_DEGREE, PATTERN_IMAGES } from './thresholds.js';

/**
 * A proof of irreducibility whose cost does not grow with the degrees in the other variables. The degree
 * of a factor is a sum of the degrees of some factors of each image, and images over finite fields soon
 * leave no such sum. It is only tried where those degrees are high. `false` proves nothing.
 *
 * @param f - Primitive in `main`.
 */
export function showsIrreducible(f: Sparse, main: number, chance: Chance): boolean {
  const degree = f.degrees[main];
  if (degree >= HIGH_DEGREE || Math.max(...f.degrees) < HIGH_DEGREE) return false;
  const extension = f.ring instanceof Field ? new LiftingField(f, 0) : undefined;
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
