import type { Scalar, Vector } from '@poly/zp';
import type { Sums } from '../merges/sums.js';

/** The terms that go into or out of an accumulator between two pauses of a merge. */
export const STEP = 2048;

/** The slots and the coefficients of some terms. */
export type Terms = readonly [slots: Int32Array, coefficients: Vector];

/** The inner loop of multiplication and division: the sums that a merge works on, and what its caller does with them. */
export interface Accumulator {
  readonly sums: Sums;
  /** Does what the sums have asked a pause for, and makes room for a run of columns. */
  refresh(): void;
  /** Gives the rows the slots from position `from` on. */
  moveRows(slots: Int32Array, from: number): void;
  /** Appends a column, unless its coefficient is so large that the sums could be inexact. */
  pushColumn(slot: number, coefficient: Scalar): boolean;
  /** Returns the sum in a slot, and clears it. */
  take(slot: number): Scalar;
  /** The coefficients that the sums have divided out since the last pause. They last until the next call. */
  quotients?(count: number): Float64Array | BigUint64Array;
  /** All sums that were collected, with their slots in pieces of {@link STEP} in scratch memory. */
  collected(count: number): { slots: Int32Array[]; coefficients: Vector };
  /** Ends its use. */
  release(): void;
}

/** What an accumulator works on. */
export interface Operands {
  readonly rows: Terms;
  readonly columns?: Terms;
  readonly dividend?: Terms;
  /** In a field, the inverse of the first row, by which a division multiplies. */
  readonly inverse?: Scalar;
  /** The number of slots. */
  readonly size: number;
  /**
   * Whether to look at every slot, which spares keeping track of those in use. By default that is done where it pays.
   * Unless it is false, sums may be added only below the latest {@link Sums.topSlot}, until none is left.
   */
  readonly dense?: boolean;
}
