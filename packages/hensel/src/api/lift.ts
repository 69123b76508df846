import type { Operand, Polynomial } from '@poly/mpoly';
import {
  denominatorOf,
  evaluate,
  factorBits,
  fromSparse,
  leadingCoefficientIn,
  mul,
  normalize,
  PrefixTree,
  placeVariables,
  product,
  recoverIntegers,
  reduce,
  Sparse,
  scale,
  tryDiv,
} from '@poly/mpoly/internal';
import { Field, InvalidArgumentError, type Scalar } from '@poly/zp';
import { bitLength, Chance, controlled, describe, requireChoice } from '@poly/zp/internal';
import { bivariateStep } from '../bivariate/bivariate-step.js';
import { liftClassically } from '../classical/methods.js';
import { cmshlAtGivenPoint } from '../cmshl/cmshl.js';
import { ExplicitSource } from '../cmshl/explicit-source.js';
import { distributeLeading } from '../leading/distribute.js';
import type { LiftingProblem } from '../leading/impose.js';
import {
  LIFTING_METHODS,
  type LiftingMethod,
  type LiftingStepReport,
  liftVariables,
  type StepRecord,
} from '../lift.js';
import { type CommonOptions, requireOperands } from './arguments.js';
import { type EvaluationPoint, type Given, readProblem, withRetries } from './problem.js';

/** The options of {@link liftMultivariate}. */
export interface LiftOptions extends CommonOptions {
  /** By default `'cmshl'`. */
  readonly method?: LiftingMethod;
  /**
   * The leading coefficients of the lifted factors in the main variable, each up to a constant, as
   * `correctLeadingCoefficients` gives them. Every method but CMSHL needs them, unless f's is a single term.
   */
  readonly leadingCoefficients?: readonly Operand[];
  /** Called after each variable. */
  readonly onStep?: (step: LiftingStepReport) => void;
}

/**
 * Lifts a factorization of f at a point to one of f, a variable at a time. A point with one variable makes it
 * a single step. The sparse methods may fail at a point where a coefficient of a factor vanishes.
 *
 * @param factors - Pairwise coprime. They multiply to f at the point, up to a constant.
 * @returns Factors whose product is proved to be f, or `undefined` if the method finds none. Over a field each
 * is the given one at the point, and over Z it is primitive, but the first also takes what is left of f.
 * @throws `InvalidArgumentError` if a precondition fails, and `LimitError` if it is too large for KSHL or ZSHL.
 * @example
 * liftMultivariate('(x + y*z)*(x - y)', ['x + 6', 'x - 2'], { y: 2, z: 3 }); // [x + y*z, x - y]
 */
export function liftMultivariate(
  f: Operand,
  factors: readonly Operand[],
  point: EvaluationPoint,
  options: LiftOptions = {},
): Polynomial[] | undefined {
  return controlled(options, () => {
    const leading = options?.leadingCoefficients ?? [];
    requireOperands(leading, 'the leading coefficients');
    return lift(readProblem(f, factors, point, leading, options), options);
  });
}

/**
 * Lifts a factorization of f(x, α) to one of f(x, y) by the linear lift of cubic cost (BHL), which needs no
 * leading coefficients. The arguments and the result are those of {@link liftMultivariate}.
 *
 * @example
 * liftBivariate('(x*y + 1)*(x - y)', ['2x + 1', 'x - 2'], { y: 2 }); // [x*y + 1, x - y]
 */
export function liftBivariate(
  f: Operand,
  factors: readonly Operand[],
  point: EvaluationPoint,
  options: CommonOptions = {},
): Polynomial[] | undefined {
  return controlled(options, () => {
    const given = readProblem(f, factors, point, [], options);
    const { variables } = given.like;
    if (variables.length !== 2)
      throw new InvalidArgumentError(`expected two variables, got ${describe(variables)}`);
    // In two variables, CMSHL is BHL on a single image.
    return lift(given, { seed: options.seed, method: 'cmshl' });
  });
}

type Observer = ((record: StepRecord) => void) | undefined;

function lift(given: Given, options: LiftOptions): Polynomial[] | undefined {
  const { method = 'cmshl', onStep } = options;
  requireChoice(method, LIFTING_METHODS, 'the lifting method');
  if (onStep !== undefined && typeof onStep !== 'function')
    throw new InvalidArgumentError(`onStep must be a function, got ${describe(onStep)}`);
  if (options.leadingCoefficients) requireLeading(given);
  const { like, order, extras } = given;
  const chance = new Chance(options.seed);
  const observe: Observer =
    onStep && ((record) => onStep({ ...record, variable: like.variables[order[record.variable]] }));
  const lifted = withRetries(given, chance, (problem, embed) => {
    if (method === 'cmshl') return liftByCmshl(problem, chance, observe);
    const leading = extras.length > 0 ? extras.map(embed) : monomialLeading(problem, chance);
    const factors = leading && liftClassically(method, problem, leading, chance, observe);
    return factors && settle(problem, factors);
  });
  return lifted?.map((factor, i) =>
    fromSparse(like, placeVariables(factor, order, order.length), i === 0 ? denominatorOf(like) : 1n),
  );
}

function requireLeading({ polynomial, factors, extras }: Given): void {
  if (
    extras.length === factors.length &&
    product(extras).equals(normalize(leadingCoefficientIn(polynomial, 0)))
  )
    return;
  throw new InvalidArgumentError(
    "expected a leading coefficient for each factor, and their product to be the polynomial's up to a constant",
  );
}

function monomialLeading(problem: LiftingProblem, chance: Chance): Sparse[] | undefined {
  const { length, ring, variables, degrees, usedVariables } = leadingCoefficientIn(problem.polynomial, 0);
  if (length > 1) {
    throw new InvalidArgumentError(
      'the leading coefficient has several terms, so this method needs the option leadingCoefficients: see correctLeadingCoefficients',
    );
  }
  const parts = usedVariables.map((v) => ({
    factor: Sparse.variable(ring, variables, v),
    multiplicity: degrees[v],
  }));
  return distributeLeading(problem, parts, chance);
}

function liftByCmshl(problem: LiftingProblem, chance: Chance, observe: Observer): Sparse[] | undefined {
  const { polynomial, point, first, factors } = problem;
  const { ring, variables } = polynomial;
  const tree = new PrefixTree(polynomial);
  function liftOver(field: Field, values: readonly Scalar[]): Sparse[] | undefined {
    const starts = factors.map((g) => ({
      degree: g.degrees[0],
      multiplicity: 1,
      polynomial: reduce(g, field),
    }));
    if (starts.some((start) => start.polynomial.degrees[0] < start.degree)) return undefined;
    const source = new ExplicitSource(tree, field, values);
    const step = variables === 2 ? bivariateStep(source, chance.random) : cmshlAtGivenPoint(source, chance);
    return liftVariables(step, variables, starts, observe, { first })?.map((g) => g.polynomial as Sparse);
  }
  if (ring instanceof Field) {
    const lifted = liftOver(ring, point);
    return lifted && settle(problem, lifted);
  }
  // A lift modulo a prime is a true factor over an integer that divides this one.
  const multiple = imageLead(problem, polynomial);
  const images = (field: Field): Sparse[] | undefined =>
    liftOver(
      field,
      point.map((value) => field.fromInteger(value)),
    )?.map((g) => scale(g, field.fromInteger(multiple)));
  const bits = factorBits(polynomial) + bitLength(multiple);
  return recoverIntegers({ images, accept: (candidates) => settle(problem, candidates), bits }, chance);
}

/** Fixes the factors' constants, and proves by division that they are all of the polynomial but a content. */
function settle(problem: LiftingProblem, lifted: readonly Sparse[]): Sparse[] | undefined {
  const { polynomial, factors } = problem;
  const { ring } = polynomial;
  if (lifted.some(({ degrees }, i) => degrees[0] !== factors[i].degrees[0])) return undefined;
  const scaled = lifted.map((g, i) =>
    ring instanceof Field
      ? scale(g, ring.div(factors[i].leadingCoefficient, imageLead(problem, g)))
      : normalize(g),
  );
  const rest = tryDiv(polynomial, product(scaled));
  return rest && scaled.with(0, mul(rest, scaled[0]));
}

/** The first coefficient of g at the point, where g keeps its degree in x_0. */
function imageLead({ point, first }: LiftingProblem, g: Sparse): Scalar {
  const values = point.map((value, v) => (v < first ? undefined : value));
  return evaluate(leadingCoefficientIn(g, 0), values).leadingCoefficient;
}
