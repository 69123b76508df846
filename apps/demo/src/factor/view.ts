/** What the page shows of a factorization: plain data of bounded size. */
import type { LiftingStepReport } from '@poly/factor';
import type { Typeset } from '../typeset.js';

export interface Reading {
  /** The letter that stands for the input. */
  readonly symbol: string;
  /** The polynomial multiplied out, or the determinant. */
  readonly latex: string;
  /** LaTeX, such as that of Z[x, y]. */
  readonly ring: string;
  /** Such as `12 terms of degree 4`. */
  readonly size: string;
}

export interface FactorView extends Typeset {
  readonly multiplicity: number;
  readonly terms: number;
  readonly degree: number;
  /** For a factor that stands for several: their number, and the equation of its generator in LaTeX. */
  readonly conjugates?: { readonly count: number; readonly equation: string };
}

export interface Outcome {
  /** LaTeX. */
  readonly unit: string;
  /** The first few of `factorCount`. */
  readonly factors: readonly FactorView[];
  readonly factorCount: number;
  readonly absolute: boolean;
  readonly milliseconds: number;
  /** For a determinant, the number of points at which it was evaluated. */
  readonly probes?: number;
  /** The names of the axes, if the factors are plane curves that can be drawn. */
  readonly axes?: readonly string[];
}

export interface Answer {
  readonly reading: Reading;
  /** The first few of `stepCount`, with their variables in LaTeX. */
  steps: LiftingStepReport[];
  stepCount: number;
  outcome?: Outcome;
}

export interface View {
  readonly notices: readonly string[];
  /** The first few of `answerCount`. */
  readonly answers: readonly Answer[];
  readonly answerCount: number;
}
