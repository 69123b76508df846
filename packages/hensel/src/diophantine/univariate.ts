/** The equation in x_0 alone, to which every solver by expansion or interpolation comes down. */
import { fromDense, toDense } from '@poly/mpoly/internal';
import type { Field, Vector } from '@poly/zp';
import { requireWithin } from '@poly/zp/internal';
import { broadcast, column } from '../bivariate/lanes.js';
import { type PartialFractions, partialFractions } from '../bivariate/partial-fractions.js';
import type { Equation, Solve } from './equation.js';

/**
 * Prepares one equation in each lane, for factors that need not be monic.
 *
 * @param factors - Each as [lane][power of x].
 * @returns `undefined` if in some lane a leading coefficient vanishes or two factors share a root.
 */
export function univariateLanes(
  field: Field,
  factors: readonly Vector[],
  lanes: number,
): PartialFractions | undefined {
  const { vectors } = field;
  const shapes = factors.map(({ length }) => ({ degree: length / lanes - 1, multiplicity: 1 }));
  const total = shapes.reduce((sum, { degree }) => sum + degree, 0);
  requireWithin('memory', 4 * lanes * total * total, 'the size in bytes of the diophantine tables');
  const leading = shapes.map(({ degree }, i) => column(field, factors[i], degree + 1, degree));
  const inverses = leading.map((values) => vectors.invert(values));
  if (!inverses.every((values) => values !== undefined)) return undefined;
  const spread = (values: Vector, i: number): Vector => broadcast(field, values, shapes[i].degree + 1);
  const monic = factors.map((factor, i) => vectors.mul(factor, spread(inverses[i], i)));
  const solve = partialFractions(field, shapes, monic, lanes);
  if (!solve) return undefined;
  // σ_i is the solution for the monic factors, over the leading coefficient of b_i.
  const all = inverses.reduce((a, b) => vectors.mul(a, b));
  const scales = leading.map((values, i) => spread(vectors.mul(all, values), i));
  return (c) => solve(c).map((sigma, i) => vectors.mul(sigma, scales[i]));
}

/** The solver for factors in which only x_0 occurs. */
export function univariateSolver({ field, factors }: Equation): Solve | undefined {
  const total = factors.reduce((sum, { degrees }) => sum + degrees[0], 0);
  const dense = factors.map((factor) => toDense(factor, 0));
  const solve = univariateLanes(field, dense, 1);
  if (!solve) return undefined;
  return (c) =>
    c.degrees[0] >= total
      ? undefined
      : solve(field.vectors.slice(toDense(c, 0), 0, total)).map((sigma) =>
          fromDense(field, c.variables, 0, sigma),
        );
}
