/** Checks that the public functions share. */
import type { Operand, ParseOptions, Polynomial } from '@poly/mpoly';
import { pickVariables, type Sparse, toSparse, univariateImage } from '@poly/mpoly/internal';
import { cofactorInverses } from '@poly/upoly/internal';
import { type Field, InvalidArgumentError, type Scalar } from '@poly/zp';
import { describe } from '@poly/zp/internal';

/** What every function on multivariate polynomials takes. The options of `parse` apply to operands that are text. */
export interface CommonOptions extends ParseOptions {
  /** The main variable. By default it is the first that occurs and has no value. */
  readonly variable?: string;
  /** Seeds the random choices. */
  readonly seed?: number;
}

export function requireOperands(list: readonly Operand[], what: string): void {
  if (!Array.isArray(list)) throw new InvalidArgumentError(`${what} must be an array, got ${describe(list)}`);
}

/** The numbers of f's variables: the main one, then the others without a value, then those of `last`. */
export function variableOrder(
  f: Polynomial,
  main: string | undefined,
  last: readonly string[] = [],
): number[] {
  const { variables } = f;
  const { degrees } = toSparse(f);
  const unknown = last.find((name) => !variables.includes(name));
  if (unknown !== undefined)
    throw new InvalidArgumentError(`${describe(unknown)} is not among the variables ${describe(variables)}`);
  const free = variables.filter((name) => !last.includes(name));
  const first = free.find((name) => degrees[variables.indexOf(name)] > 0 && (main ?? name) === name);
  if (first === undefined) {
    const got = main === undefined ? 'there is none' : `got ${describe(main)}`;
    throw new InvalidArgumentError(`expected a main variable that occurs and has no value, but ${got}`);
  }
  return [first, ...free.filter((name) => name !== first), ...last].map((name) => variables.indexOf(name));
}

/** The terms of f, without a denominator, with the variables in this order. */
export function inOrder(f: Polynomial, order: readonly number[]): Sparse {
  return pickVariables(toSparse(f), order);
}

export function requireMainVariable(factors: readonly Sparse[]): void {
  if (factors.length > 0 && factors.every(({ degrees }) => degrees[0] > 0)) return;
  throw new InvalidArgumentError(
    'expected one or more factors, each of positive degree in the main variable',
  );
}

/** Whether the factors keep their degrees in x_0 at the point, and are pairwise coprime there. */
export function areCoprimeAt(field: Field, factors: readonly Sparse[], point: readonly Scalar[]): boolean {
  const images = factors.map((factor) => univariateImage(field, factor, 0, point));
  return (
    images.every(({ length }, i) => length > factors[i].degrees[0]) &&
    cofactorInverses(field, images) !== undefined
  );
}
