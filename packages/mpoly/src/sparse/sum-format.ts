import type { Scalar, Vector } from '@poly/zp';
import type { Workspace } from '@poly/zp/internal';

/** The terms that go into or out of the kernels at once. */
export const STEP = 2048;

/** How coefficients and their sums lie in the memory of the kernels. It serves for one accumulator. */
export interface SumFormat {
  readonly space: Workspace;
  /** The kernels' number for the kind of sum, and whether they reduce it. */
  readonly kind: number;
  readonly inField: boolean;
  readonly valueBytes: number;
  readonly sumBytes: number;
  /** Writes the values of a range of coefficients. */
  load(address: number, coefficients: Vector, from: number, count: number): void;
  /** Writes the value of a column, unless sums of so many products with it could be inexact. */
  push(address: number, coefficient: Scalar, summands: number): boolean;
  /** Returns the sum in a slot, and clears it. */
  take(slot: number): Scalar;
  /**
   * Collects the next sums that are not zero, and writes their slots to a list from entry `from` on. It returns the
   * number of entries then. That is below {@link STEP} once none is left, and otherwise the list starts afresh.
   */
  collect(slots: number, from: number): number;
  /** @param waiting - The entries in the last list. */
  collected(waiting: number): Vector;
}
