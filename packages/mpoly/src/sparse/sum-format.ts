import type { Scalar, Vector } from '@poly/zp';
import type { Workspace } from '@poly/zp/internal';

/** How coefficients and their sums lie in the memory of the kernels. It serves for one accumulator. */
export interface SumFormat {
  readonly space: Workspace;
  /** The kernels' number for the kind of sum, and whether they reduce it. */
  readonly kind: number;
  readonly inField: boolean;
  readonly valueBytes: number;
  readonly sumBytes: number;
  /** Where the kernels write the sums that they collect, and those that are too large for that. */
  readonly stage: number;
  readonly spill: number;
  /** Writes the values of a range of coefficients. */
  load(address: number, coefficients: Vector, from: number, count: number): void;
  /** Writes the value of a column, unless sums of so many products with it could be inexact. */
  push(address: number, coefficient: Scalar, summands: number): boolean;
  /** Lets the kernels divide by the first of so many rows, where they can. In a field, `lead` is its inverse. */
  allowDivision?(lead: Scalar, rows: number): void;
  /** The first quotients on the stage. */
  quotients?(count: number): Float64Array | BigUint64Array;
  /** Returns the sum in a slot, and clears it. */
  take(slot: number): Scalar;
  /** Keeps the sums on the stage, which is full. */
  emptyStage(count: number): void;
  /** @param waiting - The sums that are still on the stage. */
  collected(waiting: number): Vector;
}
