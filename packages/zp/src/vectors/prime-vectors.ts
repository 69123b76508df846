/** The vector operations of a prime field below 2^64, with the choice between schoolbook products and transforms. */
import { spend } from '../control/control.js';
import type { Field } from '../fields/field.js';
import type { Residues, Scalar, Vector } from '../fields/ring.js';
import { bitLength } from '../integers/integers.js';
import { KERNEL_CHUNK, PRODUCT_COSTS, RESIDUES_MOST_DEGREE, UNBALANCED_RATIO } from '../thresholds.js';
import { type Carrier, carrierCount, carriers, digitRadices, makeCarrier } from '../transforms/carriers.js';
import {
  type Digits,
  type ProductSum,
  sumLength,
  Transforms,
  transformSize,
} from '../transforms/transform-products.js';
import { TransformResidues } from '../transforms/transform-residues.js';
import { KernelPolynomials } from './kernel-polynomials.js';
import { KernelResidues } from './residues.js';
import type { Tier } from './vectors.js';
import type { Span, Workspace } from './workspace.js';

/** Below this, the kernels multiply residues in 16 bits. */
const TINY = 32_768;

/** Nanoseconds for one of a long sum of products modulo p. */
export function productTime(p: number): number {
  const { tinyProduct, smallProduct, wordProduct } = PRODUCT_COSTS;
  return p < TINY ? tinyProduct : p < 2 ** 31 ? smallProduct : wordProduct;
}

export class PrimeVectors<E extends Scalar> extends KernelPolynomials<E> {
  override readonly tier: Tier;
  /** The prime if it is below 2^31, and otherwise 0. */
  protected readonly smallPrime: number;
  /** For a larger prime, the reciprocal that its reductions use. */
  readonly #wordReciprocal: bigint;
  /** The bits in the largest product. */
  readonly #productBits: number;
  readonly #productTime: number;
  #ownCarrier: Carrier[] | undefined;
  /** The place values of Garner's digits, as far as they have been needed. */
  readonly #radices: E[] = [];

  constructor(field: Field<E>) {
    super(field);
    const { order } = field;
    const small = typeof field.zero === 'number';
    this.smallPrime = small ? Number(order) | 0 : 0;
    this.#wordReciprocal = small ? 0n : ((1n << 128n) - 1n) / (order << BigInt(64 - bitLength(order)));
    this.#productBits = 2 * Math.log2(Number(order) - 1);
    this.tier = order < TINY ? 'tiny' : small ? 'small' : 'word';
    this.#productTime = productTime(Number(order));
  }

  protected select({ kernels }: Workspace<E>): void {
    if (this.smallPrime === 0) kernels.useWordPrime(this.field.order, this.#wordReciprocal);
    else kernels.useSmallPrime(this.smallPrime);
  }

  override fromIntegers(integers: ArrayLike<number | bigint>): Vector<E> {
    if (!(integers instanceof Float64Array)) return super.fromIntegers(integers);
    const space = this.open();
    return this.inChunks(space, integers.length, (out, spare, from, count) => {
      space.writeDoubles(spare, count === integers.length ? integers : integers.subarray(from, from + count));
      space.kernels.fromDoubles(out, spare, count);
    });
  }

  override segmentSums(v: Vector<E>, ends: Int32Array): Vector<E> {
    const space = this.open();
    const [sums, bounds, values] = [
      space.reserveZeros(ends.length),
      space.putInts(ends),
      space.reserve(KERNEL_CHUNK + 1),
    ];
    const terms = ends.at(-1) ?? 0;
    for (let from = 0, segment = 0; from < terms; from += KERNEL_CHUNK) {
      const count = Math.min(KERNEL_CHUNK, terms - from);
      spend(count);
      space.write(values + space.cell, v, from, count);
      segment = space.kernels.addSegments(sums, values, from, from + count, bounds, segment);
    }
    return space.finish(sums, ends.length);
  }

  override convolve(a: Vector<E>, b: Vector<E>): Vector<E> {
    if (a.length === 0 || b.length === 0) return this.zeros(0);
    const short = Math.min(a.length, b.length);
    const long = Math.max(a.length, b.length);
    // The cost of transforms per coefficient grows with their length, so a far longer operand goes in pieces.
    const piece = long > UNBALANCED_RATIO * short ? Math.min(16 * transformSize(short) - short, long) : long;
    const transforms = a === b ? 2 : 2 * (long / piece) + 1;
    if (!this.#transformsPay(short * long, transforms, piece + short - 1, short))
      return this.schoolbook(a, b);
    const space = this.open();
    const left = { address: space.put(a), length: a.length };
    const right = a === b ? left : { address: space.put(b), length: b.length };
    const address =
      piece === long
        ? this.#byTransforms(space, [[[left, right]]], short)[0].address
        : this.#inPieces(space, a.length === short ? left : right, a.length === short ? right : left, piece);
    return space.finish(address, short + long - 1);
  }

  /** The address of a·b, from the products of `a` with pieces of `b`. */
  #inPieces(space: Workspace<E>, a: Span, b: Span, piece: number): number {
    const sums: ProductSum[] = [];
    for (let from = 0; from < b.length; from += piece) {
      sums.push([[a, { address: b.address + from * space.cell, length: Math.min(piece, b.length - from) }]]);
    }
    const out = space.reserveZeros(a.length + b.length - 1);
    this.#byTransforms(space, sums, a.length).forEach((part, i) => {
      const at = out + i * piece * space.cell;
      space.kernels.add(at, at, part.address, part.length);
    });
    return out;
  }

  override convolveMatrices(a: readonly Vector<E>[][], b: readonly Vector<E>[][]): Vector<E>[][] {
    const space = this.open();
    const spans = new Map<Vector<E>, Span>();
    const spanOf = (v: Vector<E>): Span => {
      if (!spans.has(v)) spans.set(v, { address: space.put(v), length: v.length });
      return spans.get(v) as Span;
    };
    const sums: ProductSum[] = [];
    let [products, terms, longest] = [0, 0, 0];
    for (const row of a) {
      for (let column = 0; column < b[0].length; column++) {
        const sum: [Span, Span][] = [];
        let overlap = 0;
        for (let k = 0; k < row.length; k++) {
          const [left, right] = [row[k], b[k][column]];
          if (left.length === 0 || right.length === 0) continue;
          sum.push([spanOf(left), spanOf(right)]);
          products += left.length * right.length;
          overlap += Math.min(left.length, right.length);
        }
        sums.push(sum);
        terms = Math.max(terms, overlap);
        longest = Math.max(longest, sumLength(sum));
      }
    }
    const results = this.#transformsPay(products, spans.size + sums.length, longest, terms)
      ? this.#byTransforms(space, sums, terms)
      : sums.map((sum) => bySchoolbook(space, sum));
    let next = 0;
    const matrix = a.map(() =>
      b[0].map(() => space.takeTrimmed(results[next].address, results[next++].length)),
    );
    space.release();
    return matrix;
  }

  #hasOwnRoots(length: number): boolean {
    const p = this.smallPrime;
    return p !== 0 && ((p - 1) & (transformSize(length) - 1)) === 0;
  }

  /** Compares `products` of coefficients with `transforms` of `length`, where a coefficient sums up to `terms`. */
  #transformsPay(products: number, transforms: number, length: number, terms: number): boolean {
    const costs = PRODUCT_COSTS;
    const schoolbook = products * this.#productTime;
    if (schoolbook < costs.setup) return false;
    const primes = this.#hasOwnRoots(length) ? 1 : carrierCount(Math.log2(terms) + this.#productBits);
    const transform = costs.transform + length * (costs.coefficient + costs.level * Math.log2(length));
    return costs.setup + primes * transforms * transform < schoolbook;
  }

  /** The primes for sums of `length` coefficients, of which each has up to `terms` products. */
  #carriers(length: number, terms: number): Carrier[] {
    if (!this.#hasOwnRoots(length)) return carriers(Math.log2(terms) + this.#productBits);
    this.#ownCarrier ??= [makeCarrier(this.smallPrime)];
    return this.#ownCarrier;
  }

  /** The way from the digits of the primes to the field, in which it leaves the kernels. */
  #combiner(space: Workspace<E>, primes: readonly Carrier[]): (out: number, digits: Digits) => void {
    const { kernels } = space;
    const radices = this.#radices;
    for (const radix of radices.length < primes.length ? digitRadices(primes).slice(radices.length) : [])
      radices.push(this.field.fromInteger(radix));
    const weights = space.reserve(primes.length);
    for (let i = 0; i < primes.length; i++) space.setScalar(weights + i * space.cell, radices[i]);
    return (out, { address, length, step }) => {
      this.select(space);
      if (space.cell === 8) kernels.combineDigits(out, weights, address, step, primes.length, length);
      else if (primes !== this.#ownCarrier)
        kernels.combineRows(out, weights, address, step, primes.length, length);
      else if (out !== address) kernels.copy(out, address, 4 * length);
    };
  }

  #byTransforms(space: Workspace<E>, sums: readonly ProductSum[], terms: number): Span[] {
    const longest = sums.reduce((most, sum) => Math.max(most, sumLength(sum)), 1);
    const primes = this.#carriers(longest, terms);
    const combine = this.#combiner(space, primes);
    return new Transforms(space as Workspace, primes, transformSize(longest)).products(sums).map((digits) => {
      const address = space.cell === 4 ? digits.address : space.reserve(digits.length);
      combine(address, digits);
      return { address, length: digits.length };
    });
  }

  override residues(negated: Vector<E>, reciprocal: Vector<E>): Residues<E> | undefined {
    const n = reciprocal.length;
    if (n > RESIDUES_MOST_DEGREE) return undefined;
    const space = this.open();
    if (!this.#transformsPay(2 * n * n, PRODUCT_COSTS.residueTransforms, 2 * n, n + 1))
      return new KernelResidues(space, negated, reciprocal);
    const primes = this.#carriers(2 * n, n + 1);
    const room = 2 ** (primes[primes.length - 1].bits - this.#productBits) / (n + 1);
    const carrying = {
      transforms: new Transforms(space as Workspace, primes, transformSize(2 * n)),
      capacity: primes === this.#ownCarrier ? 1 << 29 : Math.max(Math.min(Math.floor(room), 1 << 29), 1),
      select: (): void => this.select(space),
      combine: this.#combiner(space, primes),
    };
    return new TransformResidues(carrying, negated, reciprocal);
  }
}

function bySchoolbook<E extends Scalar>(space: Workspace<E>, sum: ProductSum): Span {
  const length = sumLength(sum);
  const address = space.reserveZeros(length);
  for (const [a, b] of sum)
    space.kernels.addProduct(address, a.address, a.length, b.address, b.length, length);
  return { address, length };
}
