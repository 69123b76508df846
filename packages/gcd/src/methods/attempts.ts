/** The attempts of the methods, on what the reductions leave. */

import { liftingOrder } from '@poly/hensel/internal';
import { mul, type Sparse } from '@poly/mpoly/internal';
import { RetriesExhaustedError } from '@poly/zp';
import type { Chance } from '@poly/zp/internal';
import { ATTEMPTS_PER_METHOD, GCD_ATTEMPTS } from '../thresholds.js';
import { type GcdMethod, modularMethod, type Plan, plansFor } from './choice.js';
import { type CommonDivisor, type GcdProblem, prove } from './problem.js';
import { subresultantGcd } from './subresultants.js';
import { type Survey, siteOf, surveyOf } from './survey.js';

/** The ways to solve smaller problems. */
export interface Recursion {
  readonly chance: Chance;
  readonly method: GcdMethod;
  gcd(a: Sparse, b: Sparse): Sparse;
  commonContent(polynomials: readonly Sparse[], variables: readonly number[]): Sparse;
  primitivePartIn(f: Sparse, variable: number): Sparse;
}

/** For polynomials in the same variables, without constant and monomial contents. `a` is not the longer. */
export function gcdByMethod(a: Sparse, b: Sparse, recursion: Recursion): Sparse {
  const { chance, method, gcd } = recursion;
  const problemIn = (order: readonly number[]): GcdProblem => ({
    ...{ a, b, order, chance, gcd },
    primitivePart: (f) => recursion.primitivePartIn(f, order[0]),
  });
  const withContent = ({ divisor, cofactors }: CommonDivisor, main: number): Sparse =>
    mul(divisor, recursion.commonContent(cofactors, [main]));

  for (let attempt = 0; attempt < GCD_ATTEMPTS; attempt++) {
    const survey = surveyOf(a, b, chance, attempt);
    if (!survey) continue;
    const absent = survey.measured.find((v) => survey.degrees[v] === 0);
    if (absent !== undefined) return recursion.commonContent([a, b], [absent]);
    if (method === 'prs') break;

    const plan = choose(plansFor(a, b, survey), method, attempt);
    const site = survey.extension && siteOf(a, b, plan.points * 4 ** Math.max(attempt - 1, 0), chance);
    const found = run(plan, problemIn(plan.order), { ...survey, ...site }, method === 'auto');
    if (found) return withContent(found, plan.order[0]);
  }
  if (method !== 'auto' && method !== 'prs') {
    throw new RetriesExhaustedError(
      `the method ${method} found the GCD at none of ${GCD_ATTEMPTS} random points`,
    );
  }
  const lowest = Math.min(...a.usedVariables.map((v) => a.degrees[v] * b.degrees[v]));
  const order = liftingOrder(
    a,
    a.usedVariables.filter((v) => a.degrees[v] * b.degrees[v] === lowest),
  );
  return withContent(subresultantGcd(problemIn(order)), order[0]);
}

/** The automatic choice alternates between the two cheapest plans. */
function choose(plans: readonly Plan[], method: GcdMethod, attempt: number): Plan {
  const named = plans.find((plan) => plan.method === method);
  const turn = plans[Math.floor(attempt / ATTEMPTS_PER_METHOD) % 2];
  return named ?? (Number.isFinite(turn.cost) ? turn : plans[0]);
}

function run(plan: Plan, problem: GcdProblem, survey: Survey, mayGuess: boolean): CommonDivisor | undefined {
  const [main] = plan.order;
  const degree = survey.degrees[main];
  // An operand of the GCD's degree is the GCD, but for its content. It leaves a lift nothing to split.
  const whole = [problem.a, problem.b].find((f) => f.degrees[main] === degree);
  return whole && (mayGuess || plan.method === 'hensel')
    ? prove(problem, problem.primitivePart(whole), degree)
    : modularMethod(plan.method)(problem, survey);
}
