/**
 * The inner loop of multiplication and division: sums of coefficient products in an array of slots.
 * The terms of one operand are the rows, those of the other the columns, and the product of two terms
 * belongs in the sum of their slots.
 */
import { Field, type Scalar } from '@poly/zp';
import { hasKernels } from '@poly/zp/internal';
import { PRODUCT_COSTS } from '../thresholds.js';
import { height } from './height.js';
import { KernelAccumulator, staysExact } from './kernel-accumulator.js';
import { PlainAccumulator } from './plain-accumulator.js';
import type { Sparse } from './sparse.js';

export interface Accumulator {
  /** How many columns there are. */
  readonly columns: number;
  /** Appends a column, unless its coefficient is so large that the sums could be inexact. */
  pushColumn(slot: number, coefficient: Scalar): boolean;
  /** Adds the products of a range of rows and a range of columns, and marks their slots. */
  addProducts(row: number, rowEnd: number, column: number, columnEnd: number): void;
  mark(slot: number): void;
  /** Unmarks and returns the highest marked slot, or gives -1. */
  pop(): number;
  /** Returns the sum in a slot, and clears it. */
  take(slot: number): Scalar;
  /** Ends its use. */
  release(): void;
}

/** One way to keep sums. */
export interface AccumulatorKind {
  /** About how many nanoseconds a product takes. */
  readonly cost: number;
  create(rowSlots: Int32Array, size: number): Accumulator;
}

/** The kinds that suit these rows and so many columns of this height, the fastest first. The last never refuses. */
export function accumulatorKinds(rows: Sparse, columns: number, columnHeight: number): AccumulatorKind[] {
  const { ring } = rows;
  const extension = ring instanceof Field && ring.degree > 1;
  const plain: AccumulatorKind = {
    cost: extension && typeof ring.zero === 'number' ? PRODUCT_COSTS.table : PRODUCT_COSTS.bigint,
    create: (slots, size) => new PlainAccumulator(rows, slots, size),
  };
  if (extension || !hasKernels()) return [plain];
  const widths = [false, true].filter((wide) =>
    staysExact(wide, Math.min(rows.length, columns), height(rows) * columnHeight),
  );
  const kernels = widths.map(
    (wide): AccumulatorKind => ({
      cost: wide ? PRODUCT_COSTS.wide : PRODUCT_COSTS.narrow,
      create: (slots, size) => new KernelAccumulator(rows, slots, size, wide),
    }),
  );
  return [...kernels, plain];
}
