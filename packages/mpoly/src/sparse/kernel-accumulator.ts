import { Field, type Ring, type Scalar, type Vector } from '@poly/zp';
import { acquireWorkspace, int32Storage, type KernelVectors, type Workspace, Z } from '@poly/zp/internal';
import { scratchDoubles } from '../loops/scratch.js';
import { DENSE_PRODUCTS_PER_SLOT } from '../thresholds.js';
import type { Accumulator, Operands, Terms } from './accumulator.js';

const VALUE_BYTES = 16;
/** The terms that go into or out of the kernels at once. */
const STEP = 2048;

/** In the order of the kernels' numbers for them. */
export const SUM_KINDS = ['narrow', 'wide', 'modular'] as const;
type SumKind = (typeof SUM_KINDS)[number];

/** The largest magnitudes among the rows and in the dividend. */
interface Reach {
  readonly rowHeight: number;
  readonly dividendHeight: number;
}

/**
 * Whether sums of so many products with columns of this height stay exact. Each operand, product and addition
 * of a wide sum's double rounds by at most 2^-53 of the whole.
 */
export function staysExact(kind: SumKind, summands: number, columnHeight: number, reach: Reach): boolean {
  const total = summands * reach.rowHeight * columnHeight + reach.dividendHeight;
  return kind === 'modular' || (kind === 'wide' ? (summands + 5) * total < 2 ** 114 : total < 2 ** 62.99);
}

/** The addresses of a list of slots and a list of values. */
interface List {
  readonly slots: number;
  readonly values: number;
  readonly room: number;
}

/** Sums over Z or a field of up to 2^64 elements, in WebAssembly memory. The kernels describe its layout. */
export class KernelAccumulator implements Accumulator {
  columns = 0;
  readonly #space: Workspace;
  readonly #kernels: Workspace['kernels'];
  #doubles!: Float64Array;
  #words!: BigInt64Array;
  readonly #ring: Ring;
  readonly #operands: Operands;
  readonly #kind: SumKind;
  readonly #reach: Reach;
  #columnHeight = 0;
  /** Whether this round looks at every slot, whether they are marked yet, and how many products it has had. */
  #dense: boolean;
  #marked = false;
  #work = 0;
  readonly #rows: List;
  #columns: List;
  /** A term of value 1, and some terms of the dividend or the latest sums. */
  readonly #one: List;
  readonly #window: List;
  /** The terms of the dividend that have been added. */
  #added = 0;
  /** Doubles or elements on their way in or out, and how many sums wait there. */
  readonly #stage: number;
  #staged = 0;
  /** Copies of the stage's bytes, in scratch memory. */
  readonly #pieces: Float64Array[] = [];
  readonly #bigints: bigint[] = [];

  constructor(ring: Ring, operands: Operands, kind: SumKind, reach: Reach) {
    const { rows, columns, size } = operands;
    const inField = ring instanceof Field;
    const space = inField
      ? (ring.vectors as KernelVectors<Scalar>).open()
      : acquireWorkspace(4, int32Storage);
    const zeros = (bytes: number): number => space.reserveZeros((bytes + 8) / space.cell);
    this.#space = space;
    this.#kernels = space.kernels;
    this.#ring = ring;
    this.#operands = operands;
    this.#kind = kind;
    this.#reach = reach;
    this.#dense = operands.dense ?? false;
    const sums = zeros((kind === 'wide' ? 16 : 8) * (size + 64));
    this.#stage = space.reserveBytes(8 * STEP);
    space.kernels.beginTermSums(
      sums,
      zeros(8 * (size >> 6)),
      zeros(8 * (size >> 12)),
      space.reserveBytes(4 * STEP),
      SUM_KINDS.indexOf(kind),
      inField,
    );
    this.#one = this.#reserve(1);
    this.#window = this.#reserve(STEP);
    this.#rows = this.#reserve(rows[0].length);
    this.#columns = this.#reserve(columns?.[0].length ?? STEP);
    space.ints[this.#one.slots >> 2] = 0;
    this.#write(this.#one.values, 1);
    this.#load(this.#rows, rows, 0);
    if (columns) this.columns = this.#load(this.#columns, columns, 0);
  }

  pushColumn(slot: number, coefficient: Scalar): boolean {
    const count = this.columns++;
    if (count === this.#columns.room) {
      const { slots, values } = this.#columns;
      this.#columns = this.#reserve(2 * count);
      this.#space.ints.copyWithin(this.#columns.slots >> 2, slots >> 2, (slots >> 2) + count);
      this.#space.ints.copyWithin(this.#columns.values >> 2, values >> 2, (values >> 2) + 4 * count);
    }
    this.#space.ints[(this.#columns.slots >> 2) + count] = slot;
    const value = this.#write(this.#columns.values + VALUE_BYTES * count, coefficient);
    this.#columnHeight = Math.max(this.#columnHeight, Math.abs(value));
    return staysExact(this.#kind, Math.min(this.#rows.room, count + 1), this.#columnHeight, this.#reach);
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
    const [stage, spill] = [this.#stage, this.#stage + 16];
    this.#kernels.takeTermSum(slot, stage, spill);
    if (this.#ring instanceof Field) {
      return this.#space.cell === 4
        ? this.#space.ints[stage >> 2]
        : BigInt.asUintN(64, this.#words[stage >> 3]);
    }
    const sum = this.#doubles[stage >> 3];
    return Number.isNaN(sum) ? spilled(this.#words, spill >> 3) : sum;
  }

  collect(visit: (slots: Int32Array, from: number, to: number) => void): void {
    const { slots, values } = this.#window;
    this.#markAll();
    for (;;) {
      const from = this.#staged;
      this.#staged = this.#kernels.takeTermSums(slots, this.#stage, values, from, STEP);
      visit(this.#space.ints, (slots >> 2) + from, (slots >> 2) + this.#staged);
      if (this.#staged < STEP) break;
      this.#emptyStage();
    }
    this.#endRound();
  }

  collected(): Vector {
    const ring = this.#ring;
    if (ring instanceof Field && this.#pieces.length === 0)
      return this.#space.take(this.#stage, this.#staged);
    const length = STEP * this.#pieces.length + this.#staged;
    this.#emptyStage();
    if (this.#bigints.length > 0) return mixed(this.#pieces, this.#bigints, length);
    const whole = (
      ring instanceof Field ? ring.vectors.zeros(length) : new Float64Array(length)
    ) as Float64Array;
    const bytes = new Uint8Array(whole.buffer, whole.byteOffset, whole.byteLength);
    this.#pieces.forEach(({ buffer, byteOffset }, i) => {
      const [at, size] = [i * STEP * whole.BYTES_PER_ELEMENT, STEP * whole.BYTES_PER_ELEMENT];
      bytes.set(new Uint8Array(buffer, byteOffset, Math.min(size, bytes.length - at)), at);
    });
    return whole;
  }

  release(): void {
    this.#space.release();
  }

  #add(outer: List, i: number, iEnd: number, inner: List, j: number, jEnd: number): void {
    this.#work += (iEnd - i) * (jEnd - j);
    this.#dense ||= this.#paysToScan();
    this.#kernels.addTermProducts(
      outer.slots + 4 * i,
      outer.values + VALUE_BYTES * i,
      iEnd - i,
      inner.slots + 4 * j,
      inner.values + VALUE_BYTES * j,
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

  #emptyStage(): void {
    const count = this.#staged;
    this.#staged = 0;
    const piece = scratchDoubles(count);
    piece.set(this.#doubles.subarray(this.#stage >> 3, (this.#stage >> 3) + count));
    this.#pieces.push(piece);
    const spill = this.#window.values >> 3;
    for (let i = 0; i < count && this.#ring === Z; i++) {
      if (Number.isNaN(piece[i])) this.#bigints.push(spilled(this.#words, spill + 2 * i));
    }
  }

  #reserve(room: number): List {
    const space = this.#space;
    const list = {
      slots: space.reserveBytes(4 * room),
      values: space.reserveBytes(VALUE_BYTES * room),
      room,
    };
    if (this.#doubles?.byteLength !== space.ints.byteLength) {
      const { buffer } = space.ints;
      this.#doubles = new Float64Array(buffer);
      this.#words = new BigInt64Array(buffer);
    }
    return list;
  }

  /** Fills a list with terms from position `from` on, and returns their number. */
  #load(list: List, [slots, coefficients]: Terms, from: number): number {
    const count = Math.min(list.room, slots.length - from);
    int32Storage.copy(this.#space.ints, list.slots >> 2, slots, from, count);
    if (Array.isArray(coefficients)) {
      for (let i = 0; i < count; i++) this.#write(list.values + VALUE_BYTES * i, coefficients[from + i]);
      return count;
    }
    const areWords = coefficients instanceof BigUint64Array;
    for (let done = 0; done < count; done += STEP) {
      const part = (coefficients as Float64Array).subarray(from + done, from + Math.min(done + STEP, count));
      ((areWords ? this.#words : this.#doubles) as Float64Array).set(part, this.#stage >> 3);
      this.#kernels.loadTermValues(list.values + VALUE_BYTES * done, this.#stage, part.length, areWords);
    }
    return count;
  }

  /** Returns the coefficient as a double. */
  #write(address: number, coefficient: Scalar): number {
    const value = typeof coefficient === 'number' ? coefficient : Number(coefficient);
    if (typeof coefficient === 'bigint') this.#words[address >> 3] = coefficient;
    else {
      this.#space.ints[address >> 2] = value;
      this.#space.ints[(address >> 2) + 1] = Math.floor(value / 2 ** 32);
    }
    this.#doubles[(address >> 3) + 1] = value;
    return value;
  }
}

function spilled(words: BigInt64Array, at: number): bigint {
  return words[at + 1] === 0n ? words[at] : (words[at + 1] << 64n) + words[at];
}

/** The doubles in one array, with the bigints in place of NaN. */
function mixed(pieces: readonly Float64Array[], bigints: readonly bigint[], length: number): Scalar[] {
  const all = new Array<Scalar>(length).fill(0n);
  let [at, next] = [0, 0];
  for (const piece of pieces) {
    for (let i = 0; i < piece.length; i++) {
      const value = piece[i];
      all[at++] = Number.isNaN(value) ? bigints[next++] : (value | 0) === value ? value | 0 : value;
    }
  }
  return all;
}
