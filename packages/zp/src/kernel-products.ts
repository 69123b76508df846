/** Products of polynomials over a prime field below 2^63: the choice between schoolbook and transforms. */
import type { Field } from './field.js';
import type { Scalar, Vector } from './ring.js';
import { PRODUCT_COSTS, UNBALANCED_RATIO } from './thresholds.js';
import {
  type Carrier,
  carrierCount,
  carriers,
  digitRadices,
  makeCarrier,
  type ProductSum,
  type Span,
  sumLength,
  transformProducts,
  transformSize,
} from './transform-products.js';
import type { Workspace } from './workspace.js';

/** A field's access to the kernels. */
export interface KernelPrime<E extends Scalar> {
  /** The prime if it is below 2^31, and otherwise 0. */
  readonly smallPrime: number;
  open(): Workspace<E>;
  select(space: Workspace<E>): void;
}

export class KernelProducts<E extends Scalar> {
  readonly #field: Field<E>;
  readonly #prime: KernelPrime<E>;
  readonly #largestProduct: number;
  #ownCarrier: Carrier[] | undefined;
  #radices: Vector<E> | undefined;

  constructor(field: Field<E>, prime: KernelPrime<E>) {
    this.#field = field;
    this.#prime = prime;
    this.#largestProduct = Number(field.order - 1n) ** 2;
  }

  /** The product of two polynomials that are not empty. */
  convolve(short: Vector<E>, long: Vector<E>): Vector<E> {
    const space = this.#prime.open();
    const length = short.length + long.length - 1;
    const a = { address: space.put(short), length: short.length };
    const b = short === long ? a : { address: space.put(long), length: long.length };
    // The cost of transforms per coefficient grows with their length, so a far longer operand goes in pieces.
    const piece =
      long.length > UNBALANCED_RATIO * short.length
        ? 16 * transformSize(short.length) - short.length
        : long.length;
    const transforms = piece < long.length ? 2 * (long.length / piece) + 1 : a === b ? 2 : 3;
    const products = short.length * long.length;
    if (
      !this.#transformsPay(products, transforms, Math.min(piece + short.length - 1, length), short.length)
    ) {
      const out = space.reserveZeros(length);
      space.kernels.addProduct(out, a.address, a.length, b.address, b.length, length);
      return space.finish(out, length);
    }
    if (piece >= long.length)
      return space.finish(this.#byTransforms(space, [[[a, b]]], short.length)[0].address, length);
    const sums: ProductSum[] = [];
    for (let from = 0; from < b.length; from += piece) {
      sums.push([[a, { address: b.address + from * space.cell, length: Math.min(piece, b.length - from) }]]);
    }
    const out = space.reserveZeros(length);
    this.#byTransforms(space, sums, short.length).forEach((part, i) => {
      const at = out + i * piece * space.cell;
      space.kernels.add(at, at, part.address, part.length);
    });
    return space.finish(out, length);
  }

  convolveMatrices(a: readonly Vector<E>[][], b: readonly Vector<E>[][]): Vector<E>[][] {
    const space = this.#prime.open();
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
    const p = this.#prime.smallPrime;
    return p !== 0 && ((p - 1) & (transformSize(length) - 1)) === 0;
  }

  /** Compares `products` of coefficients with `transforms` of `length`, where a coefficient sums up to `terms`. */
  #transformsPay(products: number, transforms: number, length: number, terms: number): boolean {
    const costs = PRODUCT_COSTS;
    const schoolbook = products * (this.#prime.smallPrime === 0 ? costs.wordProduct : costs.smallProduct);
    if (schoolbook < costs.setup) return false;
    const primes = this.#hasOwnRoots(length) ? 1 : carrierCount(terms * this.#largestProduct);
    const transform = costs.transform + length * (costs.coefficient + costs.level * Math.log2(length));
    return costs.setup + primes * transforms * transform < schoolbook;
  }

  #byTransforms(space: Workspace<E>, sums: readonly ProductSum[], terms: number): Span[] {
    if (sums.every((sum) => sum.length === 0 || this.#hasOwnRoots(sumLength(sum)))) {
      this.#ownCarrier ??= [makeCarrier(this.#prime.smallPrime)];
      return transformProducts(space, sums, this.#ownCarrier);
    }
    const count = carrierCount(terms * this.#largestProduct);
    const results = transformProducts(space, sums, carriers(count));
    this.#prime.select(space);
    this.#radices ??= this.#field.vectors.fromIntegers(digitRadices());
    const radices = space.put(this.#radices);
    return results.map(({ address, length, step }) => {
      if (space.cell === 4) {
        space.kernels.combineRows(address, radices, address, step, count, length);
        return { address, length };
      }
      const out = space.reserve(length);
      space.kernels.combineDigits(out, radices, address, step, count, length);
      return { address: out, length };
    });
  }
}

function bySchoolbook<E extends Scalar>(space: Workspace<E>, sum: ProductSum): Span {
  const length = sumLength(sum);
  const address = space.reserveZeros(length);
  for (const [a, b] of sum)
    space.kernels.addProduct(address, a.address, a.length, b.address, b.length, length);
  return { address, length };
}
