/**
 * The inner loop of multiplication and division: sums of coefficient products in an array of slots.
 * The terms of one operand are the rows, those of the other the columns, and the product of two terms
 * belongs in the sum of their slots.
 */
import { Field, type Ring, type Scalar } from '@poly/zp';
import { int32s, requireWithin } from '@poly/zp/internal';
import { withRoom } from './builder.js';
import { height } from './height.js';
import type { Sparse } from './sparse.js';

const EXACT = 2 ** 53;

/** The slots in use, as a two-level bitmap. */
export class SlotSet {
  readonly #bits: Int32Array;
  readonly #summary: Int32Array;
  #top = -1;

  constructor(size: number) {
    this.#bits = int32s((size >> 5) + 1);
    this.#summary = int32s((size >> 10) + 1);
  }

  add(slot: number): void {
    this.#bits[slot >> 5] |= 1 << slot;
    this.#summary[slot >> 10] |= 1 << (slot >> 5);
    if (slot >> 10 > this.#top) this.#top = slot >> 10;
  }

  /** Removes and returns the highest slot, or gives -1. */
  pop(): number {
    const summary = this.#summary;
    let top = this.#top;
    while (top >= 0 && summary[top] === 0) top--;
    this.#top = top;
    if (top < 0) return -1;
    const word = (top << 5) + 31 - Math.clz32(summary[top]);
    const slot = (word << 5) + 31 - Math.clz32(this.#bits[word]);
    this.#bits[word] ^= 1 << slot;
    if (this.#bits[word] === 0) summary[top] ^= 1 << word;
    return slot;
  }
}

export abstract class Accumulator {
  readonly used: SlotSet;
  protected readonly ring: Ring;
  protected readonly rowSlots: Int32Array;
  protected columnSlots: Int32Array = int32s(16);
  columns = 0;

  constructor(ring: Ring, rowSlots: Int32Array, size: number) {
    this.ring = ring;
    this.rowSlots = rowSlots;
    this.used = new SlotSet(size);
  }

  /** Appends a column, unless its coefficient is so large that the sums could be inexact. */
  pushColumn(slot: number, coefficient: Scalar): boolean {
    this.columnSlots = withRoom(this.columnSlots, this.columns + 1);
    this.columnSlots[this.columns] = slot;
    return this.storeColumn(this.columns++, coefficient);
  }

  protected abstract storeColumn(column: number, coefficient: Scalar): boolean;

  /** Adds the products of a range of rows and a range of columns. */
  abstract addProducts(row: number, rowEnd: number, column: number, columnEnd: number): void;

  /** Returns the sum in a slot, and clears it. */
  abstract take(slot: number): Scalar;
}

function doubles(length: number): Float64Array {
  requireWithin('memory', 8 * length, 'the size of a table in bytes');
  return new Float64Array(length);
}

function doublesWithRoom(array: Float64Array, length: number): Float64Array {
  if (length <= array.length) return array;
  const longer = doubles(Math.max(4 * length, 256));
  longer.set(array);
  return longer;
}

/** For sums that stay exact in one double. */
class DoubleAccumulator extends Accumulator {
  readonly #sums: Float64Array;
  readonly #rows: Float64Array;
  #columns: Float64Array = doubles(8);
  readonly #capacity: number;

  constructor(rows: Sparse, rowSlots: Int32Array, size: number, capacity: number) {
    super(rows.ring, rowSlots, size);
    this.#sums = doubles(size);
    this.#rows = new Float64Array(rows.coefficients as ArrayLike<number>);
    this.#capacity = capacity;
  }

  protected storeColumn(column: number, coefficient: Scalar): boolean {
    this.#columns = doublesWithRoom(this.#columns, column + 1);
    this.#columns[column] = Number(coefficient);
    return Math.abs(this.#columns[column]) <= this.#capacity;
  }

  addProducts(row: number, rowEnd: number, column: number, columnEnd: number): void {
    const { rowSlots, columnSlots, used } = this;
    const sums = this.#sums;
    const columns = this.#columns;
    for (let i = row; i < rowEnd; i++) {
      const base = rowSlots[i];
      const factor = this.#rows[i];
      for (let j = column; j < columnEnd; j++) {
        const slot = (base + columnSlots[j]) | 0;
        const sum = sums[slot];
        if (sum === 0) used.add(slot);
        sums[slot] = sum + factor * columns[j];
      }
    }
  }

  take(slot: number): Scalar {
    const sum = this.#sums[slot];
    this.#sums[slot] = 0;
    return this.ring.fromInteger(sum);
  }
}

/** For coefficients of up to about 40 bits, split into two signed limbs. A sum has three. */
class SplitAccumulator extends Accumulator {
  readonly #sums: Float64Array;
  readonly #rows: Float64Array;
  #columns: Float64Array = doubles(8);
  readonly #radix: number;
  readonly #capacity: number;

  /** The largest coefficient for which `summands` products can be added up, and the radix that allows it. */
  static reach(summands: number): { capacity: number; radix: number } {
    const limb = Math.floor(Math.sqrt(EXACT / 2 / (summands + 1)));
    const radix = 2 * limb;
    return { capacity: (limb - 1) * radix, radix };
  }

  constructor(rows: Sparse, rowSlots: Int32Array, size: number) {
    super(rows.ring, rowSlots, size);
    ({ capacity: this.#capacity, radix: this.#radix } = SplitAccumulator.reach(rows.length));
    this.#sums = doubles(3 * size);
    this.#rows = doubles(2 * rows.length);
    for (let i = 0; i < rows.length; i++) this.#split(Number(rows.coefficients[i]), this.#rows, i);
  }

  #split(value: number, limbs: Float64Array, index: number): void {
    const high = Math.round(value / this.#radix);
    limbs[2 * index] = value - high * this.#radix;
    limbs[2 * index + 1] = high;
  }

  protected storeColumn(column: number, coefficient: Scalar): boolean {
    this.#columns = doublesWithRoom(this.#columns, 2 * column + 2);
    this.#split(Number(coefficient), this.#columns, column);
    return Math.abs(Number(coefficient)) <= this.#capacity;
  }

  addProducts(row: number, rowEnd: number, column: number, columnEnd: number): void {
    const { rowSlots, columnSlots, used } = this;
    const sums = this.#sums;
    const columns = this.#columns;
    for (let i = row; i < rowEnd; i++) {
      const base = rowSlots[i];
      const low = this.#rows[2 * i];
      const high = this.#rows[2 * i + 1];
      for (let j = column; j < columnEnd; j++) {
        const slot = (base + columnSlots[j]) | 0;
        const at = Math.imul(slot, 3);
        const otherLow = columns[j << 1];
        const otherHigh = columns[(j << 1) | 1];
        const sum = sums[at];
        if (sum === 0) used.add(slot);
        sums[at] = sum + low * otherLow;
        sums[(at + 1) | 0] += low * otherHigh + high * otherLow;
        sums[(at + 2) | 0] += high * otherHigh;
      }
    }
  }

  take(slot: number): Scalar {
    const { ring } = this;
    const sums = this.#sums;
    const radix = this.#radix;
    const [low, middle, high] = [sums[3 * slot], sums[3 * slot + 1], sums[3 * slot + 2]];
    sums[3 * slot] = sums[3 * slot + 1] = sums[3 * slot + 2] = 0;
    if ((Math.abs(high) * radix + Math.abs(middle)) * radix + Math.abs(low) < EXACT) {
      return ring.fromInteger((high * radix + middle) * radix + low);
    }
    const base = ring.fromInteger(radix);
    const upper = ring.add(ring.mul(ring.fromInteger(high), base), ring.fromInteger(middle));
    return ring.add(ring.mul(upper, base), ring.fromInteger(low));
  }
}

/** For any ring. Over Z and prime fields the sums are plain bigints, reduced only when taken. */
class GeneralAccumulator extends Accumulator {
  readonly #sums: (Scalar | undefined)[];
  readonly #rows: Scalar[];
  readonly #columns: Scalar[] = [];
  readonly #plain: boolean;

  constructor(rows: Sparse, rowSlots: Int32Array, size: number) {
    super(rows.ring, rowSlots, size);
    this.#plain = !isExtension(rows.ring);
    this.#sums = new Array<Scalar | undefined>(size).fill(undefined);
    this.#rows = Array.from(rows.coefficients, (c) => (this.#plain ? BigInt(c) : c));
  }

  protected storeColumn(column: number, coefficient: Scalar): boolean {
    this.#columns[column] = this.#plain ? BigInt(coefficient) : coefficient;
    return true;
  }

  addProducts(row: number, rowEnd: number, column: number, columnEnd: number): void {
    const { ring, rowSlots, columnSlots, used } = this;
    const sums = this.#sums;
    for (let i = row; i < rowEnd; i++) {
      for (let j = column; j < columnEnd; j++) {
        const slot = rowSlots[i] + columnSlots[j];
        const [a, b, sum] = [this.#rows[i], this.#columns[j], sums[slot]];
        if (sum === undefined) used.add(slot);
        if (this.#plain) sums[slot] = ((sum ?? 0n) as bigint) + (a as bigint) * (b as bigint);
        else sums[slot] = ring.add(sum ?? ring.zero, ring.mul(a, b));
      }
    }
  }

  take(slot: number): Scalar {
    const sum = this.#sums[slot];
    this.#sums[slot] = undefined;
    if (sum === undefined) return this.ring.zero;
    return this.#plain ? this.ring.fromInteger(sum) : sum;
  }
}

function isExtension(ring: Ring): boolean {
  return ring instanceof Field && ring.degree > 1;
}

/** One way to keep sums. */
export interface AccumulatorKind {
  /** About how many nanoseconds a product takes. */
  readonly cost: number;
  create(rowSlots: Int32Array, size: number): Accumulator;
}

/** The kinds that suit these rows and columns of this height, the fastest first. The last never refuses. */
export function accumulatorKinds(rows: Sparse, columnHeight: number): AccumulatorKind[] {
  const kinds: AccumulatorKind[] = [];
  const rowHeight = height(rows);
  if (!isExtension(rows.ring) && rowHeight < EXACT && typeof rows.ring.zero === 'number') {
    const capacity = Math.floor(EXACT / (rowHeight * rows.length)) - 1;
    if (columnHeight <= capacity) {
      kinds.push({ cost: 1, create: (slots, size) => new DoubleAccumulator(rows, slots, size, capacity) });
    }
    if (Math.max(rowHeight, columnHeight) <= SplitAccumulator.reach(rows.length).capacity) {
      kinds.push({ cost: 2, create: (slots, size) => new SplitAccumulator(rows, slots, size) });
    }
  }
  const cost = isExtension(rows.ring) && typeof rows.ring.zero === 'number' ? 8 : 60;
  return [...kinds, { cost, create: (slots, size) => new GeneralAccumulator(rows, slots, size) }];
}
