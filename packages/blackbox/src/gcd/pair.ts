/** Two black boxes, and what their images along lines tell of their GCD. */
import { polynomialOracle, randomPoint } from '@poly/interp/internal';
import type { Sparse } from '@poly/mpoly/internal';
import * as upoly from '@poly/upoly/internal';
import type { Field, Vector } from '@poly/zp';
import type { Site } from '../boxes/evaluate.js';
import type { Program } from '../boxes/program.js';
import { type Curve, imageOn } from '../curves.js';
import type { Session } from '../session.js';
import { axisImages, type Shape } from '../shape.js';

/** A black box of known shape. */
export interface Operand {
  readonly program: Program;
  readonly shape: Shape;
}

export type Pair = readonly [Operand, Operand];

/** The shape of the GCD of non-zero operands. Bad luck mostly makes it too high. */
export function gcdShape(session: Session, pair: Pair, site: Site): Shape | undefined {
  const { field } = site;
  const { random } = session;
  const oracles = pair.map(({ program, shape }) => session.oracle(program, site, shape.totalDegree));
  const point = randomPoint(oracles[0], random);
  const [a, b] = pair.map(({ shape }, i) => axisImages(oracles[i], shape, point, random));
  const onLine = gcdOn(session, pair, site, randomLine(session, field));
  const degrees = a && b && a.map((image, v) => upoly.gcd(field, image, b[v]).length - 1);
  const totalDegree = (onLine?.length ?? 0) - 1;
  return degrees?.every((degree) => degree >= 0 && degree <= totalDegree)
    ? { degrees, totalDegree }
    : undefined;
}

/** Whether a polynomial over the site's field is the GCD on one random line, up to a constant. */
export function isGcdOnLine(session: Session, pair: Pair, site: Site, candidate: Sparse): boolean {
  const { field } = site;
  const line = randomLine(session, field);
  const expected = gcdOn(session, pair, site, line);
  const image = imageOn(polynomialOracle(candidate), line, candidate.totalDegree, session.random);
  if (!expected || image?.length !== expected.length) return false;
  return image.length === 0 || upoly.equal(upoly.monic(field, image), expected);
}

function gcdOn(session: Session, pair: Pair, site: Site, line: Curve): Vector | undefined {
  const [a, b] = pair.map(({ program, shape: { totalDegree } }) =>
    imageOn(session.oracle(program, site, totalDegree), line, totalDegree, session.random),
  );
  return a && b && upoly.gcd(site.field, a, b);
}

function randomLine({ variables, random }: Session, field: Field): Curve {
  return Array.from({ length: variables }, () => [field.random(random), field.random(random)]);
}
