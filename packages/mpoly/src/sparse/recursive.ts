/** A polynomial seen as univariate in one of its variables. */
import type { Ring, Scalar, Vector } from '@poly/zp';
import { int32s, requireWithin } from '@poly/zp/internal';
import { mapCoefficients, shift, sum } from './add.js';
import { TermBuilder } from './builder.js';
import { Layout } from './layout.js';
import { descendingOrder } from './sort.js';
import type { Sparse } from './sparse.js';

/** Multiplies by a power of one variable. The power may be negative if every term can afford it. */
export function shiftIn(f: Sparse, variable: number, exponent: number): Sparse {
  return shift(f, new Array<number>(f.variables).fill(0).fill(exponent, variable, variable + 1));
}

/** The positions of the terms with each exponent of a variable, by descending exponent. */
export function termsByExponent(f: Sparse, variable: number): Map<number, Int32Array> {
  const exponents = f.column(variable);
  const order = descendingOrder(new Layout(1, f.degrees[variable]), exponents);
  const groups = new Map<number, Int32Array>();
  for (let start = 0, end = 0; start < order.length; start = end) {
    while (end < order.length && exponents[order[end]] === exponents[order[start]]) end++;
    groups.set(exponents[order[start]], order.subarray(start, end));
  }
  return groups;
}

/** The non-zero coefficients by descending exponent. The variable keeps its number but does not occur in them. */
export function coefficientsIn(f: Sparse, variable: number): Map<number, Sparse> {
  const groups = [...termsByExponent(f, variable)];
  return new Map(
    groups.map(([exponent, terms]) => [exponent, shiftIn(f.select(terms), variable, -exponent)]),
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
  const exponents = f.column(variable);
  return shiftIn(
    f.filter((term) => exponents[term] === exponent),
    variable,
    -exponent,
  );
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
  const dense = new Array<Scalar>(f.isZero ? 0 : f.degrees[variable] + 1).fill(f.ring.zero);
  f.column(variable).forEach((exponent, term) => {
    dense[exponent] = f.coefficients[term];
  });
  return f.ring.pack(dense);
}

/** Undoes {@link toDense}. */
export function fromDense(ring: Ring, variables: number, variable: number, dense: ArrayLike<Scalar>): Sparse {
  const terms = new TermBuilder(ring, new Layout(variables, Math.max(dense.length - 1, 0)));
  const exponents = int32s(variables);
  for (let exponent = dense.length - 1; exponent >= 0; exponent--) {
    exponents[variable] = exponent;
    if (dense[exponent] !== ring.zero) terms.push(dense[exponent], exponents);
  }
  return terms.build();
}
