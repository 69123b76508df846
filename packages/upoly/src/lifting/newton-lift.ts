/** Hensel lifting of all the factors at once, on bigints, for a prime of any size. */
import type { Field, Vector } from '@poly/zp';
import { addScaledIntegers, type Integers, toIntegers } from '../integers/arithmetic.js';
import { cofactorInverses, doublings, liftInverses, solveWithInverses } from './partial-fractions.js';
import { monicResidues, productResidues } from './residues.js';

/** Monic factors modulo a power of p. */
export interface Lifted {
  readonly modulus: bigint;
  readonly factors: Integers[];
}

/**
 * Lifts the monic, pairwise coprime factors of f modulo p to p^exponent, and yields each stage from p on.
 * The linear lift gains one digit a step. The quadratic one (Zassenhaus 1969) doubles the digits, and so has
 * to lift the solution of the diophantine equation too.
 */
export function* liftStages(
  field: Field,
  f: Integers,
  images: readonly Vector[],
  exponent: number,
  quadratic: boolean,
): Generator<Lifted, void> {
  const p = field.order;
  const target = monicResidues(f, p ** BigInt(exponent));
  const steps = quadratic ? doublings(exponent) : Array.from({ length: exponent }, (_, i) => i + 1);
  let factors: Integers[] = images.map(toIntegers);
  let inverses: Integers[] = (cofactorInverses(field, images) as Vector[]).map(toIntegers);
  yield { modulus: p, factors };
  for (let i = 1, modulus = p; i < steps.length; i++) {
    const [known, gain] = [modulus, p ** BigInt(steps[i] - steps[i - 1])];
    modulus *= gain;
    const error = addScaledIntegers(target, -1n, productResidues(factors, modulus));
    const corrections = solveWithInverses(
      factors,
      inverses,
      error.map((c) => (c / known) % gain),
      gain,
    );
    factors = factors.map((factor, j) => addScaledIntegers(factor, known, corrections[j]));
    yield { modulus, factors };
    if (quadratic && i + 1 < steps.length) inverses = liftInverses(factors, inverses, known, gain);
  }
}

/** The last of the {@link liftStages}. */
export function liftOnIntegers(...lift: Parameters<typeof liftStages>): bigint[][] {
  let factors: Integers[] = [];
  for (const stage of liftStages(...lift)) factors = stage.factors;
  return factors.map((factor) => factor.slice());
}
