import { Field, type Ring, type Scalar } from '@poly/zp';
import { int32s } from '@poly/zp/internal';
import type { Accumulator } from './accumulators.js';
import type { Sparse } from './sparse.js';

/** Sums in any ring. Over Z and prime fields they are bigints, reduced only when taken. */
export class PlainAccumulator implements Accumulator {
  readonly #ring: Ring;
  readonly #integers: boolean;
  readonly #sums: (Scalar | undefined)[];
  readonly #rowSlots: Int32Array;
  readonly #rows: Scalar[];
  readonly #columnSlots: number[] = [];
  readonly #columns: Scalar[] = [];
  /** The marked slots, as a bitmap and a bitmap of its non-zero words, of which none lies above `#top`. */
  readonly #bits: Int32Array;
  readonly #summary: Int32Array;
  #top = -1;

  constructor({ ring, coefficients }: Sparse, rowSlots: Int32Array, size: number) {
    this.#ring = ring;
    this.#integers = !(ring instanceof Field && ring.degree > 1);
    this.#sums = new Array<Scalar | undefined>(size).fill(undefined);
    this.#rowSlots = rowSlots;
    this.#rows = Array.from(coefficients, (c) => (this.#integers ? BigInt(c) : c));
    this.#bits = int32s((size >> 5) + 1);
    this.#summary = int32s((size >> 10) + 1);
  }

  get columns(): number {
    return this.#columns.length;
  }

  pushColumn(slot: number, coefficient: Scalar): boolean {
    this.#columnSlots.push(slot);
    this.#columns.push(this.#integers ? BigInt(coefficient) : coefficient);
    return true;
  }

  addProducts(row: number, rowEnd: number, column: number, columnEnd: number): void {
    const ring = this.#ring;
    const sums = this.#sums;
    for (let i = row; i < rowEnd; i++) {
      const a = this.#rows[i];
      for (let j = column; j < columnEnd; j++) {
        const slot = this.#rowSlots[i] + this.#columnSlots[j];
        const b = this.#columns[j];
        const sum = sums[slot];
        if (sum === undefined) this.mark(slot);
        if (this.#integers) sums[slot] = ((sum ?? 0n) as bigint) + (a as bigint) * (b as bigint);
        else sums[slot] = ring.add(sum ?? ring.zero, ring.mul(a, b));
      }
    }
  }

  mark(slot: number): void {
    this.#bits[slot >> 5] |= 1 << slot;
    this.#summary[slot >> 10] |= 1 << (slot >> 5);
    this.#top = Math.max(this.#top, slot >> 10);
  }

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

  take(slot: number): Scalar {
    const sum = this.#sums[slot];
    this.#sums[slot] = undefined;
    if (sum === undefined) return this.#ring.zero;
    return this.#integers ? this.#ring.fromInteger(sum) : sum;
  }

  release(): void {}
}
