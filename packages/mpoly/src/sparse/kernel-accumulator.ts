import type { Scalar, Vector } from '@poly/zp';
import { int32Storage, type Workspace } from '@poly/zp/internal';
import { DENSE_PRODUCTS_PER_SLOT } from '../thresholds.js';
import type { Accumulator, Operands, Terms } from './accumulator.js';
import { STEP, type SumFormat } from './sum-format.js';

/** The addresses of a list of slots and a list of values. */
interface List {
  readonly slots: number;
  readonly values: number;
  readonly room: number;
}

/** Sums in WebAssembly memory. The kernels describe its layout. */
export class KernelAccumulator implements Accumulator {
  columns = 0;
  readonly format: SumFormat;
  readonly #space: Workspace;
  readonly #kernels: Workspace['kernels'];
  readonly #operands: Operands;
  /** Whether this round looks at every slot, whether they are marked yet, and how many products it has had. */
  #dense: boolean;
  #marked = false;
  #work = 0;
  readonly #rows: List;
  #columns: List;
  /** A term of value 1, and some terms of the dividend or the slots of the latest sums. */
  readonly #one: List;
  readonly #window: List;
  /** The terms of the dividend that have been added, and the slots of sums in the window. */
  #added = 0;
  #waiting = 0;

  constructor(format: SumFormat, operands: Operands) {
    const { rows, columns, size } = operands;
    const { space } = format;
    const zeros = (bytes: number): number => space.reserveEmpty(bytes + 8, bytes + 8);
    this.format = format;
    this.#space = space;
    this.#kernels = space.kernels;
    this.#operands = operands;
    this.#dense = operands.dense ?? false;
    space.kernels.beginTermSums(
      zeros(format.sumBytes * (size + 64)),
      zeros(8 * (size >> 6)),
      zeros(8 * (size >> 12)),
      space.reserveBytes(4 * STEP),
      format.kind,
      format.inField,
    );
    this.#one = this.#reserve(1);
    this.#window = this.#reserve(STEP);
    this.#rows = this.#reserve(rows[0].length);
    this.#columns = this.#reserve(columns?.[0].length ?? STEP);
    space.ints[this.#one.slots >> 2] = 0;
    format.load(this.#one.values, [1], 0, 1);
    this.#load(this.#rows, rows, 0);
    if (columns) this.columns = this.#load(this.#columns, columns, 0);
  }

  pushColumn(slot: number, coefficient: Scalar): boolean {
    this.#makeRoom(1);
    const count = this.columns++;
    const { valueBytes } = this.format;
    this.#space.ints[(this.#columns.slots >> 2) + count] = slot;
    const summands = Math.min(this.#rows.room, count + 1);
    return this.format.push(this.#columns.values + valueBytes * count, coefficient, summands);
  }

  /** Calls the kernel `divideSums` with the first `rows`, and returns how many columns that has added. */
  divide(monomials: number, coefficients: number, asWords: boolean, most: number, rows: number): number {
    this.#makeRoom(most);
    this.#markAll();
    const { slots, values } = this.#columns;
    const count = this.#kernels.divideSums(
      monomials,
      coefficients,
      asWords,
      most,
      slots + 4 * this.columns,
      values + this.format.valueBytes * this.columns,
      this.#rows.slots,
      this.#rows.values,
      rows,
      !this.#dense,
    );
    this.columns += count;
    this.#work += count * (rows - 1);
    return count;
  }

  moveRows(slots: Int32Array, from: number): void {
    int32Storage.copy(this.#space.ints, this.#rows.slots >> 2, slots, from, this.#rows.room);
  }

  addProducts(row: number, rowEnd: number, column: number, columnEnd: number): void {
    if (rowEnd - row < columnEnd - column)
      this.#add(this.#rows, row, rowEnd, this.#columns, column, columnEnd);
    else this.#add(this.#columns, column, columnEnd, this.#rows, row, rowEnd);
  }

  addDividend(end: number): void {
    while (this.#added < end) {
      const at = this.#added % STEP;
      if (at === 0) this.#load(this.#window, this.#operands.dividend as Terms, this.#added);
      const count = Math.min(STEP - at, end - this.#added);
      this.#add(this.#one, 0, 1, this.#window, at, at + count);
      this.#added += count;
    }
  }

  top(): number {
    this.#markAll();
    const slot = this.#kernels.topSlot(false);
    if (slot < 0) this.#endRound();
    return slot;
  }

  take(slot: number): Scalar {
    return this.format.take(slot);
  }

  collect(visit: (slots: Int32Array, from: number, to: number) => void): void {
    const { slots } = this.#window;
    this.#markAll();
    for (let count = STEP; count === STEP; this.#waiting = count % STEP) {
      count = this.format.collect(slots, this.#waiting);
      visit(this.#space.ints, (slots >> 2) + this.#waiting, (slots >> 2) + count);
    }
    this.#endRound();
  }

  collected(): Vector {
    return this.format.collected(this.#waiting);
  }

  release(): void {
    this.#space.release();
  }

  #add(outer: List, i: number, iEnd: number, inner: List, j: number, jEnd: number): void {
    const { valueBytes } = this.format;
    this.#work += (iEnd - i) * (jEnd - j);
    this.#dense ||= this.#paysToScan();
    this.#kernels.addTermProducts(
      outer.slots + 4 * i,
      outer.values + valueBytes * i,
      iEnd - i,
      inner.slots + 4 * j,
      inner.values + valueBytes * j,
      jEnd - j,
      !this.#dense,
    );
  }

  #paysToScan(): boolean {
    return this.#operands.dense ?? this.#work > DENSE_PRODUCTS_PER_SLOT * (this.#operands.size + 64);
  }

  #markAll(): void {
    if (this.#dense && !this.#marked) this.#kernels.markSlots(this.#operands.size);
    this.#marked = this.#dense;
  }

  /** The next round is likely to be as dense as this one. */
  #endRound(): void {
    this.#dense = this.#paysToScan();
    this.#marked = false;
    this.#work = 0;
  }

  #makeRoom(more: number): void {
    const { slots, values, room } = this.#columns;
    if (this.columns + more <= room) return;
    this.#columns = this.#reserve(2 * room + more);
    this.#kernels.copy(this.#columns.slots, slots, 4 * this.columns);
    this.#kernels.copy(this.#columns.values, values, this.format.valueBytes * this.columns);
  }

  #reserve(room: number): List {
    const space = this.#space;
    return {
      slots: space.reserveBytes(4 * room),
      values: space.reserveBytes(this.format.valueBytes * room),
      room,
    };
  }

  /** Fills a list with terms from position `from` on, and returns their number. */
  #load(list: List, [slots, coefficients]: Terms, from: number): number {
    const count = Math.min(list.room, slots.length - from);
    int32Storage.copy(this.#space.ints, list.slots >> 2, slots, from, count);
    this.format.load(list.values, coefficients, from, count);
    return count;
  }
}
