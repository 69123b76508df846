/**
 * The univariate diophantine equation Σ σᵢ·bᵢ = c, where bᵢ is the product of all the factors but the i-th
 * (Tuncer 2017, sections 1.5 and 1.6). Its solution for c = 1, here called the inverses, gives all others.
 */
import type { Field, Scalar, Vector } from '@poly/zp';
import { foldBalanced, product } from '../dense/arithmetic.js';
import { quotient } from '../dense/division.js';
import { inverseMod, xgcd } from '../dense/gcd.js';
import { addScaledIntegers, type Integers } from '../integers/arithmetic.js';
import { mulIntegers } from '../integers/products.js';
import { divRemResidues, mulResidues, residues } from './residues.js';

/** 1/bᵢ modulo each non-zero factor, or `undefined` unless the factors are pairwise coprime. */
export function cofactorInverses<E extends Scalar>(
  field: Field<E>,
  factors: readonly Vector<E>[],
): Vector<E>[] | undefined {
  if (factors.length === 2 && factors.every(({ length }) => length > 1)) {
    const { gcd, s, t } = xgcd(field, factors[0], factors[1]);
    return gcd.length === 1 ? [t, s] : undefined;
  }
  const whole = product(field, factors);
  const inverses = factors.map((factor) => inverseMod(field, quotient(field, whole, factor), factor));
  return inverses.every((inverse) => inverse !== undefined) ? inverses : undefined;
}

/** The σᵢ of least degree modulo m, for a c of lower degree than the product. */
export function solveWithInverses(
  factors: readonly Integers[],
  inverses: readonly Integers[],
  c: Integers,
  m: bigint,
): bigint[][] {
  return factors.map((factor, i) => {
    const reduced = divRemResidues(c, factor, m)[1];
    return divRemResidues(mulIntegers(reduced, inverses[i]), factor, m)[1];
  });
}

/** Newton's step: from inverses modulo `known` to inverses modulo `known · gain`, where `gain` divides `known`. */
export function liftInverses(
  factors: readonly Integers[],
  inverses: readonly Integers[],
  known: bigint,
  gain: bigint,
): Integers[] {
  const m = known * gain;
  const fractions = factors.map((bottom, i) => ({ top: inverses[i], bottom }));
  const { top } = foldBalanced(fractions, (a, b) => ({
    top: residues(addScaledIntegers(mulIntegers(a.top, b.bottom), 1n, mulIntegers(b.top, a.bottom)), m),
    bottom: mulResidues(a.bottom, b.bottom, m),
  }));
  const error = addScaledIntegers([1n], -1n, top).map((c) => c / known);
  const corrections = solveWithInverses(
    factors.map((factor) => residues(factor, gain)),
    inverses,
    error,
    gain,
  );
  return inverses.map((inverse, i) => addScaledIntegers(inverse, known, corrections[i]));
}

/** The exponents that Newton's iteration passes from 1 to `exponent`. Each is at most twice the one before. */
export function doublings(exponent: number): number[] {
  return exponent <= 1 ? [1] : [...doublings(Math.ceil(exponent / 2)), exponent];
}
