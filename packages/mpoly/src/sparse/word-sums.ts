import { Field, type Ring, type Scalar, type Vector } from '@poly/zp';
import {
  acquireWorkspace,
  int32Storage,
  type KernelVectors,
  spend,
  type Workspace,
  Z,
} from '@poly/zp/internal';
import { scratchDoubles } from '../loops/scratch.js';
import { STEP } from './accumulator.js';
import type { SumFormat } from './sum-format.js';

const VALUE_BYTES = 16;

/** The kernels divide in doubles, so a quotient must leave them a few bits. */
const LARGEST_QUOTIENT = 2 ** 50;

/** In the order of the kernels' numbers for them. */
export const WORD_KINDS = ['narrow', 'wide', 'modular'] as const;
type WordKind = (typeof WORD_KINDS)[number];

/** The largest magnitudes among the rows and in the dividend. */
interface Reach {
  readonly rowHeight: number;
  readonly dividendHeight: number;
}

/**
 * The largest columns with which sums of so many products stay exact. Each operand, product and addition of a wide
 * sum's double rounds by at most 2^-53 of the whole.
 */
export function safeHeight(kind: WordKind, summands: number, reach: Reach): number {
  if (kind === 'modular') return Number.POSITIVE_INFINITY;
  const total = kind === 'wide' ? 2 ** 113.99 / (summands + 5) : 2 ** 62.99;
  return reach.dividendHeight < total ? (total - reach.dividendHeight) / (summands * reach.rowHeight) : 0;
}

/** Sums of one or two words, over Z or a field of up to 2^64 elements. */
export class WordSums implements SumFormat {
  readonly space: Workspace;
  readonly kind: number;
  readonly inField: boolean;
  readonly valueBytes = VALUE_BYTES;
  readonly sumBytes: number;
  readonly #ring: Ring;
  readonly #reach: Reach;
  /** The largest magnitude among the columns that were pushed. */
  #columnHeight = 0;
  /** The largest quotient that the kernels may find on their own. */
  #bound = -1;
  /** Doubles or elements on their way in or out, and the words of sums that are too large for doubles. */
  readonly stage: number;
  readonly spill: number;
  /** Copies of the stage's bytes in scratch memory, and of the words that each piece has spilled. */
  readonly #pieces: Float64Array[] = [];
  readonly #spills: BigInt64Array[] = [];

  constructor(ring: Ring, kind: WordKind, reach: Reach) {
    this.space =
      ring instanceof Field
        ? (ring.vectors as KernelVectors<Scalar>).open()
        : acquireWorkspace(4, int32Storage);
    this.kind = WORD_KINDS.indexOf(kind);
    this.inField = ring !== Z;
    this.sumBytes = kind === 'wide' ? 16 : 8;
    this.#ring = ring;
    this.#reach = reach;
    this.stage = this.space.reserveBytes(8 * STEP);
    this.spill = this.space.reserveBytes(16 * STEP);
  }

  load(address: number, coefficients: Vector, from: number, count: number): void {
    if (Array.isArray(coefficients)) {
      for (let i = 0; i < count; i++) this.#write(address + VALUE_BYTES * i, coefficients[from + i]);
      return;
    }
    const { kernels, words, doubles } = this.space;
    const areWords = coefficients instanceof BigUint64Array;
    for (let done = 0; done < count; done += STEP) {
      const part = (coefficients as Float64Array).subarray(from + done, from + Math.min(done + STEP, count));
      ((areWords ? words : doubles) as Float64Array).set(part, this.stage >> 3);
      kernels.loadTermValues(address + VALUE_BYTES * done, this.stage, part.length, areWords);
    }
  }

  push(address: number, coefficient: Scalar, summands: number): boolean {
    this.#columnHeight = Math.max(this.#columnHeight, Math.abs(this.#write(address, coefficient)));
    if (this.#columnHeight > this.#bound) this.space.kernels.useDivisor(0n, -1, false);
    return this.#columnHeight <= safeHeight(WORD_KINDS[this.kind], summands, this.#reach);
  }

  /** They cannot where the sums may have to widen in a field, or the divisor is no double. */
  allowDivision(lead: Scalar, rows: number): void {
    const safe = safeHeight(WORD_KINDS[this.kind], rows, this.#reach);
    if (this.inField ? safe < this.#reach.rowHeight : typeof lead === 'bigint') return;
    this.#bound = this.inField ? safe : Math.min(safe, LARGEST_QUOTIENT);
    this.space.kernels.useDivisor(BigInt(lead), this.#bound, typeof this.#ring.zero === 'bigint');
  }

  quotients(count: number): Float64Array | BigUint64Array {
    const values = typeof this.#ring.zero === 'bigint' ? this.space.words : this.space.doubles;
    return values.subarray(this.stage >> 3, (this.stage >> 3) + count);
  }

  take(slot: number): Scalar {
    const { space } = this;
    const stage = this.stage;
    space.kernels.takeTermSum(slot, stage, this.spill);
    if (this.inField) return space.cell === 4 ? space.ints[stage >> 2] : space.words[stage >> 3];
    const sum = space.doubles[stage >> 3];
    return Number.isNaN(sum) ? spilled(space.signedWords, this.spill >> 3) : sum;
  }

  collected(waiting: number): Vector {
    const ring = this.#ring;
    if (this.inField && this.#pieces.length === 0) return this.space.take(this.stage, waiting);
    const length = STEP * this.#pieces.length + waiting;
    this.emptyStage(waiting);
    if (this.#spills.some((words) => words.length > 0)) return mixed(this.#pieces, this.#spills, length);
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

  emptyStage(count: number): void {
    const copy = (address: number, length: number): Float64Array => {
      const piece = scratchDoubles(length);
      piece.set(this.space.doubles.subarray(address >> 3, (address >> 3) + length));
      return piece;
    };
    const { buffer, byteOffset, length } = copy(this.spill, 2 * this.space.kernels.takeSpilled());
    this.#pieces.push(copy(this.stage, count));
    this.#spills.push(new BigInt64Array(buffer, byteOffset, length));
  }

  /** Returns the coefficient as a double. */
  #write(address: number, coefficient: Scalar): number {
    const { space } = this;
    const value = typeof coefficient === 'number' ? coefficient : Number(coefficient);
    if (typeof coefficient === 'bigint') space.signedWords[address >> 3] = coefficient;
    else {
      space.ints[address >> 2] = value;
      space.ints[(address >> 2) + 1] = Math.floor(value / 2 ** 32);
    }
    space.doubles[(address >> 3) + 1] = value;
    return value;
  }
}

function spilled(words: BigInt64Array, at: number): bigint {
  return words[at + 1] === 0n ? words[at] : (words[at + 1] << 64n) + words[at];
}

/** The doubles in one array, with spilled sums in place of NaN. The collector moves each box, so none is made early. */
function mixed(pieces: readonly Float64Array[], spills: readonly BigInt64Array[], length: number): Scalar[] {
  const all = new Array<Scalar>(length).fill(0n);
  for (const [k, piece] of pieces.entries()) boxPiece(all, k * STEP, piece, spills[k]);
  return all;
}

function boxPiece(all: Scalar[], at: number, piece: Float64Array, words: BigInt64Array): void {
  spend(16 * piece.length);
  for (let i = 0, next = 0; i < piece.length; i++) {
    const value = piece[i];
    all[at + i] = Number.isNaN(value)
      ? spilled(words, 2 * next++)
      : (value | 0) === value
        ? value | 0
        : value;
  }
}
