/** CMSHL on the images of a black box. */
import {
  cmshl,
  Jobs,
  type LiftingStep,
  liftVariables,
  type PartialFactor,
  type StepRecord,
} from '@poly/hensel/internal';
import { fromDense, type Sparse } from '@poly/mpoly/internal';
import type { Power } from '@poly/upoly/internal';
import type { Scalar, Vector } from '@poly/zp';
import { toJson } from './boxes/description.js';
import { probeCost, type Site } from './boxes/evaluate.js';
import { callsUser, type Program } from './boxes/program.js';
import type { WorkforceHook } from './image-job.js';
import { ProbingSource } from './probing-source.js';
import type { Session } from './session.js';
import type { Shape } from './shape.js';
import { COLLISION_ROUNDS } from './thresholds.js';

/** A program whose factors are to be lifted. */
export interface LiftProblem {
  readonly session: Session;
  readonly program: Program;
  readonly shape: Shape;
  /** The variables to lift, the main one first. */
  readonly order: readonly number[];
  /** How many variables the lifted factors have, if they are to have unused ones after those of `order`. */
  readonly variables?: number;
  /** How many of the caller's boxes the program runs. By default it is one. */
  readonly boxes?: number;
  readonly hook?: WorkforceHook | undefined;
  /** Its records have the variables of the box. */
  readonly observe?: ((record: StepRecord) => void) | undefined;
}

/**
 * An image costs as many probes as it has monomials, so the main variable has the lowest degree. The last
 * steps have the most images, so the others follow by falling degree.
 */
export function probingOrder(variables: readonly number[], { degrees }: Shape): number[] {
  const falling = [...variables].sort((v, w) => degrees[w] - degrees[v]);
  return [...falling.slice(-1), ...falling.slice(0, -1)];
}

/**
 * Lifts coprime factors of the image in the main variable at a point. The results are primitive in that
 * variable, and have the given factors as their images. Their variables are those of the problem's `order`.
 *
 * @param cofactorDegree - The degree of what the factors leave of the image. That part is not lifted.
 */
export function liftFactors(
  problem: LiftProblem,
  site: Site,
  point: readonly Scalar[],
  factors: readonly Power<Vector>[],
  cofactorDegree = 0,
): Sparse[] | undefined {
  const { order, variables = order.length, observe } = problem;
  const starts: PartialFactor[] = factors.map(({ factor, multiplicity }) => ({
    degree: factor.length - 1,
    multiplicity,
    polynomial: fromDense(site.field, variables, 0, factor),
  }));
  if (cofactorDegree > 0) starts.push({ degree: cofactorDegree, multiplicity: 1, polynomial: undefined });
  const step = patient(stepFor(problem, site, point));
  const report =
    observe && ((record: StepRecord): void => observe({ ...record, variable: order[record.variable] }));
  return liftVariables(step, order.length, starts, report)?.flatMap(({ polynomial }) => polynomial ?? []);
}

function stepFor(
  { session, program, shape, order, boxes, hook }: LiftProblem,
  site: Site,
  point: readonly Scalar[],
): LiftingStep {
  const { totalDegree } = shape;
  const view = {
    order,
    point,
    totalDegree,
    degrees: order.map((v) => shape.degrees[v]),
    seed: session.random.uint32(),
  };
  const source = new ProbingSource(
    session.oracle(program, site, totalDegree, boxes),
    view,
    probeCost(program),
  );
  if (!hook || site.field.degree > 1 || callsUser(program)) return cmshl(source, session.chance, false);
  const box = toJson({ like: session.like, program });
  const job = { ...view, box, prime: String(site.field.order), point: point.map(String) };
  const local = {
    source,
    jobs: new Jobs(source, session.random),
    count: (probes: number): void => session.count(probes),
  };
  return cmshl(source, session.chance, false, hook(job, local));
}

/** A step that fails before it asks for an image has only met colliding monomials, and may well succeed next time. */
function patient(step: LiftingStep): LiftingStep {
  return (variable, factors, tally) => {
    for (let round = 1; ; round++) {
      const lifted = step(variable, factors, tally);
      if (lifted || tally.images > 0 || round === COLLISION_ROUNDS) return lifted;
    }
  };
}
