import { Field, type Ring, type Scalar, type Vector } from '@poly/zp';
import { acquireWorkspace, int32Storage, type KernelVectors, type Workspace, Z } from '@poly/zp/internal';
import { scratchDoubles } from '../loops/scratch.js';
import { STEP, type SumFormat } from './sum-format.js';

const VALUE_BYTES = 16;

/** In the order of the kernels' numbers for them. */
export const WORD_KINDS = ['narrow', 'wide', 'modular'] as const;
type WordKind = (typeof WORD_KINDS)[number];

/** The largest magnitudes among the rows and in the dividend. */
interface Reach {
  readonly rowHeight: number;
  readonly dividendHeight: number;
}

/**
 * Whether sums of so many products with columns of this height stay exact. Each operand, product and addition
 * of a wide sum's double rounds by at most 2^-53 of the whole.
 */
export function staysExact(kind: WordKind, summands: number, columnHeight: number, reach: Reach): boolean {
  const total = summands * reach.rowHeight * columnHeight + reach.dividendHeight;
  return kind === 'modular' || (kind === 'wide' ? (summands + 5) * total < 2 ** 114 : total < 2 ** 62.99);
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
  #columnHeight = 0;
  /** Doubles or elements on their way in or out, and the words of sums that are too large for doubles. */
  readonly #stage: number;
  readonly #spill: number;
  /** Copies of the stage's bytes, in scratch memory. */
  readonly #pieces: Float64Array[] = [];
  readonly #bigints: bigint[] = [];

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
    this.#stage = this.space.reserveBytes(8 * STEP);
    this.#spill = this.space.reserveBytes(16 * STEP);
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
      ((areWords ? words : doubles) as Float64Array).set(part, this.#stage >> 3);
      kernels.loadTermValues(address + VALUE_BYTES * done, this.#stage, part.length, areWords);
    }
  }

  push(address: number, coefficient: Scalar, summands: number): boolean {
    this.#columnHeight = Math.max(this.#columnHeight, Math.abs(this.#write(address, coefficient)));
    return staysExact(WORD_KINDS[this.kind], summands, this.#columnHeight, this.#reach);
  }

  take(slot: number): Scalar {
    const { space } = this;
    const stage = this.#stage;
    space.kernels.takeTermSum(slot, stage, this.#spill);
    if (this.inField) return space.cell === 4 ? space.ints[stage >> 2] : space.words[stage >> 3];
    const sum = space.doubles[stage >> 3];
    return Number.isNaN(sum) ? spilled(space.signedWords, this.#spill >> 3) : sum;
  }

  collect(slots: number, from: number): number {
    const count = this.space.kernels.takeTermSums(slots, this.#stage, this.#spill, from, STEP);
    if (count === STEP) this.#emptyStage(count);
    return count;
  }

  collected(waiting: number): Vector {
    const ring = this.#ring;
    if (this.inField && this.#pieces.length === 0) return this.space.take(this.#stage, waiting);
    const length = STEP * this.#pieces.length + waiting;
    this.#emptyStage(waiting);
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

  #emptyStage(count: number): void {
    const { doubles, signedWords } = this.space;
    const piece = scratchDoubles(count);
    piece.set(doubles.subarray(this.#stage >> 3, (this.#stage >> 3) + count));
    this.#pieces.push(piece);
    if (this.inField) return;
    for (let i = 0, spill = this.#spill >> 3; i < count; i++)
      if (Number.isNaN(piece[i])) this.#bigints.push(spilled(signedWords, spill + 2 * i));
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
