/** A polynomial seen as univariate in one of its variables. */

import type { Ring, Scalar, Vector } from '@poly/zp';
import { int32s, requireWithin } from '@poly/zp/internal';
import { loops } from '../loops/loops.js';
import { mapCoefficients, shift, sum } from './add.js';
import { gather, nonZeroPositions } from './coefficients.js';
import { Layout } from './layout.js';
import { descendingOrder, identity } from './sort.js';
import { gatherMonomials, Sparse } from './sparse.js';

/** Multiplies by a power of one variable. The power may be negative if every term can afford it. */
export function shiftIn(f: Sparse, variable: number, exponent: number): Sparse {
  return shift(f, new Array<number>(f.variables).fill(0).fill(exponent, variable, variable + 1));
}

/** The positions of the terms, in groups that agree in some variables, by descending monomial in those. */
export function termGroups(f: Sparse, variables: readonly number[]): Int32Array[] {
  const { layout, monomials } = f;
  const mask = layout.mask(variables);
  const areFirst = variables.every((v) => v < variables.length);
  const order = areFirst ? identity(f.length) : descendingOrder(layout, monomials, mask);
  const ends = layout.runEnds(areFirst ? monomials : gatherMonomials(layout, monomials, order), mask);
  return Array.from(ends, (end, i) => order.subarray(i === 0 ? 0 : ends[i - 1], end));
}

/** The coefficient that one group of {@link termGroups} stands for. */
export function coefficientAt(f: Sparse, variables: readonly number[], group: Int32Array): Sparse {
  const chosen = new Set(variables);
  return shift(
    f.select(group),
    f.exponents(group[0]).map((exponent, v) => (chosen.has(v) ? -exponent : 0)),
  );
}

/** The non-zero coefficients by descending exponent. The variable keeps its number but does not occur in them. */
export function coefficientsIn(f: Sparse, variable: number): Map<number, Sparse> {
  const groups = termGroups(f, [variable]);
  return new Map(
    groups.map((group) => [f.exponents(group[0])[variable], coefficientAt(f, [variable], group)]),
  );
}

/** Undoes {@link coefficientsIn}. There must be at least one coefficient. */
export function fromCoefficientsIn(
  coefficients: Iterable<readonly [number, Sparse]>,
  variable: number,
): Sparse {
  return sum(Array.from(coefficients, ([exponent, coefficient]) => shiftIn(coefficient, variable, exponent)));
}

export function coefficientIn(f: Sparse, variable: number, exponent: number): Sparse {
  const terms = int32s(f.length);
  const count = loops.findValue(f.length, terms, f.column(variable), exponent);
  return shiftIn(f.select(terms.subarray(0, count)), variable, -exponent);
}

export function leadingCoefficientIn(f: Sparse, variable: number): Sparse {
  return coefficientIn(f, variable, f.degrees[variable]);
}

export function derivative(f: Sparse, variable: number): Sparse {
  const { ring } = f;
  const exponents = f.column(variable);
  return shiftIn(
    mapCoefficients(f, (c, term) => ring.mul(c, ring.fromInteger(exponents[term]))),
    variable,
    -1,
  );
}

/** The coefficients, constant term first, of a polynomial in which no other variable occurs. */
export function toDense(f: Sparse, variable: number): Vector {
  requireWithin('denseDegree', f.degrees[variable], 'the degree of a dense polynomial');
  const exponents = f.column(variable);
  const sources = int32s(f.isZero ? 0 : f.degrees[variable] + 1).fill(-1);
  loops.invertPositions(f.length, sources, exponents);
  return gather(f.ring, f.coefficients, sources);
}

/** Undoes {@link toDense}. */
export function fromDense(ring: Ring, variables: number, variable: number, dense: ArrayLike<Scalar>): Sparse {
  const layout = new Layout(variables, Math.max(dense.length - 1, 0));
  const vector = ring.pack(dense);
  const exponents = nonZeroPositions(vector).reverse();
  const monomials = int32s(exponents.length * layout.words);
  const move = Int32Array.of(0, -1, 0, 1 << layout.shift(variable), layout.word(variable));
  loops.moveFields(exponents.length, monomials, layout.words, exponents, 1, move, 1);
  return new Sparse(ring, layout, monomials, gather(ring, vector, exponents));
}
