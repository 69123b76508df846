/**
 * CMSHL-BB (Chen and Monagan, "A new black box factorization algorithm - the non-monic case", 2023). Each
 * round lifts the factors that have one variable. What they leave is the content in it, and the next black box.
 */
import type { Factorization, LiftingStepReport } from '@poly/factor';
import { interpolateOverPrimes, type Oracle, type OverQ, randomPoint } from '@poly/interp/internal';
import {
  factorizationOf,
  fromSparse,
  homogenize,
  normalize,
  normBits,
  pickVariables,
  placeVariables,
  Sparse,
  toSparse,
  valueAt,
} from '@poly/mpoly/internal';
import type { Power } from '@poly/upoly/internal';
import { InvalidArgumentError } from '@poly/zp';
import { bitLength, describe } from '@poly/zp/internal';
import { polynomialAt } from '../boxes/evaluate.js';
import type { BoxOperand } from '../boxes/operands.js';
import { divideOut, type Program } from '../boxes/program.js';
import { holds } from '../confidence.js';
import { imageOn, imageProblem } from '../curves.js';
import type { WorkforceHook } from '../image-job.js';
import { type LiftProblem, probingOrder } from '../lift.js';
import { inSession, type ProbingOptions, type Session } from '../session.js';
import { axisImages, findShape, type Shape, seemsHomogeneous, shapeWithout } from '../shape.js';
import { POINT_BITS } from '../thresholds.js';
import { factorsOverField } from './over-field.js';
import { factorsOverIntegers } from './over-integers.js';

/** The options of {@link factor}. */
export interface FactorOptions extends ProbingOptions {
  /** Called after each step of each lift. */
  readonly onStep?: (step: LiftingStepReport) => void;
}

/** What {@link factor} gives. */
export interface FactorResult {
  readonly factorization: Factorization;
  /** The number of points at which the box was evaluated. */
  readonly probes: number;
}

type Factors = Power<Sparse>[];
type Task = Omit<LiftProblem, 'shape' | 'order'>;

/**
 * The complete factorization of a black box over Z, Q or a finite field, without expanding it. The answer
 * is checked at random points, and is wrong with a probability of at most `errorBound`.
 *
 * @example
 * String(factor(determinantBox('x, y\ny, x')).factorization); // '(x - y)*(x + y)'
 * @throws {@link BlackBoxError} if a function throws or is no polynomial.
 */
export function factor(box: BoxOperand, options: FactorOptions = {}): FactorResult {
  return factorWith(undefined, box, options);
}

/** {@link factor}, with the jobs of its lifts run by those whom `hook` names. */
export function factorWith(
  hook: WorkforceHook | undefined,
  box: BoxOperand,
  options: FactorOptions = {},
): FactorResult {
  return inSession([box], options, (session, [program]) => {
    const { like } = session;
    const { onStep } = options;
    if (onStep !== undefined && typeof onStep !== 'function') {
      throw new InvalidArgumentError(`onStep must be a function, got ${describe(onStep)}`);
    }
    const observe: Task['observe'] =
      onStep && ((record) => onStep({ ...record, variable: like.variables[record.variable] }));
    const { unit, factors } = session.retry('factorization', () =>
      attempt({ session, program, hook, observe }),
    );
    factors.sort((a, b) => a.factor.totalDegree - b.factor.totalDegree || a.factor.compare(b.factor));
    const constant = fromSparse(
      like,
      pickVariables(
        unit.sparse,
        like.variables.map(() => -1),
      ),
      unit.denominator,
    );
    return { factorization: factorizationOf(constant, factors), probes: session.probes };
  });
}

function attempt(task: Task): { unit: OverQ; factors: Factors } | undefined {
  const { session, program } = task;
  const site = session.workingSite();
  const whole = findShape(session, program, site);
  if (!whole) return undefined;
  const oracle = session.oracle(program, site, whole.totalDegree);
  const homogeneous = seemsHomogeneous(oracle, whole.totalDegree, session.random);
  const factors = monomialFactors(session, oracle, whole);
  if (!factors) return undefined;

  for (let shape = shapeWithout(whole, factors); shape; shape = shapeWithout(whole, factors)) {
    const rest = divideOut(program, factors);
    if (shape.totalDegree === 0) {
      const unit = constantOf(session, rest);
      return unit && passesChecks(session, program, whole, unit, factors) ? { unit, factors } : undefined;
    }
    const more = primitiveFactors({ ...task, program: rest }, shape, homogeneous);
    if (!more) return undefined;
    factors.push(...more);
  }
  return undefined;
}

/** The powers of variables that divide the box. */
function monomialFactors(session: Session, oracle: Oracle, shape: Shape): Factors | undefined {
  const { ring } = toSparse(session.like);
  return axisImages(oracle, shape, randomPoint(oracle, session.random), session.random)?.flatMap(
    (image, v) => {
      const multiplicity = [...image].findIndex((c) => c !== oracle.field.zero);
      return multiplicity > 0 ? { factor: Sparse.variable(ring, session.variables, v), multiplicity } : [];
    },
  );
}

/** The factors that have the main variable. A homogeneous box loses its variable of highest degree for the lift. */
function primitiveFactors(task: Task, shape: Shape, homogeneous: boolean): Factors | undefined {
  const used = [...shape.degrees.keys()].filter((v) => shape.degrees[v] > 0);
  const order = probingOrder(used, shape);
  const [fixed] = homogeneous ? order.splice(1, 1) : [];
  if (order.length === 0) return undefined;
  const lift = task.session.base ? factorsOverField : factorsOverIntegers;
  // As the last variable, the one that was lost comes back without a sort.
  const targets = fixed === undefined ? order : [...order, fixed];
  const restore = (f: Sparse): Sparse =>
    placeVariables(fixed === undefined ? f : homogenize(f, order.length), targets, task.session.variables);
  return lift({ ...task, shape, order, variables: targets.length }, fixed)?.map(
    ({ factor, multiplicity }) => ({
      factor: normalize(restore(factor)),
      multiplicity,
    }),
  );
}

/** The value of a program that is constant. The check of the whole answer bounds the chance that it is wrong. */
function constantOf(session: Session, program: Program): OverQ | undefined {
  const { chance, variables } = session;
  if (!session.base) {
    const point = chance.integerPoint(variables, POINT_BITS).map((value) => [value]);
    return interpolateOverPrimes(imageProblem(session, program, 0, point, 0), session.random);
  }
  const site = session.workingSite();
  const { field } = site;
  const point = chance.fieldPoint(field, variables).map((value) => [value]);
  const image = imageOn(session.oracle(program, site, 0), point, 0, session.random);
  const constant = image && Sparse.constant(field, 1, image[0] ?? field.zero);
  const sparse = constant && site.extension ? site.extension.restrict(constant) : constant;
  return sparse && { sparse, denominator: 1n };
}

/** Whether the box and the product agree at random points, each under a fresh prime. */
function passesChecks(
  session: Session,
  program: Program,
  { totalDegree }: Shape,
  unit: OverQ,
  factors: Factors,
): boolean {
  const bits = factors.reduce(
    (total, { factor, multiplicity }) => total + multiplicity * normBits(factor),
    session.coefficientBits + normBits(unit.sparse) + bitLength(unit.denominator),
  );
  return holds(session, totalDegree, bits, (site) => {
    const { field } = site;
    const point = Array.from({ length: session.variables }, () => field.random(session.random));
    const { values, undefinedAt } = session
      .oracle(program, site, totalDegree)
      .evaluate(point.map((value) => field.pack([value])));
    const product = factors.reduce(
      (value, { factor, multiplicity }) =>
        field.mul(value, field.pow(valueAt(polynomialAt(site, factor), point), multiplicity)),
      polynomialAt(site, unit.sparse).leadingCoefficient,
    );
    return undefinedAt.length === 0 && field.mul(values[0], field.fromInteger(unit.denominator)) === product;
  });
}
