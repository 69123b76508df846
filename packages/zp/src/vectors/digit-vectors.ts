/**
 * The vector operations of GF(p^k) with p < 2^31 and up to 2^64 elements. Kernels do each, by tables or on digits.
 * Large sums of products go to the prime field where that is quicker.
 */
import type { Residues, Scalar, Vector } from '../fields/ring.js';
import { EXTENSION_COSTS } from '../thresholds.js';
import {
  convolveDigits,
  type DigitMatrices,
  type Extension,
  matmulDigits,
  powerSumsBySteps,
} from './digit-products.js';
import { KernelPolynomials } from './kernel-polynomials.js';
import { productTime } from './prime-vectors.js';
import { KernelResidues } from './residues.js';
import { int32Storage } from './storage.js';
import type { Tier } from './vectors.js';
import type { Workspace } from './workspace.js';

/** The elements in a plane of the kernels. */
const PLANE = 64;
const HEADER = 8;

export class DigitVectors<E extends Scalar> extends KernelPolynomials<E> implements DigitMatrices<E> {
  declare protected readonly field: Extension<E>;
  override readonly tier: Tier;
  /** What the kernels know of the field, and after it any tables. */
  readonly #description: readonly Int32Array[];
  readonly #tablesAt: number;
  /** Nanoseconds for a product in the field's own kernels, and for one of digits in a matrix product. */
  readonly #product: number;
  readonly #digitProduct: number;

  /** @param tables - Those of `LogarithmTables`, if the field has them. */
  constructor(field: Extension<E>, tables?: Int32Array) {
    super(field);
    const { degree, characteristic: p } = field;
    const description = describeField(field);
    this.#tablesAt = tables ? description.byteLength : 0;
    this.#description = tables ? [description, tables] : [description];
    this.tier = tables ? 'table' : 'digit';
    const costs = EXTENSION_COSTS;
    const computed = p === 2n ? costs.bit * degree : degree * (costs.split + costs.plane * degree);
    this.#product = tables ? costs.table : computed;
    this.#digitProduct = productTime(Number(p));
  }

  protected select(space: Workspace<E>): void {
    const at = space.resident(this.#description);
    space.kernels.useExtension(at, this.#tablesAt && at + this.#tablesAt);
  }

  toDigits(v: Vector<E>, run: number, height: number): Vector {
    const digits = int32Storage.zeros(v.length * height) as Int32Array;
    const space = this.open();
    const out = space.reserveBytes(digits.byteLength);
    if (height > this.field.degree) space.kernels.clear(out, digits.byteLength);
    space.kernels.toDigits(out, space.put(v), v.length, run, height);
    digits.set(space.ints.subarray(out >> 2, (out >> 2) + digits.length));
    space.release();
    return digits;
  }

  fromDigits(matrix: Vector, count: number, run: number, groups: number, length: number): Vector<E> {
    const space = this.open();
    const out = space.reserve(count);
    space.kernels.fromDigits(out, space.putInts(matrix as Int32Array), count, run, groups, length);
    return space.finish(out, count);
  }

  /** Whether a product of polynomials of these lengths takes, on digits, less than a `share` of its time in the kernels. */
  #digitsPay(a: number, b: number, share = 1): boolean {
    const { degree, characteristic } = this.field;
    const { setup, digit, transformed, bitProduct } = EXTENSION_COSTS;
    const stride = 2 * degree - 1;
    const digits = (a + b) * stride;
    const schoolbook = a * b * stride * stride * (characteristic === 2n ? bitProduct : this.#digitProduct);
    return (
      setup + 2 * digits * digit + Math.min(schoolbook, digits * transformed) < share * a * b * this.#product
    );
  }

  override convolve(a: Vector<E>, b: Vector<E>): Vector<E> {
    if (a.length === 0 || b.length === 0) return this.zeros(0);
    return this.#digitsPay(a.length, b.length)
      ? convolveDigits(this.field, this, a, b)
      : this.schoolbook(a, b);
  }

  /** The kernels take only half of two of the three products. */
  override residues(negated: Vector<E>, reciprocal: Vector<E>): Residues<E> | undefined {
    const { length } = reciprocal;
    return this.#digitsPay(length, length, 0.6)
      ? undefined
      : new KernelResidues(this.open(), negated, reciprocal);
  }

  /** The time of a matrix product on digits. */
  #matmulTime(rows: number, inner: number, columns: number, batch: number): number {
    const { degree } = this.field;
    const { setup, digit } = EXTENSION_COSTS;
    const digits = degree * (inner * (rows + columns) + degree * rows * columns);
    return setup + batch * (digits * digit + degree * degree * rows * inner * columns * this.#digitProduct);
  }

  override matmul(
    a: Vector<E>,
    b: Vector<E>,
    rows: number,
    inner: number,
    columns: number,
    batch = 1,
  ): Vector<E> {
    // A row of the kernels costs as much as a few more products.
    const own = batch * rows * inner * (columns > 1 ? columns + 4 : columns) * this.#product;
    return this.#matmulTime(rows, inner, columns, batch) < own
      ? matmulDigits(this.field, this, a, b, [rows, inner, columns, batch])
      : super.matmul(a, b, rows, inner, columns, batch);
  }

  override powerSums(coefficients: Vector<E>, ratios: Vector<E>, ends: Int32Array, count: number): Vector<E> {
    const terms = ends[ends.length - 1];
    const side = Math.sqrt(count);
    const steps = terms * side * 2 * (this.#product + 2 * EXTENSION_COSTS.digit);
    const products =
      ends.length * (EXTENSION_COSTS.setup + this.#matmulTime(side, terms / ends.length, side, 1));
    return steps + products < terms * count * this.#product
      ? powerSumsBySteps(this.field, coefficients, ratios, ends, count)
      : super.powerSums(coefficients, ratios, ends, count);
  }
}

/**
 * Four integers: p, k, the number of digits of x^k and the bytes in an element. Two words: p^k - 1 and x^k. Then a
 * plane for each digit of x^k.
 */
function describeField<E extends Scalar>(field: Extension<E>): Int32Array {
  const { prime, degree, modulus, order } = field;
  const tail = prime.vectors.trim(prime.vectors.scale(prime.vectors.slice(modulus, 0, degree), prime.neg(1)));
  const table = new Int32Array(HEADER + PLANE * tail.length);
  table.set([Number(prime.order), degree, tail.length, typeof field.zero === 'number' ? 4 : 8]);
  new BigUint64Array(table.buffer, 16, 2).set([order - 1n, BigInt(field.fromDigits(tail))]);
  for (let d = 0; d < tail.length; d++) table.fill(tail[d] as number, HEADER + PLANE * d);
  return table;
}
