import type { Scalar, Vector } from '@poly/zp';
import { int32Storage, type Workspace } from '@poly/zp/internal';
import { scratch } from '../loops/scratch.js';
import { RUN } from '../merges/quotient.js';
import { DENSE_PRODUCTS_PER_SLOT } from '../thresholds.js';
import { type Accumulator, type Operands, STEP, type Terms } from './accumulator.js';
import { requireTerms } from './builder.js';
import type { SumFormat } from './sum-format.js';

/** The addresses of a list of slots and a list of values. */
interface List {
  readonly slots: number;
  readonly values: number;
  readonly room: number;
}

/** Sums in WebAssembly memory. The kernels describe its layout. */
export class KernelAccumulator implements Accumulator {
  readonly sums: Workspace['kernels'];
  readonly #format: SumFormat;
  readonly #space: Workspace;
  readonly #dividend: Terms | undefined;
  readonly #rows: List;
  #columns: List;
  #columnCount = 0;
  /** Some terms of the dividend or the slots of the latest sums, and how many have passed through it or are in it. */
  readonly #window: List;
  #passed = 0;
  readonly #collected: Int32Array[] = [];

  constructor(format: SumFormat, { rows, columns, dividend, inverse, size, dense }: Operands) {
    const { space, stage, spill } = format;
    const zeros = (bytes: number): number => space.reserveEmpty(bytes + 8, bytes + 8);
    this.#format = format;
    this.#space = space;
    this.sums = space.kernels;
    this.#dividend = dividend;
    this.sums.beginTermSums(
      zeros(format.sumBytes * (size + 64)),
      zeros(8 * (size >> 6)),
      zeros(8 * (size >> 12)),
      space.reserveBytes(4 * STEP),
      format.kind,
      format.inField,
    );
    const one = this.#reserve(1);
    this.#window = this.#reserve(STEP);
    this.#rows = this.#reserve(rows[0].length);
    this.#columns = this.#reserve(columns?.[0].length ?? STEP);
    space.ints[one.slots >> 2] = 0;
    format.load(one.values, [1], 0, 1);
    this.#load(this.#rows, rows, 0);
    if (columns) this.#load(this.#columns, columns, 0);
    this.sums.beginTermLists(
      size,
      dense === undefined ? DENSE_PRODUCTS_PER_SLOT * (size + 64) : dense ? -1 : Number.POSITIVE_INFINITY,
      this.#rows.slots,
      this.#rows.values,
      one.slots,
      one.values,
      this.#window.slots,
      this.#window.values,
      stage,
      spill,
    );
    this.#useColumns();
    if (dividend) format.allowDivision?.(inverse ?? rows[1][0], this.#rows.room);
  }

  refresh(): void {
    const dividend = this.#dividend;
    if (dividend) this.#makeRoom(RUN);
    if (!this.sums.advanceWindow(STEP)) return;
    if (dividend) this.#load(this.#window, dividend, this.#passed);
    else if (this.#passed > 0) {
      requireTerms(this.#passed);
      this.#keepSlots(STEP);
      this.#format.emptyStage(STEP);
    }
    this.#passed += STEP;
  }

  moveRows(slots: Int32Array, from: number): void {
    int32Storage.copy(this.#space.ints, this.#rows.slots >> 2, slots, from, this.#rows.room);
  }

  pushColumn(slot: number, coefficient: Scalar): boolean {
    const count = this.#columnCount++;
    const { slots, values } = this.#columns;
    this.#useColumns();
    this.#space.ints[(slots >> 2) + count] = slot;
    const summands = Math.min(this.#rows.room, count + 1);
    return this.#format.push(values + this.#format.valueBytes * count, coefficient, summands);
  }

  take(slot: number): Scalar {
    return this.#format.take(slot);
  }

  quotients(count: number): Float64Array | BigUint64Array {
    this.#columnCount += count;
    return this.#format.quotients?.(count) as Float64Array | BigUint64Array;
  }

  collected(count: number): { slots: Int32Array[]; coefficients: Vector } {
    this.#keepSlots(count % STEP);
    return { slots: this.#collected, coefficients: this.#format.collected(count % STEP) };
  }

  release(): void {
    this.#space.release();
  }

  #keepSlots(count: number): void {
    const piece = scratch(count);
    int32Storage.copy(piece, 0, this.#space.ints, this.#window.slots >> 2, count);
    this.#collected.push(piece);
  }

  #useColumns(): void {
    this.sums.useColumns(this.#columns.slots, this.#columns.values, this.#columnCount);
  }

  #makeRoom(more: number): void {
    const { slots, values, room } = this.#columns;
    if (this.#columnCount + more <= room) return;
    // Fresh memory is slow, so a long quotient gets at once what it needs if it keeps pace with the dividend.
    const forecast = (1.25 * room * (this.#dividend as Terms)[0].length) / this.#passed;
    this.#columns = this.#reserve(Math.ceil(Math.max(2 * room, Math.min(forecast, 16 * room))) + more);
    this.sums.copy(this.#columns.slots, slots, 4 * this.#columnCount);
    this.sums.copy(this.#columns.values, values, this.#format.valueBytes * this.#columnCount);
    this.#useColumns();
  }

  #reserve(room: number): List {
    const space = this.#space;
    return {
      slots: space.reserveBytes(4 * room),
      values: space.reserveBytes(this.#format.valueBytes * room),
      room,
    };
  }

  /** Fills a list with terms from position `from` on. */
  #load(list: List, [slots, coefficients]: Terms, from: number): void {
    const count = Math.min(list.room, slots.length - from);
    int32Storage.copy(this.#space.ints, list.slots >> 2, slots, from, count);
    this.#format.load(list.values, coefficients, from, count);
  }
}
