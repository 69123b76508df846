/** What probing along lines tells of a black box. */
import { findDegrees, findTotalDegree, type Oracle, randomPoint, type Values } from '@poly/interp/internal';
import type { Sparse } from '@poly/mpoly/internal';
import type { Power } from '@poly/upoly/internal';
import type { Random, Scalar, Vector } from '@poly/zp';
import { requireWithin } from '@poly/zp/internal';
import type { Site } from './boxes/evaluate.js';
import type { Program } from './boxes/program.js';
import { checksNeeded } from './confidence.js';
import { axis, imageOn } from './curves.js';
import type { Session } from './session.js';

/** Bad luck can make these too low, never too high. Zero has the shape of a constant. */
export interface Shape {
  readonly degrees: readonly number[];
  readonly totalDegree: number;
}

/** @throws {@link BlackBoxError} if the values on a line fit no polynomial. */
export function findShape(session: Session, program: Program, site: Site): Shape | undefined {
  const oracle = session.oracle(program, site);
  const degrees = findDegrees(oracle, session.random)?.map(({ degree }) => degree);
  if (!degrees) return undefined;
  requireWithin('factorDegree', Math.max(...degrees), 'the degree of a black box');
  const totalDegree = findTotalDegree(oracle, session.random);
  return totalDegree === undefined || totalDegree < Math.max(...degrees)
    ? undefined
    : { degrees, totalDegree };
}

/** The shape of a quotient, or `undefined` if the factors are too large to divide. */
export function shapeWithout(shape: Shape, factors: readonly Power<Sparse>[]): Shape | undefined {
  const less = (degree: number, of: (f: Sparse) => number): number =>
    factors.reduce((rest, { factor, multiplicity }) => rest - multiplicity * of(factor), degree);
  const degrees = shape.degrees.map((degree, v) => less(degree, (f) => f.degrees[v]));
  const totalDegree = less(shape.totalDegree, (f) => f.totalDegree);
  return degrees.every((degree) => degree >= 0 && degree <= totalDegree)
    ? { degrees, totalDegree }
    : undefined;
}

/** The image in each variable when the others have random values. */
export function axisImages(
  oracle: Oracle,
  { degrees }: Shape,
  point: readonly Scalar[],
  random: Random,
): Vector[] | undefined {
  const { zero, one } = oracle.field;
  const images = degrees.map((degree, v) => imageOn(oracle, axis(point, v, zero, one), degree, random));
  return images.every((image) => image !== undefined) ? images : undefined;
}

/** Whether f(λ·x) = λ^totalDegree·f(x) at a random point. */
export function seemsHomogeneous(oracle: Oracle, totalDegree: number, random: Random): boolean {
  const { field } = oracle;
  const scale = field.randomNonZero(random);
  const pair = randomPoint(oracle, random).map((value) => field.pack([value, field.mul(value, scale)]));
  const { values } = oracle.evaluate(pair);
  return values[0] !== field.zero && values[1] === field.mul(values[0], field.pow(scale, totalDegree));
}

/** The degree in one variable, or -1 for zero. No later check would notice a mistake, so it meets the error bound itself. */
export function degreeIn(session: Session, program: Program, variable: number): number {
  const { random } = session;
  return session.retry('degree', () => {
    let highest = -1;
    for (let round = checksNeeded(session, 0, session.coefficientBits); round > 0; round--) {
      const oracle = session.oracle(program, session.checkSite());
      const { field } = oracle;
      const point = randomPoint(oracle, random);
      const along = ([z]: readonly Vector[]): Values =>
        oracle.evaluate(
          axis(point, variable, field.zero, field.one).map((c) => field.vectors.horner(field.pack(c), z)),
        );
      const degree = findDegrees({ field, variables: 1, evaluate: along }, random)?.[0].degree;
      if (degree === undefined) return undefined;
      const isZero = degree === 0 && along([field.pack([point[variable]])]).values[0] === field.zero;
      highest = Math.max(highest, isZero ? -1 : degree);
    }
    return highest;
  });
}
