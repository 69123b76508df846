import { Field, type Ring, type Scalar, type Vector } from '@poly/zp';
import { int32s, spend } from '@poly/zp/internal';
import { scratch } from '../loops/scratch.js';
import type { Sums } from '../merges/sums.js';
import { type Accumulator, type Operands, STEP, type Terms } from './accumulator.js';
import { requireTerms } from './builder.js';

/** Sums in any ring. Over Z and prime fields they are bigints, reduced only when they are looked at. */
export class PlainAccumulator implements Accumulator, Sums {
  readonly sums: Sums = this;
  readonly #ring: Ring;
  readonly #integers: boolean;
  readonly #sums: (Scalar | undefined)[];
  #rowSlots: Int32Array;
  readonly #rows: Scalar[];
  readonly #columnSlots: number[];
  readonly #columns: Scalar[];
  readonly #dividend: Terms | undefined;
  #added = 0;
  /** The slots in use, as a bitmap and a bitmap of its non-zero words, of which none lies above `#top`. */
  readonly #bits: Int32Array;
  readonly #summary: Int32Array;
  #top = -1;
  #latest: Scalar = 0;
  /** The sums that were collected, and their slots in pieces. */
  readonly #pieces: Int32Array[] = [];
  readonly #collected: Scalar[] = [];
  /** About how many word operations a product takes, for `spend`. */
  readonly #cost: number;

  constructor(ring: Ring, { rows, columns, dividend, size }: Operands, cost: number) {
    this.#ring = ring;
    this.#integers = !(ring instanceof Field && ring.degree > 1);
    this.#sums = new Array<Scalar | undefined>(size).fill(undefined);
    this.#rowSlots = rows[0];
    this.#rows = Array.from(rows[1], (c) => this.#summand(c));
    this.#columnSlots = Array.from(columns?.[0] ?? []);
    this.#columns = Array.from(columns?.[1] ?? [], (c) => this.#summand(c));
    this.#dividend = dividend;
    this.#bits = int32s((size >> 5) + 1);
    this.#summary = int32s((size >> 10) + 1);
    this.#cost = cost;
  }

  refresh(): void {
    const count = this.#collected.length;
    if (this.#dividend || count < STEP * this.#pieces.length) return;
    requireTerms(count);
    this.#pieces.push(scratch(STEP));
  }

  pushColumn(slot: number, coefficient: Scalar): boolean {
    this.#columnSlots.push(slot);
    this.#columns.push(this.#summand(coefficient));
    return true;
  }

  moveRows(slots: Int32Array, from: number): void {
    this.#rowSlots = slots.subarray(from);
  }

  moveRow(row: number, slot: number): void {
    this.#rowSlots[row] = slot;
  }

  addProducts(row: number, rowEnd: number, column: number, columnEnd: number): void {
    for (let j = column; j < columnEnd; j++) {
      const [base, b] = [this.#columnSlots[j], this.#columns[j]];
      spend((rowEnd - row) * this.#cost);
      for (let i = row; i < rowEnd; i++) {
        const a = this.#rows[i];
        this.#add(
          base + this.#rowSlots[i],
          this.#integers ? (a as bigint) * (b as bigint) : this.#ring.mul(a, b),
        );
      }
    }
  }

  addDividend(end: number): boolean {
    const [slots, coefficients] = this.#dividend as Terms;
    spend(16 * (end - this.#added));
    for (; this.#added < end; this.#added++)
      this.#add(slots[this.#added], this.#summand(coefficients[this.#added]));
    return true;
  }

  topSlot(): number {
    const slot = this.#pop();
    if (slot >= 0) this.#add(slot, this.#summand(this.#latest));
    return slot;
  }

  holdsSum(slot: number): boolean {
    const sum = this.take(slot);
    if (sum !== this.#ring.zero) this.#add(slot, this.#summand(sum));
    return sum !== this.#ring.zero;
  }

  /** Beside the arithmetic here, it costs little to leave every step to the caller. */
  divideSum(): boolean {
    return false;
  }

  take(slot: number): Scalar {
    const sum = this.#sums[slot];
    this.#sums[slot] = undefined;
    if (!sum) return this.#ring.zero;
    return this.#integers ? this.#ring.fromInteger(sum) : sum;
  }

  collectSums(): number {
    const [pieces, collected] = [this.#pieces, this.#collected];
    while (collected.length < STEP * pieces.length) {
      const slot = this.#pop();
      if (slot < 0) return collected.length;
      pieces[pieces.length - 1][collected.length % STEP] = slot;
      collected.push(this.#latest);
      spend(this.#cost);
    }
    return -1;
  }

  collected(count: number): { slots: Int32Array[]; coefficients: Vector } {
    const slots = this.#pieces.map((piece, i) => piece.subarray(0, count - i * STEP));
    return { slots, coefficients: this.#ring.pack(this.#collected) };
  }

  release(): void {}

  /** Takes the highest sum that is not zero as the latest, and returns its slot or -1. */
  #pop(): number {
    const bits = this.#bits;
    const summary = this.#summary;
    for (; this.#top >= 0; this.#top--) {
      const top = this.#top;
      while (summary[top] !== 0) {
        const word = (top << 5) + 31 - Math.clz32(summary[top]);
        const slot = (word << 5) + 31 - Math.clz32(bits[word]);
        bits[word] ^= 1 << slot;
        if (bits[word] === 0) summary[top] ^= 1 << word;
        this.#latest = this.take(slot);
        if (this.#latest !== this.#ring.zero) return slot;
      }
    }
    return -1;
  }

  #summand(c: Scalar): Scalar {
    return this.#integers && typeof c === 'number' ? BigInt(c) : c;
  }

  #add(slot: number, value: Scalar): void {
    const sum = this.#sums[slot];
    if (sum !== undefined) {
      this.#sums[slot] = this.#integers ? (sum as bigint) + (value as bigint) : this.#ring.add(sum, value);
      return;
    }
    this.#sums[slot] = value;
    this.#bits[slot >> 5] |= 1 << slot;
    this.#summary[slot >> 10] |= 1 << (slot >> 5);
    this.#top = Math.max(this.#top, slot >> 10);
  }
}
