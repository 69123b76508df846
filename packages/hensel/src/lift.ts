/** What all lifting methods share: the signature of a step, and the loop over the variables. */
import type { Sparse } from '@poly/mpoly/internal';
import { reportStage } from '@poly/zp/internal';
import type { FactorShape } from './bivariate/lanes.js';

/** A factor over a field in the variables lifted so far. x_0 is the main variable. */
export interface PartialFactor extends FactorShape {
  /** It is `undefined` for a factor that is left out, to be found by division in the end. */
  readonly polynomial: Sparse | undefined;
}

/** The work of one step, which the step counts up. */
export interface Tally {
  images: number;
  diophantineCalls: number;
  retries: number;
}

/**
 * Brings one more variable into the factors, which agree with the old ones at its value.
 * It gives `undefined` after bad luck, or if the factors do not lift.
 */
export type LiftingStep = (
  variable: number,
  factors: readonly PartialFactor[],
  tally: Tally,
) => PartialFactor[] | undefined;

/** What an observer learns of a step. */
export interface StepRecord extends Readonly<Tally> {
  readonly variable: number;
  /** The size of each factor that is being lifted. It is empty if the step failed. */
  readonly terms: readonly number[];
  readonly milliseconds: number;
}

/** Lifts univariate factors through the variables from 1 to `variables - 1`. */
export function liftVariables(
  step: LiftingStep,
  variables: number,
  univariate: readonly PartialFactor[],
  observe?: (record: StepRecord) => void,
): readonly PartialFactor[] | undefined {
  let factors: readonly PartialFactor[] | undefined = univariate;
  for (let variable = 1; variable < variables && factors; variable++) {
    reportStage('lifting', variable - 1, variables - 1);
    const tally = { images: 0, diophantineCalls: 0, retries: 0 };
    const start = observe ? performance.now() : 0;
    factors = step(variable, factors, tally);
    observe?.({
      ...tally,
      variable,
      terms: factors?.flatMap(({ polynomial }) => polynomial?.length ?? []) ?? [],
      milliseconds: performance.now() - start,
    });
  }
  return factors;
}
