/** The vector operations of a prime above 2^64. Long products go by transforms, modulo a prime for every 15 bits. */
import type { Field } from '../fields/field.js';
import type { Vector } from '../fields/ring.js';
import { bitLength } from '../integers/integers.js';
import { putIntegers, readIntegers } from '../integers/kernel-integers.js';
import { invMod, mulMod } from '../integers/modular.js';
import { LIMB_PRODUCTS } from '../thresholds.js';
import { type Carrier, carriers, digitRadices } from '../transforms/carriers.js';
import { POINT_BYTES, Transforms, transformSize } from '../transforms/transform-products.js';
import { KroneckerVectors } from './kronecker-vectors.js';
import { int32Storage, storageFor } from './storage.js';
import { acquireWorkspace, type Span, type Workspace } from './workspace.js';

const ROW_BITS = 30;

/** Transforms of polynomials whose coefficients lie in `rows` rows of digits. */
class RowTransforms extends Transforms {
  readonly #rows: number;
  readonly #places: number;

  constructor(space: Workspace, primes: readonly Carrier[], size: number, rows: number) {
    super(space, primes, size);
    this.#rows = rows;
    this.#places = space.reserve(rows);
  }

  override select(row: number): void {
    super.select(row);
    const { prime } = this.primes[row];
    for (let j = 0, place = 1; j < this.#rows; j++, place = mulMod(place, 1 << ROW_BITS, prime, 1 / prime))
      this.space.ints[(this.#places >> 2) + j] = place;
  }

  protected override residues(at: number, { address, length }: Span, size: number): void {
    const { kernels } = this.space;
    kernels.combineRows(at, this.#places, address, 4 * length, this.#rows, length);
    kernels.clear(at + 4 * length, POINT_BYTES * size - 4 * length);
  }
}

export class LimbVectors extends KroneckerVectors<bigint> {
  /** Whether the prime is small enough for the kernels to pay. */
  readonly fits: boolean;
  /** The bytes of the words that hold twice the prime, and -1/p modulo 2^32. */
  readonly bytes: number;
  readonly inverse: number;
  readonly #bits: number;
  /** For the kernel `combineLimbs`. */
  #weights: bigint[] = [];

  constructor(field: Field<bigint>) {
    super(field, storageFor(field.order));
    this.#bits = bitLength(field.order);
    this.fits = this.#bits <= LIMB_PRODUCTS.mostBits;
    this.bytes = 8 * (this.#bits >> 6) + 8;
    this.inverse = Number(invMod(-field.order, 1n << 32n));
  }

  /** The address of integers as words. */
  putWords(space: Workspace, integers: ArrayLike<bigint>): number {
    return putIntegers(space, integers, this.bytes >> 3);
  }

  /** Takes the residues of integers below twice the prime, and releases the workspace. */
  finishWords(space: Workspace, address: number, length: number): Vector<bigint> {
    const { order } = this.field;
    const result = this.zeros(length) as bigint[];
    readIntegers(space, address, this.bytes >> 3, length, result);
    for (let i = 0; i < length; i++) {
      const value = result[i] < 0 ? BigInt.asUintN(8 * this.bytes, BigInt(result[i])) : BigInt(result[i]);
      result[i] = value < order ? value : value - order;
    }
    space.release();
    return result;
  }

  override convolve(a: Vector<bigint>, b: Vector<bigint>): Vector<bigint> {
    const [short, length] = [Math.min(a.length, b.length), a.length + b.length - 1];
    if (short < LIMB_PRODUCTS.leastLength || !this.fits) return super.convolve(a, b);
    const primes = carriers(2 * this.#bits + Math.log2(short));
    const size = transformSize(length);
    if (size > 2 ** primes[primes.length - 1].twos || primes.length * length > LIMB_PRODUCTS.mostDigits)
      return super.convolve(a, b);
    const { order } = this.field;
    const [bytes, rows] = [this.bytes, Math.ceil(this.#bits / ROW_BITS)];
    if (this.#weights.length <= primes.length)
      this.#weights = [order, ...digitRadices(primes).map((radix) => (radix << 64n) % order)];
    const space: Workspace = acquireWorkspace(4, int32Storage);
    const load = (v: Vector<bigint>): Span => {
      const address = space.reserve(rows * v.length);
      space.kernels.toRows(address, this.putWords(space, v), bytes, rows, v.length);
      return { address, length: v.length };
    };
    const left = load(a);
    const right = a === b ? left : load(b);
    const [{ address, step }] = new RowTransforms(space, primes, size, rows).products([[[left, right]]]);
    const [out, weights] = [space.reserveBytes(length * bytes), this.putWords(space, this.#weights)];
    space.kernels.combineLimbs(out, weights, bytes, this.inverse, address, step, primes.length, length);
    return this.finishWords(space, out, length);
  }
}
