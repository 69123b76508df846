import type { Polynomial } from '@poly/factor';
import type { Random } from '@poly/zp';

export type Operation = 'factor' | 'gcd' | 'mul' | 'divide';

/** A call to time, and what its construction tells of the answer. The variables are x1, x2, … */
export interface Problem {
  readonly operation: Operation;
  readonly inputs: readonly Polynomial[];
  /** Known divisors of the answer. Those of a factorization multiply to the input, and may split further. */
  readonly planted?: readonly Polynomial[];
  /** The number of irreducible factors, with multiplicity, where a theorem gives it. */
  readonly factorCount?: number;
}

/** Problems whose times are added up. */
export type Workload = (random: Random) => Problem[];

/** A problem as the measured processes get it. */
export interface Task {
  readonly operation: Operation;
  /** A prime, or 0 for the integers. */
  readonly modulus: string;
  readonly variables: readonly string[];
  /** Each holds the text of one input. */
  readonly files: readonly string[];
}

/** An answer is a product of powers. Only a factorization has more than one, and it includes its unit. */
export type Answer<P = Polynomial> = readonly (readonly [base: P, exponent: number])[];

export interface Solution {
  readonly seconds: number;
  readonly answer: Answer<string>;
}
