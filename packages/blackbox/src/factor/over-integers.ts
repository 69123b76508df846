/**
 * The factors over Z that have the main variable. By Hilbert's irreducibility theorem, the image at a random
 * integer point has as many. If as many polynomials in that variable multiply to the box, which is checked in the end,
 * each has just one of those factors as its image, and so is irreducible.
 */
import { commonDenominator, interpolateOverPrimes } from '@poly/interp/internal';
import { haveSameMonomials, type Sparse, scale, toDense, valueAt } from '@poly/mpoly/internal';
import * as upoly from '@poly/upoly/internal';
import type { Field } from '@poly/zp';
import { reportStage } from '@poly/zp/internal';
import { axis, rationalImageOn } from '../curves.js';
import { type LiftProblem, liftFactors } from '../lift.js';
import { IMAGE_BITS, POINT_BITS } from '../thresholds.js';

/**
 * The results have the variables of the problem's `order`, and are not normalized.
 *
 * @param fixed - A variable that is set to 1.
 */
export function factorsOverIntegers(
  problem: LiftProblem,
  fixed: number | undefined,
): upoly.Power<Sparse>[] | undefined {
  const { session, program, shape, order } = problem;
  const degree = shape.degrees[order[0]];
  const bits =
    Math.min(POINT_BITS, Math.max(Math.floor(IMAGE_BITS / shape.totalDegree), 8)) + 4 * session.attempt;
  const point = session.chance
    .integerPoint(session.variables, bits)
    .map((value, v) => (v === fixed ? 1 : value));
  const image = rationalImageOn(
    session,
    program,
    shape.totalDegree,
    axis(point, order[0], 0, 1),
    degree,
  )?.sparse;
  if (image?.degrees[0] !== degree) return undefined;
  reportStage('factoring an image');
  const { factors } = upoly.factorIntegers(Array.from(toDense(image, 0), BigInt), session.random);
  return liftToIntegers(problem, point, factors)?.map((factor, i) => ({ ...factors[i], factor }));
}

/**
 * The image of a true factor F is λ times one of the image's factors, for a λ that is mostly small. So each
 * lift gives F/λ modulo a prime, which is multiplied by what λ seems to be. Fractions are recovered
 * from as many primes as it takes, factor by factor.
 */
function liftToIntegers(
  problem: LiftProblem,
  point: readonly number[],
  factors: readonly upoly.Power<readonly bigint[]>[],
): Sparse[] | undefined {
  const { session, order } = problem;
  const { primeBits, coefficientBits, random } = session;
  const primeSeed = random.uint32();
  const liftsIn = modularLifts(problem, point, factors);
  const found: Sparse[] = [];
  for (const [i, { factor }] of factors.entries()) {
    let multiplier: bigint | undefined;
    const image = (field: Field): Sparse | undefined => {
      const lifted = liftsIn(field)?.[i];
      if (!lifted) return undefined;
      multiplier ??= commonDenominator(lifted);
      return multiplier % field.order === 0n ? undefined : scale(lifted, field.fromInteger(multiplier));
    };
    const check = (field: Field, candidate: Sparse): boolean => {
      const at = order.map((v, k) => (k === 0 ? field.random(random) : field.fromInteger(point[v])));
      const expected = upoly.evaluate(field, field.vectors.fromIntegers(factor), at[0]);
      return valueAt(candidate, at) === field.mul(expected, field.fromInteger(multiplier as bigint));
    };
    const recovered = interpolateOverPrimes({ primeBits, coefficientBits, primeSeed, image, check }, random);
    if (recovered?.sparse.degrees[0] !== factor.length - 1) return undefined;
    found.push(recovered.sparse);
  }
  return found;
}

/** A function that lifts the image's factors modulo a prime, once for each prime. */
function modularLifts(
  problem: LiftProblem,
  point: readonly number[],
  factors: readonly upoly.Power<readonly bigint[]>[],
): (field: Field) => Sparse[] | undefined {
  const known = new Map<bigint, Sparse[] | undefined>();
  return (field) => {
    // If the first lift fails, the point is the likely cause, and other primes would fare no better.
    const [first] = known.values();
    if (known.has(field.order) || (known.size > 0 && !first)) return known.get(field.order);
    if (factors.some(({ factor }) => factor[factor.length - 1] % field.order === 0n)) return undefined;
    const starts = factors.map((power) => ({ ...power, factor: field.vectors.fromIntegers(power.factor) }));
    const residues = point.map((value) => field.fromInteger(value));
    // Under many primes, the monomials would take far more memory than the answer if each lift kept its own.
    const lifted = liftFactors(problem, { field }, residues, starts)?.map((f, i) =>
      first && haveSameMonomials(first[i], f) ? first[i].withCoefficients(f.coefficients, field) : f,
    );
    known.set(field.order, lifted);
    return lifted;
  };
}
