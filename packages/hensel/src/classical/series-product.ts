import { add, mul, type Sparse, sum } from '@poly/mpoly/internal';
import { PRODUCT_TABLE_GAIN, PRODUCT_TABLE_SIZE } from '../thresholds.js';
import { ProductTable } from './product-table.js';

/**
 * The product of series whose coefficients are polynomials and arrive one order at a time. It keeps the
 * partial products, so an order of the error costs only the products that are new (Miola and Yun 1974;
 * Tuncer 2017, section 4.4.2).
 */
export class SeriesProduct {
  /** The coefficients of each factor so far. */
  readonly factors: Sparse[][];
  /** Entry i is the product of the factors up to i. The whole product is not kept. */
  readonly #partial: Sparse[][];
  readonly #tables: ProductTable[] = [];

  constructor(starts: readonly Sparse[]) {
    this.factors = starts.map((start) => [start]);
    this.#partial = [[starts[0]]];
    for (let i = 1; i < starts.length - 1; i++) this.#partial.push([mul(this.#partial[i - 1][0], starts[i])]);
  }

  /** Gives each factor its next coefficient, and returns that coefficient of the product. */
  extend(coefficients: readonly Sparse[]): Sparse {
    const order = this.factors[0].length;
    let result = coefficients[0];
    for (const [i, series] of this.factors.entries()) {
      series.push(coefficients[i]);
      if (i > 0) result = this.#convolution(i, order);
      this.#partial[i]?.push(result);
    }
    return result;
  }

  /** Adds to the factors' last coefficients. */
  correct(changes: readonly Sparse[]): void {
    const order = this.factors[0].length - 1;
    let change = changes[0];
    for (const [i, series] of this.factors.entries()) {
      series[order] = add(series[order], changes[i]);
      const partial = this.#partial[i];
      if (!partial) continue;
      if (i > 0) change = add(mul(change, series[0]), mul(this.#partial[i - 1][0], changes[i]));
      partial[order] = add(partial[order], change);
    }
  }

  /** One coefficient of factor i times the factors before it. */
  #convolution(i: number, order: number): Sparse {
    const [a, b] = [this.#partial[i - 1], this.factors[i]];
    const pairs = a
      .map((left, k) => [left, b[order - k]] as const)
      .filter(([left, right]) => !left.isZero && !right.isZero);
    if (pairs.length === 0) return a[0].constant(a[0].ring.zero);
    const size = a[0].length * b[0].length;
    const products = pairs.reduce((count, [left, right]) => count + left.length * right.length, 0);
    if (pairs.length > 1 && size <= Math.min(PRODUCT_TABLE_SIZE, PRODUCT_TABLE_GAIN * products)) {
      this.#tables[i] ??= new ProductTable(a[0], b[0]);
      const result = this.#tables[i].sumOfProducts(pairs);
      if (result) return result;
    }
    return sum(pairs.map(([left, right]) => mul(left, right)));
  }
}
