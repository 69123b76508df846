/**
 * Dense polynomials with large coefficients take many primes, and for each of them CMSHL has a step for every variable.
 * About the origin one step is enough. That point is not random, so its image may split too far. Then the lift fails.
 */
import { GradedLift } from '@poly/hensel/internal';
import { binomial, heightBits, type Sparse } from '@poly/mpoly/internal';
import { factorIntegers, type Power } from '@poly/upoly/internal';
import type { Field, Vector } from '@poly/zp';
import type { Chance } from '@poly/zp/internal';
import { type Factors, once } from '../context.js';
import { ORIGIN_LIFT } from '../thresholds.js';
import { beginUnivariate } from '../univariate.js';
import { recoverFactors } from './recover.js';

/**
 * The irreducible factors, or `undefined` if the origin does not suit f.
 *
 * @param f - Primitive in x_0.
 */
export function factorAtOrigin(f: Sparse, chance: Chance): Factors | undefined {
  const values = suitsOrigin(f) && imageAtOrigin(f);
  if (!values || values[f.degrees[0]] === 0n) return undefined;
  beginUnivariate(f.degrees[0]);
  const image = { point: f.degrees.map(() => 0), ...factorIntegers(values, chance.random) };
  const { factors } = image;
  if (factors.length === 1 && factors[0].multiplicity === 1) return once(f);

  const graded = new GradedLift(f);
  const mostLanes = Math.min(ORIGIN_LIFT.lanes, ORIGIN_LIFT.elements / f.totalDegree ** 2);
  let degrees: (number | undefined)[] | undefined;

  function lift(field: Field, starts: readonly Power<Vector>[]): Sparse[] | undefined {
    degrees ??= withoutLargest(graded.degrees(field, starts, chance), factors);
    const pays = degrees?.every((degree) => graded.lanesFor(degree ?? 0) <= mostLanes);
    return pays && degrees ? graded.lift(field, starts, degrees, chance) : undefined;
  }

  const kept = (): number[] => [...factors.keys()].filter((i) => degrees?.[i] !== undefined);
  return recoverFactors(f, image, { lift, kept }, chance);
}

/** Whether f, over Z, is dense and has large coefficients. */
export function suitsOrigin(f: Sparse): boolean {
  const variables = f.usedVariables.length;
  return (
    variables > 2 &&
    heightBits(f) >= ORIGIN_LIFT.bits &&
    ORIGIN_LIFT.sparsity * f.length >= binomial(variables, f.totalDegree)
  );
}

/** The dense polynomial in x_0 that the other variables leave at 0. */
function imageAtOrigin({ layout, monomials, coefficients, degrees }: Sparse): bigint[] {
  const exponents = degrees.map(() => 0);
  return Array.from({ length: degrees[0] + 1 }, (_, power) => {
    const term = layout.positionOf(monomials, layout.monomial(exponents.with(0, power)));
    return term < 0 ? 0n : BigInt(coefficients[term]);
  });
}

/** Leaves out the factor of the highest degree, if a division can find it. */
function withoutLargest(
  degrees: readonly number[] | undefined,
  factors: readonly { readonly multiplicity: number }[],
): (number | undefined)[] | undefined {
  const highest = Math.max(...(degrees ?? []));
  const largest = degrees?.findIndex((degree, i) => degree === highest && factors[i].multiplicity === 1);
  return degrees?.map((degree, i) => (i === largest ? undefined : degree));
}
