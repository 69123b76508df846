/** What the methods share: the problem that the reductions leave, and the proof of an answer. */

import type { Sparse } from '@poly/mpoly/internal';
import type { Chance } from '@poly/zp/internal';
import { provingQuotient } from '../shortcuts/budgets.js';
import type { Survey } from './survey.js';

export interface GcdProblem {
  /** Without constant and monomial contents, and in the same variables. */
  readonly a: Sparse;
  readonly b: Sparse;
  /** Those variables, the main one first. */
  readonly order: readonly number[];
  readonly chance: Chance;
  /** Removes the content in the main variable, and normalizes. */
  primitivePart(f: Sparse): Sparse;
  /** Solves a problem in fewer variables. */
  gcd(a: Sparse, b: Sparse): Sparse;
}

/** The primitive part of the GCD in the main variable, with the proof that it divides. */
export interface CommonDivisor {
  readonly divisor: Sparse;
  readonly cofactors: [Sparse, Sparse];
}

/** One attempt of a method that works on images. It gives `undefined` after bad luck. */
export type ModularMethod = (problem: GcdProblem, survey: Survey) => CommonDivisor | undefined;

/**
 * A primitive common divisor is the greatest if it reaches an upper bound on the GCD's degree in the main
 * variable.
 *
 * @param known - Exact quotients of the operands by the divisor, up to constants, where the caller has them.
 */
export function prove(
  { a, b, order }: GcdProblem,
  divisor: Sparse,
  degree: number,
  known: readonly (Sparse | undefined)[] = [],
): CommonDivisor | undefined {
  const left = divisor.degrees[order[0]] === degree ? (known[0] ?? provingQuotient(a, divisor)) : undefined;
  const right = left && (known[1] ?? provingQuotient(b, divisor));
  return left && right && { divisor, cofactors: [left, right] };
}

/** The same from a candidate for the primitive part of one operand's cofactor. */
export function proveByCofactor(
  problem: GcdProblem,
  operand: number,
  cofactor: Sparse,
  degree: number,
): CommonDivisor | undefined {
  const multiple = provingQuotient(operand === 0 ? problem.a : problem.b, cofactor);
  if (!multiple) return undefined;
  const divisor = problem.primitivePart(multiple);
  const hadContent = divisor.totalDegree < multiple.totalDegree;
  return prove(
    problem,
    divisor,
    degree,
    hadContent ? [] : operand === 0 ? [cofactor] : [undefined, cofactor],
  );
}
