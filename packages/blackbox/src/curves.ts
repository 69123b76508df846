/** Univariate images: a black box along a curve, whose coordinates are polynomials in z. */
import { distinctElements, type ModularProblem, type Oracle, type OverQ } from '@poly/interp/internal';
import { fromDense, type Sparse, valueAt } from '@poly/mpoly/internal';
import { SubproductTree } from '@poly/upoly/internal';
import type { Field, Random, Scalar, Vector } from '@poly/zp';
import { bitLength, requireWithin } from '@poly/zp/internal';
import type { Program } from './boxes/program.js';
import { recover } from './confidence.js';
import type { Session } from './session.js';

/** The coefficients of each coordinate, with the constant term first. */
export type Curve<T = Scalar> = readonly (readonly T[])[];

/** The line through a point on which only one variable moves, and is z. */
export function axis<T>(point: readonly T[], variable: number, zero: T, one: T): Curve<T> {
  return point.map((value, v) => (v === variable ? [zero, one] : [value]));
}

/** The trimmed image, or `undefined` if a value is missing or a spare one shows `degree` to be too low. */
export function imageOn(oracle: Oracle, curve: Curve, degree: number, random: Random): Vector | undefined {
  const { field } = oracle;
  requireWithin('denseDegree', degree, 'the degree of an image');
  if (field.order < degree + 2) return undefined;
  const source = distinctElements(field, random);
  const nodes = field.pack(Array.from({ length: degree + 2 }, () => source.next().value as Scalar));
  const { values, undefinedAt } = oracle.evaluate(
    curve.map((c) => field.vectors.horner(field.pack(c), nodes)),
  );
  const image = undefinedAt.length === 0 ? new SubproductTree(field, nodes).interpolate(values) : undefined;
  return image && image.length <= degree + 1 ? image : undefined;
}

/**
 * The image over Q on a curve with integer coefficients, from as many primes as it needs.
 *
 * @param totalDegree - That of the program.
 * @param degree - That of the image.
 */
export function rationalImageOn(
  session: Session,
  program: Program,
  totalDegree: number,
  curve: Curve<number>,
  degree: number,
): OverQ | undefined {
  return recover(session, imageProblem(session, program, totalDegree, curve, degree), degree);
}

/** The image of {@link rationalImageOn} modulo each prime, and a check of it. */
export function imageProblem(
  session: Session,
  program: Program,
  totalDegree: number,
  curve: Curve<number>,
  degree: number,
): ModularProblem {
  const { random } = session;
  const oracleOver = (field: Field): Oracle => session.oracle(program, { field }, totalDegree);
  const reduced = (field: Field): Curve => curve.map((c) => c.map((value) => field.fromInteger(value)));
  const reach = curve.reduce(
    (most, c) =>
      Math.max(
        most,
        c.reduce((sum, value) => sum + Math.abs(value), 1),
      ),
    1,
  );
  return {
    primeBits: Math.min(session.primeBits, 31),
    coefficientBits: session.coefficientBits + totalDegree * bitLength(reach * curve.length),
    image(field: Field): Sparse | undefined {
      const image = imageOn(oracleOver(field), reduced(field), degree, random);
      return image && fromDense(field, 1, 0, image);
    },
    check(field: Field, candidate: Sparse): boolean {
      const z = field.random(random);
      const point = reduced(field).map((c) => field.vectors.horner(field.pack(c), field.pack([z])));
      const { values, undefinedAt } = oracleOver(field).evaluate(point);
      return undefinedAt.length === 0 && values[0] === valueAt(candidate, [z]);
    },
  };
}
