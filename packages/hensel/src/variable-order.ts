import { loops, type Sparse } from '@poly/mpoly/internal';
import { int32s } from '@poly/zp/internal';

import { SAMPLE_NOISE, SAMPLE_TERMS, UNEVEN_SHARES } from './thresholds.js';

/**
 * The variables that occur in f, in the order of lifting. The main variable comes first. It should have
 * a low degree, since each image costs more than its square, and spread the terms evenly over its powers,
 * since the largest coefficient of a factor sets the number of images.
 *
 * @param eligible - The variables that may be the main one.
 * @param usedVariables - Those to order, if the others are going to be set to 1.
 */
export function liftingOrder(
  f: Sparse,
  eligible: readonly number[] = f.usedVariables,
  usedVariables: readonly number[] = f.usedVariables,
): number[] {
  const { degrees } = f;
  const shares = largestShares(f);
  const degreeSum = usedVariables.reduce((sum, v) => sum + degrees[v], 0);
  const squareSum = usedVariables.reduce((sum, v) => sum + degrees[v] ** 2, 0);
  // In nanoseconds: the evaluations and the bivariate lifts of each lane, then the univariate factoring.
  const cost = (v: number): number => {
    const d = degrees[v];
    const lanes = 1 + Math.sqrt(f.length) * shares[v];
    const lifts = 0.5 * d * (4 * d * (degreeSum - d) + squareSum - d * d);
    return lanes * (usedVariables.length * (0.1 * f.length + 3000) + lifts) + 2000 * d * d;
  };
  const best = eligible.reduce((best, v) => (cost(v) < cost(best) ? v : best));
  const main = cost(eligible[0]) < SAMPLE_NOISE * cost(best) ? eligible[0] : best;
  // Evaluating an even variable merges many terms, so such variables stay evaluated longest.
  // Where none is far out of place, the given order saves sorting the terms.
  const others = usedVariables.filter((v) => v !== main);
  const otherShares = others.map((v) => shares[v]);
  if (otherShares.some((share, i) => Math.max(...otherShares.slice(i)) > UNEVEN_SHARES * share))
    others.sort((v, w) => shares[w] - shares[v]);
  // The first step has a single image, which suits a variable whose degree dwarfs the others.
  const highest = others.find((v) => 2 * degrees[v] ** 2 > squareSum - degrees[main] ** 2 && degrees[v] > 32);
  return highest === undefined ? [main, ...others] : [main, highest, ...others.filter((v) => v !== highest)];
}

/** For each variable, the share of the terms that have its commonest exponent, judged from a sample. */
function largestShares(f: Sparse): number[] {
  const sample = f.sample(SAMPLE_TERMS);
  const { length } = sample;
  return f.degrees.map((degree, v) =>
    degree === 0 ? 1 : loops.countCommonest(length, int32s(256), sample.column(v), 255) / length,
  );
}
