/** Values for variables. */
import { Field, type Scalar, type Vector } from '@poly/zp';
import { int32s, requireWithin, residuesOf } from '@poly/zp/internal';
import { TREE_EVALUATION } from '../thresholds.js';
import { mapCoefficients } from './add.js';
import { mulByPowers, type Point } from './powers.js';
import { PrefixTree } from './prefix-tree.js';
import type { Sparse } from './sparse.js';
import { pickVariables } from './transform.js';

function paysForTree(f: Sparse, point: Point): boolean {
  return (
    f.length >= TREE_EVALUATION.terms &&
    f.usedVariables.filter((v) => point[v] !== undefined).length >= TREE_EVALUATION.variables
  );
}

/**
 * Multiplies one weight per term by the value of the term's monomial. The polynomial's own ring plays no
 * part. Variables without a value count as 1.
 */
export function weighMonomials(field: Field, f: Sparse, point: Point, weights: Vector): Vector {
  if (paysForTree(f, point))
    return field.vectors.mul(weights, new PrefixTree(f).monomialValues(field, point));
  return f.degrees.reduce((values, degree, v) => {
    const base = point[v];
    return base === undefined || degree === 0
      ? values
      : mulByPowers(field, values, base, f.column(v), degree);
  }, weights);
}

/** The value of each monomial at a point of `field`. Variables without a value count as 1. */
export function monomialValues(field: Field, f: Sparse, point: Point): Vector {
  if (paysForTree(f, point)) return new PrefixTree(f).monomialValues(field, point);
  return weighMonomials(field, f, point, (field.vectors.zeros(f.length) as Scalar[]).fill(field.one));
}

/** Replaces each variable x that has a value a by a·x. */
export function scaleVariables(f: Sparse, point: Point): Sparse {
  const { ring } = f;
  if (ring instanceof Field) return f.withCoefficients(weighMonomials(ring, f, point, f.coefficients));
  const powers = point.map(() => new Map<number, Scalar>());
  const exponents = int32s(f.variables);
  return mapCoefficients(f, (coefficient, term) => {
    f.layout.unpack(f.monomials, term, exponents);
    return point.reduce<Scalar>((value, base, v) => {
      if (base === undefined || exponents[v] === 0) return value;
      const power = powers[v].get(exponents[v]) ?? ring.pow(base, exponents[v]);
      powers[v].set(exponents[v], power);
      return ring.mul(value, power);
    }, coefficient);
  });
}

/** Gives values to some variables. They keep their numbers but no longer occur. */
export function evaluate(f: Sparse, point: Point): Sparse {
  return pickVariables(
    scaleVariables(f, point),
    f.degrees.map((_, v) => (point[v] === undefined ? v : -1)),
  );
}

/** Gives a value to one variable. */
export function evaluateIn(f: Sparse, variable: number, value: Scalar): Sparse {
  return evaluate(
    f,
    f.degrees.map((_, v) => (v === variable ? value : undefined)),
  );
}

/** The value at a point that has a value for every variable. */
export function valueAt(f: Sparse, point: readonly Scalar[]): Scalar {
  const { ring } = f;
  if (!(ring instanceof Field)) return evaluate(f, point).leadingCoefficient;
  if (paysForTree(f, point)) return new PrefixTree(f).valueAt(ring, point);
  return ring.vectors.dot(f.coefficients, monomialValues(ring, f, point));
}

/** The trimmed dense polynomial that is left when all variables but one get values. f is over `field` or Z. */
export function univariateImage(field: Field, f: Sparse, variable: number, point: readonly Scalar[]): Vector {
  const { vectors } = field;
  requireWithin('denseDegree', f.degrees[variable], 'the degree of an image');
  const coefficients = f.ring.characteristic === 0n ? residuesOf(f.coefficients, field) : f.coefficients;
  const others = point.map((value, v) => (v === variable ? undefined : value));
  const values = weighMonomials(field, f, others, coefficients);
  return vectors.trim(vectors.sumsAt(values, f.column(variable), f.degrees[variable] + 1));
}
