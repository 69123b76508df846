/**
 * Sparse Hensel lifting from bivariate images (Chen and Monagan, "The complexity and parallel implementation
 * of two sparse multivariate Hensel lifting algorithms for polynomial factorization", 2020, and "A new black
 * box factorization algorithm - the non-monic case", 2023).
 *
 * To lift y, it gives the variables before y the values of a geometric sequence, lifts each bivariate
 * image, and interpolates the results on the support that the factors already have. It needs no
 * multivariate arithmetic and no leading coefficients. The input may have repeated factors and a content
 * in x_0; the lifted factors are primitive.
 *
 * Where the systems are large, roots of unity split the monomials into classes that are interpolated apart.
 */

import type { Scalar } from '@poly/zp';
import type { Chance } from '@poly/zp/internal';
import type { LiftingStep, PartialFactor, Tally } from '../lift.js';
import {
  LEAST_BAD_LUCK,
  LEAVE_OUT_RATIO,
  MOST_SEQUENCES,
  SEQUENCE_DRAWS,
  UNLUCKY_SEQUENCES,
} from '../thresholds.js';
import { chooseClasses } from './choose-classes.js';
import { filled } from './fill.js';
import type { Classes, ImageSource } from './image-source.js';
import { Jobs, type Workforce } from './jobs.js';
import { type Round, Support } from './support.js';

/**
 * The step of CMSHL. At most one factor may be left out, and its multiplicity must be 1.
 *
 * @param mayLeaveOut - Lets the lift leave out the factor that needs the most images.
 * @param workforce - Runs the jobs of each step.
 */
export function cmshl(
  source: ImageSource,
  chance: Chance,
  mayLeaveOut: boolean,
  workforce: Workforce = new Jobs(source, chance.random),
): LiftingStep {
  const { field } = source;
  /** Lower bounds on the factors' total degrees, which outlive a factor that is left out. */
  const totalDegrees: number[] = [];
  let ratios: Scalar[] = [];

  function supportsOf(factors: readonly PartialFactor[]): (Support | undefined)[] {
    const supports = factors.map(({ polynomial }) => polynomial && new Support(field, filled(polynomial)));
    factors.forEach(({ degree }, i) => {
      totalDegrees[i] = supports[i]?.totalDegree ?? totalDegrees[i] ?? degree;
    });
    const slack = factors.reduce(
      (rest, { multiplicity }, i) => rest - multiplicity * totalDegrees[i],
      source.totalDegree,
    );
    for (const [i, { multiplicity }] of factors.entries())
      supports[i]?.limitDegree(totalDegrees[i] + Math.floor(slack / multiplicity));
    return supports;
  }

  /** Draws ratios under which few monomials collide. Earlier ratios stay if they can. */
  function separate(
    variable: number,
    supports: readonly (Support | undefined)[],
    classes: Classes | undefined,
    tally: Tally,
  ): (Round | undefined)[] {
    for (let draw = 1; ; draw++, tally.retries++, ratios = []) {
      while (ratios.length < variable) ratios.push(ratios.length === 0 ? field.one : chance.ratio(field));
      const rounds = supports.map((support) => support?.round(ratios, classes));
      if (draw === SEQUENCE_DRAWS || rounds.every((round) => !round?.collides)) return rounds;
    }
  }

  return (variable, factors, tally) => {
    if (source.degrees[variable] === 0) return [...factors];
    const supports = supportsOf(factors);
    if (mayLeaveOut) leaveOutLargest(supports, factors, variable === source.degrees.length - 1);
    const lifted = supports.filter((support) => support !== undefined);

    // Each sequence settles the monomials that it tells apart. In a large field the first one settles all.
    for (
      let sequence = 0, failures = 0;
      sequence < MOST_SEQUENCES;
      sequence++, tally.retries++, ratios = []
    ) {
      const classes = chooseClasses(source, variable, lifted, chance.random);
      const rounds = separate(variable, supports, classes, tally);
      // One equation more than a system needs shows whether the support is complete. Most classes have it anyway.
      const most = Math.max(...rounds.map((round) => round?.rows ?? 0));
      const count = variable === 1 ? 1 : classes ? most : most + 1;
      const images = count * (classes?.period ?? 1);
      tally.images += images;
      const shapes = factors.map(({ degree, multiplicity }, i) => ({
        degree,
        multiplicity,
        terms: rounds[i]?.terms,
      }));
      const ranges = workforce.lift({ variable, ratios, classes, factors: shapes }, count);
      if (!ranges) {
        // Factors share a root in about one image of q/r², and then another sequence will do.
        const unlucky = (images * (factors.length + 1) ** 2) / Number(field.order);
        if (variable === 1 || unlucky ** ++failures < LEAST_BAD_LUCK || failures > UNLUCKY_SEQUENCES)
          return undefined;
        continue;
      }
      const fits = rounds.every(
        (round, i) =>
          !round ||
          supports[i]?.solve(
            round,
            ranges.map((lifts) => lifts[i]),
            count,
            workforce,
          ),
      );
      if (!fits) return undefined;
      if (rounds.every((round) => !round?.collides))
        return factors.map((factor, i) => ({
          ...factor,
          polynomial: supports[i]?.lifted(variable, source.point[variable]),
        }));
    }
    return undefined;
  };
}

/** The step for a point that the caller has chosen. It lifts every factor. */
export function cmshlAtGivenPoint(source: ImageSource, chance: Chance): LiftingStep {
  return cmshl(source, chance, false, new Jobs(source, chance.random, false));
}

/** Before the last variable it waits until one factor is clearly the largest, since the choice is final. */
function leaveOutLargest(
  supports: (Support | undefined)[],
  factors: readonly PartialFactor[],
  last: boolean,
): void {
  if (supports.length < 2 || supports.includes(undefined)) return;
  const images = supports.map((support) => support?.images ?? 0);
  const [largest] = [...images.keys()]
    .filter((i) => factors[i].multiplicity === 1)
    .sort((i, j) => images[j] - images[i]);
  if (largest === undefined) return;
  const others = Math.max(...images.filter((_, i) => i !== largest));
  if (last || images[largest] > LEAVE_OUT_RATIO * (others + 1)) supports[largest] = undefined;
}
