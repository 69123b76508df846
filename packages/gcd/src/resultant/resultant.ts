/** Resultants by dense evaluation and interpolation (Collins 1971), or by subresultants where that would be wasteful. */

import { generousField } from '@poly/hensel/internal';
import {
  binomial,
  boxSize,
  derivative,
  divExact,
  leadingCoefficientIn,
  mul,
  neg,
  normBits,
  pickVariables,
  placeVariables,
  pow,
  reduce,
  Sparse,
  SparseRemainders,
} from '@poly/mpoly/internal';
import * as upoly from '@poly/upoly/internal';
import type { Field, Vector } from '@poly/zp';
import { type Chance, limits, requireWithin, upToBound, Z } from '@poly/zp/internal';
import { interpolateOnGrid } from '../images/grid.js';
import { subresultants } from '../methods/subresultants.js';
import { ifCheap } from '../shortcuts/budgets.js';
import { FEW_VARIABLES, GCD_ATTEMPTS, GRID_WASTE, LOCKSTEP_LANES } from '../thresholds.js';
import { lockstepResultants } from './lockstep-resultants.js';

/** The determinant of the Sylvester matrix, and zero if an operand is zero. */
export function resultant(a: Sparse, b: Sparse, variable: number, chance: Chance): Sparse {
  const [m, n] = [a.degrees[variable], b.degrees[variable]];
  if (a.isZero || b.isZero) return a.constant(a.ring.zero);
  if (m === 0 || n === 0) return m === 0 ? pow(a, n) : pow(b, m);

  const others = [...a.degrees.keys()].filter((v) => v !== variable && a.degrees[v] + b.degrees[v] > 0);
  // Operands with fewer terms than degrees often have a short remainder sequence.
  const gappy = others.length > 0 && a.length + b.length < Math.max(m, n);
  const short = gappy ? ifCheap(0, () => subresultants(a, b, variable).resultant) : undefined;
  if (short) return short;

  const bezout = a.totalDegree * b.totalDegree;
  const degrees = [0, ...others.map((v) => Math.min(n * a.degrees[v] + m * b.degrees[v], bezout))];
  const order = [variable, ...others];
  const dense = suitsGrid(a, b, m, n, degrees)
    ? interpolatedResultant(pickVariables(a, order), pickVariables(b, order), degrees, chance)
    : undefined;
  return dense ? placeVariables(dense, order, a.variables) : subresultants(a, b, variable).resultant;
}

/** For f of positive degree in the variable. */
export function discriminant(f: Sparse, variable: number, chance: Chance): Sparse {
  const degree = f.degrees[variable];
  const slope = derivative(f, variable);
  if (slope.isZero) return slope;
  const leading = leadingCoefficientIn(f, variable);
  const eliminated = resultant(f, slope, variable, chance);
  // In characteristic p the derivative may fall short of degree - 1.
  const shortfall = degree - 1 - slope.degrees[variable];
  const unsigned =
    shortfall === 0 ? divExact(eliminated, leading) : mul(eliminated, pow(leading, shortfall - 1));
  return degree % 4 < 2 ? unsigned : neg(unsigned);
}

/** m and n are the degrees in the main variable, and `degrees` bound those of the resultant. */
function suitsGrid(a: Sparse, b: Sparse, m: number, n: number, degrees: readonly number[]): boolean {
  const { factorDegree, memory } = limits();
  if (degrees.length === 1 && a.ring !== Z) return Math.max(m, n) <= limits().denseDegree;
  const size = Math.max(boxSize(degrees), boxSize(a.degrees), boxSize(b.degrees));
  if (Math.min(m, n) <= 2 || Math.max(m, n, ...degrees) > factorDegree || 32 * size > memory) return false;
  // Each term of the resultant comes from n terms of a and m of b.
  return degrees.length - 1 <= FEW_VARIABLES
    ? boxSize(degrees) <= GRID_WASTE * binomial(a.length - 1, n) * binomial(b.length - 1, m)
    : boxSize(a.degrees) <= GRID_WASTE * a.length && boxSize(b.degrees) <= GRID_WASTE * b.length;
}

/** In x_0. The degrees and the coefficients are within proven bounds, so the result needs no check. */
function interpolatedResultant(
  a: Sparse,
  b: Sparse,
  degrees: readonly number[],
  chance: Chance,
): Sparse | undefined {
  if (a.ring !== Z) {
    const extension = generousField(Sparse.term(a.ring, a.ring.one, degrees), 0);
    const image = resultantOnGrid(extension.embed(a), extension.embed(b), degrees, chance);
    return image && extension.restrict(image);
  }
  // The sum of the magnitudes of a determinant's coefficients is at most the product of those of its rows.
  const bits = b.degrees[0] * normBits(a) + a.degrees[0] * normBits(b) + 2;
  requireWithin('coefficientBits', bits, 'the bound on the bits in a coefficient of a resultant');
  return upToBound({
    prime: () => chance.prime(),
    start: () => new SparseRemainders(),
    image(field: Field): Sparse[] | undefined {
      const [left, right] = [reduce(a, field), reduce(b, field)];
      const keepsDegrees = left.degrees[0] === a.degrees[0] && right.degrees[0] === b.degrees[0];
      const image = keepsDegrees ? resultantOnGrid(left, right, degrees, chance) : undefined;
      return image && [image];
    },
    bits,
    unlucky: [GCD_ATTEMPTS, GCD_ATTEMPTS],
    stage: 'interpolating the resultant',
  })?.polynomials()[0];
}

function resultantOnGrid(
  a: Sparse,
  b: Sparse,
  degrees: readonly number[],
  chance: Chance,
): Sparse | undefined {
  const field = a.ring as Field;
  return interpolateOnGrid([a, b], degrees, (points) => resultantsAt(field, points), chance.random);
}

/** For each pair its resultant as a constant polynomial, or `undefined` if a leading coefficient has vanished. */
function resultantsAt(field: Field, pairs: readonly Vector[][]): (Vector | undefined)[] {
  const lanes = (operand: number): Vector[] =>
    Array.from(pairs[0][operand], (_, k) => field.pack(pairs.map((pair) => pair[operand][k]))).reverse();
  const together = pairs.length < LOCKSTEP_LANES ? undefined : lockstepResultants(field, lanes(0), lanes(1));
  return pairs.map(([a, b], lane) =>
    a[a.length - 1] === field.zero || b[b.length - 1] === field.zero
      ? undefined
      : field.pack([together?.[lane] ?? upoly.resultant(field, a, b)]),
  );
}
