import { Field, type Ring, type Scalar } from '@poly/zp';
import { acquireWorkspace, int32Storage, type Workspace } from '@poly/zp/internal';
import type { Accumulator } from './accumulators.js';
import { height } from './height.js';
import type { Sparse } from './sparse.js';

const TERM_BYTES = 24;
const COLUMNS_PER_STEP = 4096;

/**
 * Whether sums of so many products of this size stay exact. Each operand, product and addition of a wide
 * sum's double rounds by at most 2^-53 of the whole.
 */
export function staysExact(wide: boolean, summands: number, product: number): boolean {
  return wide ? (summands + 4) * summands * product < 2 ** 114 : summands * product < 2 ** 62.99;
}

/** Sums over Z or a prime field, in WebAssembly memory. The kernels describe its layout. */
export class KernelAccumulator implements Accumulator {
  columns = 0;
  readonly #space: Workspace = acquireWorkspace(4, int32Storage);
  readonly #kernels = this.#space.kernels;
  readonly #ring: Ring;
  readonly #wide: boolean;
  readonly #smallPrime: number;
  readonly #rowCount: number;
  readonly #rowHeight: number;
  #columnHeight = 0;
  readonly #spill: number;
  readonly #rows: number;
  /** The columns lie last in the workspace, so that they can grow in place. */
  readonly #columns: number;
  #room = COLUMNS_PER_STEP;
  #doubles: Float64Array;
  #words: BigInt64Array;

  constructor(rows: Sparse, rowSlots: Int32Array, size: number, wide: boolean) {
    const { ring } = rows;
    const space = this.#space;
    this.#ring = ring;
    this.#wide = wide;
    this.#smallPrime = ring instanceof Field && typeof ring.zero === 'number' ? Number(ring.order) : 0;
    this.#rowCount = rows.length;
    this.#rowHeight = height(rows);
    const [sums, bits, summary] = [(wide ? 4 : 2) * size, (size >> 5) + 2, (size >> 11) + 2].map((cells) =>
      space.reserveZeros(cells),
    );
    this.#kernels.beginTermSums(sums, bits, summary, wide);
    this.#spill = space.reserveBytes(16);
    this.#rows = space.reserveBytes(TERM_BYTES * rows.length);
    this.#columns = space.reserveBytes(TERM_BYTES * COLUMNS_PER_STEP);
    this.#doubles = new Float64Array(space.ints.buffer);
    this.#words = new BigInt64Array(space.ints.buffer);
    for (let i = 0; i < rows.length; i++)
      this.#write(this.#rows + TERM_BYTES * i, rowSlots[i], rows.coefficients[i]);
  }

  pushColumn(slot: number, coefficient: Scalar): boolean {
    if (this.columns === this.#room) {
      this.#space.reserveBytes(TERM_BYTES * COLUMNS_PER_STEP);
      this.#room += COLUMNS_PER_STEP;
      this.#doubles = new Float64Array(this.#space.ints.buffer);
      this.#words = new BigInt64Array(this.#space.ints.buffer);
    }
    const value = this.#write(this.#columns + TERM_BYTES * this.columns++, slot, coefficient);
    this.#columnHeight = Math.max(this.#columnHeight, Math.abs(value));
    return staysExact(
      this.#wide,
      Math.min(this.#rowCount, this.columns),
      this.#rowHeight * this.#columnHeight,
    );
  }

  addProducts(row: number, rowEnd: number, column: number, columnEnd: number): void {
    const rows = this.#rows;
    const columns = this.#columns;
    this.#kernels.addTermProducts(
      rows + TERM_BYTES * row,
      rows + TERM_BYTES * rowEnd,
      columns + TERM_BYTES * column,
      columns + TERM_BYTES * columnEnd,
    );
  }

  mark(slot: number): void {
    this.#kernels.markSlot(slot);
  }

  pop(): number {
    return this.#kernels.popSlot();
  }

  take(slot: number): Scalar {
    const sum = this.#kernels.takeTermSum(slot, this.#smallPrime, this.#spill);
    if (this.#smallPrime !== 0) return sum | 0;
    if (!Number.isNaN(sum)) return this.#ring.fromInteger(sum);
    const low = this.#words[this.#spill >> 3];
    const high = this.#words[(this.#spill >> 3) + 1];
    return this.#ring.fromInteger(high === 0n ? low : (high << 64n) + low);
  }

  release(): void {
    this.#space.release();
  }

  /** Returns the coefficient as a double. */
  #write(address: number, slot: number, coefficient: Scalar): number {
    const { ints } = this.#space;
    const value = Number(coefficient);
    ints[address >> 2] = slot;
    if (typeof coefficient === 'bigint') this.#words[(address >> 3) + 1] = coefficient;
    else {
      ints[(address >> 2) + 2] = value;
      ints[(address >> 2) + 3] = Math.floor(value / 2 ** 32);
    }
    this.#doubles[(address >> 3) + 2] = value;
    return value;
  }
}
