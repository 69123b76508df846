/**
 * Splits the interpolation of a step into small ones. A system of t unknowns takes t images, and each term of the input
 * and of the factors is evaluated for each. With N classes there are N systems of about t/N unknowns, and a term is
 * evaluated about t/N times. But the largest class sets the number of images, so a few more of those are needed.
 */
import { loops, PrefixTree } from '@poly/mpoly/internal';
import type { Random } from '@poly/zp';
import { int32s } from '@poly/zp/internal';
import { CLASS_DRAWS, LEAST_CLASSED_SYSTEM, STEP_COSTS } from '../thresholds.js';
import { periodsOf } from './cycle.js';
import type { Classes, ImageSource } from './image-source.js';
import type { Support } from './support.js';

/** Nanoseconds for one image, from the source to its lifted factors. */
export function imageCost(source: ImageSource, variable: number): number {
  const [width, height] = [source.degrees[0] + 1, source.degrees[variable] + 1];
  const { lane, coefficient, product } = STEP_COSTS.lift;
  return source.costs(variable).image + lane + width * height * (coefficient + product * (width + height));
}

/** The classes under which a step is expected to be quickest, or `undefined` for none. */
export function chooseClasses(
  source: ImageSource,
  variable: number,
  supports: readonly Support[],
  random: Random,
): Classes | undefined {
  const sizesByFactor = supports.map((support) => support.systemSizes());
  const sizes = sizesByFactor.flat();
  const largest = sizes.reduce((most, size) => Math.max(most, size), 0);
  if (largest < LEAST_CLASSED_SYSTEM) return undefined;
  const { term, longestSum, system, pair, sorting } = STEP_COSTS;
  const image = imageCost(source, variable);
  const terms = supports.reduce((sum, { length }) => sum + length, source.costs(variable).terms);
  const columns = 3 + source.degrees[variable] / supports.length;
  const cost = (period: number, rows: number): number =>
    period * rows * image +
    terms * (term * Math.min(rows, longestSum) + (period > 1 ? sorting : 0)) +
    sizes.reduce(
      (sum, size) =>
        sum + Math.min(size, period) * system + size * columns * pair * Math.min(size / period, longestSum),
      0,
    );
  // The sizes of the classes spread as a Poisson distribution does.
  const expected = (period: number): number =>
    cost(period, largest / period + Math.sqrt((Math.log(period) * largest) / period));
  const period = periodsOf(source.field).reduce((best, next) =>
    expected(next) < expected(best) ? next : best,
  );
  if (period === 1) return undefined;

  const crowded = sizesByFactor.flatMap((own, i) => {
    const power = own.reduce((best, size, k) => (size > own[best] ? k : best), 0);
    return own[power] < largest / 2 ? [] : new PrefixTree(supports[i].system(power));
  });
  let best: { classes?: Classes; cost: number } = { cost: expected(1) };
  for (let draw = 0; draw < CLASS_DRAWS; draw++) {
    const weights = Array.from({ length: variable }, (_, v) => (v === 0 ? 0 : random.below(period)));
    const classes = { period, weights };
    const own = cost(period, Math.max(...crowded.map((tree) => largestClass(tree, classes))));
    if (own < best.cost) best = { classes, cost: own };
  }
  return best.classes;
}

function largestClass(tree: PrefixTree, { period, weights }: Classes): number {
  const classes = tree.grades(weights, period);
  return loops.countCommonest(classes.length, int32s(period), classes, -1);
}
