/** Hensel lifting of all the factors at once, on bigints, for a prime of any size. */
import type { Field, Vector } from '@poly/zp';
import { addScaledIntegers, type Integers, toIntegers } from '../integers/arithmetic.js';
import { cofactorInverses, doublings, liftInverses, solveWithInverses } from './partial-fractions.js';
import { monicResidues, productResidues } from './residues.js';

/**
 * Lifts the monic, pairwise coprime factors of f modulo p to monic factors modulo p^exponent. The linear
 * lift gains one digit a step. The quadratic one (Zassenhaus 1969) doubles the digits, and so has to lift
 * the solution of the diophantine equation too.
 */
export function liftOnIntegers(
  field: Field,
  f: Integers,
  images: readonly Vector[],
  exponent: number,
  quadratic: boolean,
): Integers[] {
  const p = field.order;
  const target = monicResidues(f, p ** BigInt(exponent));
  let factors: Integers[] = images.map(toIntegers);
  let inverses: Integers[] = (cofactorInverses(field, images) as Vector[]).map(toIntegers);
  const steps = quadratic ? doublings(exponent) : Array.from({ length: exponent }, (_, i) => i + 1);
  for (let i = 1, known = p; i < steps.length; i++) {
    const [modulus, gain] = [known, p ** BigInt(steps[i] - steps[i - 1])];
    known *= gain;
    const error = addScaledIntegers(target, -1n, productResidues(factors, known)).map(
      (c) => (c / modulus) % gain,
    );
    const corrections = solveWithInverses(factors, inverses, error, gain);
    factors = factors.map((factor, j) => addScaledIntegers(factor, modulus, corrections[j]));
    if (quadratic && i + 1 < steps.length) inverses = liftInverses(factors, inverses, modulus, gain);
  }
  return factors;
}
