/**
 * One variable of multivariate Hensel lifting (Wang 1978; Tuncer 2017, Algorithm 5). The factors grow by one
 * power of y - α at a time, and each power costs one diophantine equation whose right side is the error.
 * Wang's method, MTSHL and KSHL differ only in how they solve it.
 */
import { type Sparse, sub } from '@poly/mpoly/internal';
import type { Solve, Solver } from '../diophantine/equation.js';
import { fromTaylorSeries, taylorSeries } from '../taylor.js';
import { SeriesProduct } from './series-product.js';
import type { StageLift } from './stages.js';

export function linearLift(solver: Solver): StageLift {
  return ({ field, variable, point, target, heads }, factors, tally, chance) => {
    const alpha = point[variable];
    const zero = target.constant(field.zero);
    const [wanted, ...known] = [target, ...heads].map((f) => taylorSeries(f, variable, alpha));
    const next = (series: Iterator<Sparse, void>): Sparse => series.next().value ?? zero;
    for (const series of [wanted, ...known]) next(series);

    const product = new SeriesProduct(factors);
    /** The factors' degrees in y so far. They are final once they add up to the target's. */
    const degrees = heads.map((head) => head.degrees[variable]);
    const missing = (): number => degrees.reduce((rest, degree) => rest - degree, target.degrees[variable]);
    let solve: Solve | undefined;
    for (let order = 1; missing() > 0 || order <= Math.max(...degrees); order++) {
      if (missing() < 0 || order > Math.max(...degrees) + missing()) return undefined;
      const error = sub(next(wanted), product.extend(known.map(next)));
      if (error.isZero) continue;
      solve ??= solver({ field, factors, point, degrees: target.degrees.slice(0, variable) }, chance, tally);
      tally.diophantineCalls++;
      const solution = solve?.(error);
      if (!solution) return undefined;
      product.correct(solution);
      for (const [i, { isZero }] of solution.entries()) if (!isZero) degrees[i] = Math.max(degrees[i], order);
    }
    return product.factors.map((series) => fromTaylorSeries(series, variable, alpha));
  };
}
