/** The vector operations of a prime below 2^31. Short vectors stay in JavaScript, which saves the copies. */
import { spend } from '../control/control.js';
import type { Field } from '../fields/field.js';
import type { Vector } from '../fields/ring.js';
import { addMod, mulMod, reduceSum } from '../integers/modular.js';
import { KERNEL_LEAST_LENGTH, KERNEL_LEAST_PRODUCTS } from '../thresholds.js';
import { PrimeVectors } from './prime-vectors.js';
import { int32s } from './storage.js';

type Residues = Vector<number>;

export class SmallVectors extends PrimeVectors<number> {
  readonly #reciprocal: number;

  constructor(field: Field<number>) {
    super(field);
    this.#reciprocal = 1 / this.smallPrime;
  }

  override zeros(length: number): Residues {
    spend(length + 16);
    return int32s(length);
  }

  override fromIntegers(integers: ArrayLike<number | bigint>): Residues {
    if (integers.length >= KERNEL_LEAST_LENGTH && integers instanceof Float64Array)
      return super.fromIntegers(integers);
    const result = this.zeros(integers.length);
    for (let i = 0; i < result.length; i++) result[i] = this.field.fromInteger(integers[i]);
    return result;
  }

  override add(a: Residues, b: Residues): Residues {
    if (a.length >= KERNEL_LEAST_LENGTH) return super.add(a, b);
    const p = this.smallPrime;
    const result = this.zeros(a.length);
    for (let i = 0; i < a.length; i++) result[i] = addMod(a[i], b[i], p);
    return result;
  }

  override sub(a: Residues, b: Residues): Residues {
    if (a.length >= KERNEL_LEAST_LENGTH) return super.sub(a, b);
    const p = this.smallPrime;
    const result = this.zeros(a.length);
    for (let i = 0; i < a.length; i++) result[i] = addMod(a[i], (p - b[i]) | 0, p);
    return result;
  }

  override mul(a: Residues, b: Residues): Residues {
    if (a.length >= KERNEL_LEAST_LENGTH) return super.mul(a, b);
    const p = this.smallPrime;
    const reciprocal = this.#reciprocal;
    const result = this.zeros(a.length);
    for (let i = 0; i < a.length; i++) result[i] = mulMod(a[i], b[i], p, reciprocal);
    return result;
  }

  override mulGathered(a: Residues, table: Residues, indices: Int32Array): Residues {
    if (a.length >= KERNEL_LEAST_LENGTH) return super.mulGathered(a, table, indices);
    const p = this.smallPrime;
    const reciprocal = this.#reciprocal;
    const result = this.zeros(a.length);
    for (let i = 0; i < a.length; i++)
      if (indices[i] >= 0) result[i] = mulMod(a[i], table[indices[i]], p, reciprocal);
    return result;
  }

  override scale(v: Residues, factor: number): Residues {
    if (v.length >= KERNEL_LEAST_LENGTH) return super.scale(v, factor);
    const p = this.smallPrime;
    const reciprocal = this.#reciprocal;
    const result = this.zeros(v.length);
    for (let i = 0; i < v.length; i++) result[i] = mulMod(factor, v[i], p, reciprocal);
    return result;
  }

  override axpy(y: Residues, at: number, a: number, x: Residues, from = 0, count: number = x.length): void {
    if (count >= KERNEL_LEAST_LENGTH) {
      super.axpy(y, at, a, x, from, count);
      return;
    }
    const p = this.smallPrime;
    const reciprocal = this.#reciprocal;
    spend(count + 4);
    for (let i = 0; i < count; i++) y[at + i] = addMod(y[at + i], mulMod(a, x[from + i], p, reciprocal), p);
  }

  override powers(base: number, count: number): Residues {
    if (4 * count >= KERNEL_LEAST_LENGTH) return super.powers(base, count);
    const result = this.zeros(count);
    for (let i = 0, power = 1; i < count; i++) {
      result[i] = power;
      power = mulMod(base, power, this.smallPrime, this.#reciprocal);
    }
    return result;
  }

  /** The sum of `a[i] · b[j]` over `count` steps of i and j. */
  #sumOfProducts(
    a: Residues,
    i: number,
    iStep: number,
    b: Residues,
    j: number,
    jStep: number,
    count: number,
  ): number {
    let exact = 0;
    let rough = 0;
    for (let k = 0, left = i, right = j; k < count; k++, left += iStep, right += jStep) {
      const x = a[left];
      const y = b[right];
      exact = (exact + Math.imul(x, y)) | 0;
      rough += x * y;
    }
    return reduceSum(exact, rough, this.smallPrime, this.#reciprocal);
  }

  override dot(a: Residues, b: Residues): number {
    if (a.length >= 2 * KERNEL_LEAST_PRODUCTS) return super.dot(a, b);
    spend(a.length + 4);
    return this.#sumOfProducts(a, 0, 1, b, 0, 1, a.length);
  }

  override matmul(
    a: Residues,
    b: Residues,
    rows: number,
    inner: number,
    columns: number,
    batch = 1,
  ): Residues {
    const length = batch * rows * columns;
    if (length * (inner + 2) >= KERNEL_LEAST_PRODUCTS) return super.matmul(a, b, rows, inner, columns, batch);
    const result = this.zeros(length);
    for (let pair = 0, row = 0; pair < batch; pair++) {
      for (const end = row + rows; row < end; row++) {
        for (let j = 0; j < columns; j++) {
          result[row * columns + j] = this.#sumOfProducts(
            a,
            row * inner,
            1,
            b,
            pair * inner * columns + j,
            columns,
            inner,
          );
        }
      }
    }
    return result;
  }

  override convolveRows(
    a: Residues,
    b: Residues,
    width: number,
    order: number,
    from: number,
    to: number,
  ): Residues {
    if (width * (to - from + 2) >= KERNEL_LEAST_PRODUCTS)
      return super.convolveRows(a, b, width, order, from, to);
    const result = this.zeros(width);
    for (let i = 0; i < width; i++) {
      result[i] = this.#sumOfProducts(
        a,
        from * width + i,
        width,
        b,
        (order - from) * width + i,
        -width,
        to - from,
      );
    }
    return result;
  }

  override convolve(a: Residues, b: Residues): Residues {
    const products = a.length * b.length;
    const length = a.length + b.length - 1;
    if (products === 0 || products + 2 * length >= KERNEL_LEAST_PRODUCTS) return super.convolve(a, b);
    const result = this.zeros(length);
    for (let k = 0; k < length; k++) {
      const from = Math.max(0, k - b.length + 1);
      result[k] = this.#sumOfProducts(a, from, 1, b, k - from, -1, Math.min(k + 1, a.length) - from);
    }
    return result;
  }
}
