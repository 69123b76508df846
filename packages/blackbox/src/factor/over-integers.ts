/**
 * The factors over Z that have the main variable. By Hilbert's irreducibility theorem, the image at a random
 * integer point has as many. If as many polynomials in that variable multiply to the box, which is checked in the end,
 * each has just one of those factors as its image, and so is irreducible.
 */
import { commonDenominator, interpolateOverPrimes, stack } from '@poly/interp/internal';
import { type Sparse, scale, toDense, valueAt } from '@poly/mpoly/internal';
import * as upoly from '@poly/upoly/internal';
import type { Field, Scalar, Vector } from '@poly/zp';
import { reportStage } from '@poly/zp/internal';
import { axis, rationalImageOn } from '../curves.js';
import { type LiftProblem, liftFactors } from '../lift.js';
import { IMAGE_BITS, POINT_BITS } from '../thresholds.js';
import { stacked, unstacked } from './stacking.js';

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
 * from as many primes as it takes.
 */
function liftToIntegers(
  problem: LiftProblem,
  point: readonly number[],
  factors: readonly upoly.Power<readonly bigint[]>[],
): Sparse[] | undefined {
  const { session, order } = problem;
  const pointIn = (field: Field): Scalar[] => point.map((value) => field.fromInteger(value));
  const startsIn = ({ vectors }: Field): upoly.Power<Vector>[] =>
    factors.map(({ factor, multiplicity }) => ({ factor: vectors.fromIntegers(factor), multiplicity }));
  /** If the first lift fails, the point is the likely cause, and other primes would fare no better. */
  let hopeless = false;
  const offsets = [0];
  for (const { factor } of factors.slice(0, -1)) offsets.push(offsets[offsets.length - 1] + factor.length);
  let scales: readonly bigint[] | undefined;

  const all = interpolateOverPrimes(
    {
      primeBits: session.primeBits,
      coefficientBits: session.coefficientBits,
      image(field: Field, earlier: Sparse | undefined): Sparse | undefined {
        const starts = startsIn(field);
        if (hopeless || starts.some(({ factor }) => factor[factor.length - 1] === field.zero))
          return undefined;
        const lifted = liftFactors(problem, { field }, pointIn(field), starts);
        hopeless = !lifted && !earlier;
        if (!lifted) return undefined;
        scales ??= lifted.map(commonDenominator);
        const multipliers = scales.map((factor) => field.fromInteger(factor));
        return multipliers.includes(field.zero)
          ? undefined
          : stacked(
              field,
              lifted.map((f, i) => scale(f, multipliers[i])),
              offsets,
            );
      },
      check(field: Field, candidate: Sparse): boolean {
        const [x, at] = [field.random(session.random), pointIn(field)];
        const expected = startsIn(field).map(({ factor }, i) =>
          field.vectors.scale(factor, field.fromInteger(scales?.[i] ?? 1n)),
        );
        return (
          valueAt(candidate, order.map((v) => at[v]).with(0, x)) ===
          upoly.evaluate(field, stack(field, expected), x)
        );
      },
    },
    session.random,
  )?.sparse;
  const found = all && unstacked(all, offsets);
  return found?.every((f, i) => f.degrees[0] === factors[i].factor.length - 1) ? found : undefined;
}
