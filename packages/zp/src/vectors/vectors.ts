/**
 * The vector operations of a field, written plainly on its scalar arithmetic. Faster fields override
 * some of them with kernels, and are tested against these.
 *
 * Matrices are stored row by row. Polynomials have their constant term first. Every vector passed in
 * must have come from the same field's `vectors`. Only `copy` and `axpy` change an argument.
 */
import { spend } from '../control/control.js';
import type { Residues, Ring, Scalar, Vector } from '../fields/ring.js';
import type { Storage } from './storage.js';

/** What the vector operations need of their field. */
interface Scalars<E extends Scalar> extends Ring<E> {
  readonly order: bigint;
  inv(a: E): E;
}

/** Two consecutive remainders of Euclid's algorithm on (a, b). Row i of `matrix` times (a, b) is remainder i. */
export interface EuclidState<E extends Scalar = Scalar> {
  readonly remainders: [Vector<E>, Vector<E>];
  readonly matrix: Vector<E>[][];
}

/**
 * What the costs of a field's operations are like: GF(2), a prime below 2^15, one below 2^31, one
 * below 2^64, an extension with tables, one on digits, or a field without kernels.
 */
export type Tier = 'bit' | 'tiny' | 'small' | 'word' | 'table' | 'digit' | 'plain';

export class Vectors<E extends Scalar = Scalar> {
  readonly tier: Tier = 'plain';
  protected readonly field: Scalars<E>;
  readonly #storage: Storage<E>;

  constructor(field: Scalars<E>, storage: Storage<E>) {
    this.field = field;
    this.#storage = storage;
  }

  zeros(length: number): Vector<E> {
    spend(length + 16);
    return this.#storage.zeros(length);
  }

  from(elements: ArrayLike<E>): Vector<E> {
    const result = this.zeros(elements.length);
    for (let i = 0; i < result.length; i++) result[i] = elements[i];
    return result;
  }

  /** The residues of integers. */
  fromIntegers(integers: ArrayLike<number | bigint>): Vector<E> {
    const result = this.zeros(integers.length);
    for (let i = 0; i < result.length; i++) result[i] = this.field.fromInteger(integers[i]);
    return result;
  }

  /** The two ranges must not overlap. */
  copy(target: Vector<E>, at: number, source: Vector<E>, from = 0, count: number = source.length): void {
    this.#storage.copy(target, at, source, from, count);
  }

  /** A copy of a range, padded with zeros where it passes the end. */
  slice(v: Vector<E>, from = 0, to: number = v.length): Vector<E> {
    const result = this.zeros(Math.max(to - from, 0));
    this.copy(result, 0, v, from, Math.max(Math.min(to, v.length) - from, 0));
    return result;
  }

  /** A range within `v`, only to be read. It may share the elements of `v`. */
  view(v: Vector<E>, from: number, to: number = v.length): Vector<E> {
    return this.slice(v, from, to);
  }

  /** Drops trailing zeros. It may return `v` itself. */
  trim(v: Vector<E>): Vector<E> {
    let length = v.length;
    while (length > 0 && v[length - 1] === this.field.zero) length--;
    return length === v.length ? v : this.slice(v, 0, length);
  }

  /** `v[indices[i]]` for each i, and zero for a negative index. */
  gather(v: Vector<E>, indices: Int32Array): Vector<E> {
    const result = this.zeros(indices.length);
    for (let i = 0; i < indices.length; i++) if (indices[i] >= 0) result[i] = v[indices[i]];
    return result;
  }

  /** Transposes a matrix whose entries are runs of `width` elements. */
  transpose(matrix: Vector<E>, rows: number, columns: number, width = 1): Vector<E> {
    const result = this.zeros(rows * columns * width);
    for (let i = 0, from = 0; i < rows; i++) {
      for (let j = 0; j < columns; j++) {
        for (let k = 0, to = (j * rows + i) * width; k < width; k++) result[to + k] = matrix[from++];
      }
    }
    return result;
  }

  /** Like `sub` and `mul`, it takes vectors of equal length. */
  add(a: Vector<E>, b: Vector<E>): Vector<E> {
    const result = this.zeros(a.length);
    for (let i = 0; i < a.length; i++) result[i] = this.field.add(a[i], b[i]);
    return result;
  }

  sub(a: Vector<E>, b: Vector<E>): Vector<E> {
    const result = this.zeros(a.length);
    for (let i = 0; i < a.length; i++) result[i] = this.field.sub(a[i], b[i]);
    return result;
  }

  mul(a: Vector<E>, b: Vector<E>): Vector<E> {
    const result = this.zeros(a.length);
    for (let i = 0; i < a.length; i++) result[i] = this.field.mul(a[i], b[i]);
    return result;
  }

  /** `a[i] · table[indices[i]]` for each i. */
  mulGathered(a: Vector<E>, table: Vector<E>, indices: Int32Array): Vector<E> {
    return this.mul(a, this.gather(table, indices));
  }

  scale(v: Vector<E>, factor: E): Vector<E> {
    const result = this.zeros(v.length);
    this.axpy(result, 0, factor, v);
    return result;
  }

  /** `y[at + i] += a · x[from + i]` for i below `count`, in place. */
  axpy(y: Vector<E>, at: number, a: E, x: Vector<E>, from = 0, count: number = x.length): void {
    const { field } = this;
    spend(count);
    const negates = a === field.neg(field.one);
    for (let i = 0; i < count; i++) {
      const term = a === field.one || negates ? x[from + i] : field.mul(a, x[from + i]);
      y[at + i] = negates ? field.sub(y[at + i], term) : field.add(y[at + i], term);
    }
  }

  dot(a: Vector<E>, b: Vector<E>): E {
    return this.matmul(a, b, 1, a.length, 1)[0];
  }

  /** 1, base, base², …: `count` of them. */
  powers(base: E, count: number): Vector<E> {
    const result = this.zeros(count);
    for (let i = 0; i < count; i++)
      result[i] = i === 0 ? this.field.one : this.field.mul(result[i - 1], base);
    return result;
  }

  /** Raises each element to a power of at least 1. */
  pow(v: Vector<E>, exponent: number): Vector<E> {
    if (exponent === 1) return this.slice(v);
    const half = this.pow(this.mul(v, v), Math.floor(exponent / 2));
    return exponent % 2 === 1 ? this.mul(half, v) : half;
  }

  /** Inverts each element with one inversion (Montgomery's trick), or gives `undefined` if one is zero. */
  invert(v: Vector<E>): Vector<E> | undefined {
    const { field } = this;
    const result = this.zeros(v.length);
    let product = field.one;
    for (let i = 0; i < v.length; i++) {
      result[i] = product;
      product = field.mul(product, v[i]);
    }
    if (product === field.zero) return undefined;
    let inverse = field.inv(product);
    for (let i = v.length - 1; i >= 0; i--) {
      result[i] = field.mul(result[i], inverse);
      inverse = field.mul(inverse, v[i]);
    }
    return result;
  }

  /** The vector whose entry j is the sum of the `v[i]` that have `indices[i] = j`. */
  sumsAt(v: Vector<E>, indices: Int32Array, length: number): Vector<E> {
    const sums = this.zeros(length);
    spend(v.length);
    for (let i = 0; i < v.length; i++) sums[indices[i]] = this.field.add(sums[indices[i]], v[i]);
    return sums;
  }

  /** The sums of consecutive segments. Segment g stops before `ends[g]`, and may be empty. */
  segmentSums(v: Vector<E>, ends: Int32Array): Vector<E> {
    const sums = this.zeros(ends.length);
    for (let g = 0, i = 0; g < ends.length; g++) {
      let sum = this.field.zero;
      for (; i < ends[g]; i++) sum = this.field.add(sum, v[i]);
      sums[g] = sum;
    }
    return sums;
  }

  /**
   * Evaluation along a geometric sequence. Entry (k, g) of the `count × ends.length` result is the sum
   * of `coefficients[i] · ratios[i]^k` over segment g.
   */
  powerSums(coefficients: Vector<E>, ratios: Vector<E>, ends: Int32Array, count: number): Vector<E> {
    const sums = this.zeros(count * ends.length);
    for (let k = 0, terms = coefficients; k < count; k++) {
      if (k > 0) terms = this.mul(terms, ratios);
      this.copy(sums, k * ends.length, this.segmentSums(terms, ends));
    }
    return sums;
  }

  /** The products of `batch` pairs of a `rows × inner` and an `inner × columns` matrix, end to end. */
  matmul(a: Vector<E>, b: Vector<E>, rows: number, inner: number, columns: number, batch = 1): Vector<E> {
    const result = this.zeros(batch * rows * columns);
    for (let row = 0; row < batch * rows; row++) {
      const first = Math.floor(row / rows) * inner;
      for (let k = 0; k < inner; k++) {
        const factor = a[row * inner + k];
        if (factor !== this.field.zero)
          this.axpy(result, row * columns, factor, b, (first + k) * columns, columns);
      }
    }
    return result;
  }

  /**
   * Part of one coefficient of `width` power series products at once. Row j of `a` and `b` holds the
   * coefficients of order j. The result is the sum of `a[j] · b[order - j]` for `from ≤ j < to`.
   */
  convolveRows(
    a: Vector<E>,
    b: Vector<E>,
    width: number,
    order: number,
    from: number,
    to: number,
  ): Vector<E> {
    const { field } = this;
    const sums = this.zeros(width);
    for (let j = from; j < to; j++) {
      spend(width);
      for (let i = 0, left = j * width, right = (order - j) * width; i < width; i++) {
        sums[i] = field.add(sums[i], field.mul(a[left + i], b[right + i]));
      }
    }
    return sums;
  }

  /** The values of a polynomial at many points, by Horner's rule. */
  horner(polynomial: Vector<E>, points: Vector<E>): Vector<E> {
    const { field } = this;
    const values = this.zeros(points.length);
    for (let k = polynomial.length - 1; k >= 0; k--) {
      spend(points.length);
      for (let i = 0; i < points.length; i++)
        values[i] = field.add(field.mul(values[i], points[i]), polynomial[k]);
    }
    return values;
  }

  /** The product of x - r over the roots r, in quadratic time. */
  fromRoots(roots: Vector<E>): Vector<E> {
    const { field } = this;
    const { length } = roots;
    const product = this.zeros(length + 1);
    product[length] = field.one;
    for (let k = 0; k < length; k++) {
      spend(k);
      for (let i = length - k - 1; i < length; i++)
        product[i] = field.sub(product[i], field.mul(roots[k], product[i + 1]));
    }
    return product;
  }

  /** Row j of the result is `weights[j]` times the quotient of a non-zero f by x - `roots[j]`. The divisions run in lockstep. */
  linearQuotients(f: Vector<E>, roots: Vector<E>, weights: Vector<E>): Vector<E> {
    const [length, count] = [f.length - 1, roots.length];
    const rows = this.zeros(length * count);
    for (let k = length - 1, row = this.zeros(count); k >= 0; k--) {
      row = this.mul(row, roots);
      this.axpy(row, 0, f[k + 1], weights);
      this.copy(rows, k * count, row);
    }
    return this.transpose(rows, length, count);
  }

  /** The product of two polynomials: `a.length + b.length - 1` coefficients, or none if either has none. */
  convolve(a: Vector<E>, b: Vector<E>): Vector<E> {
    const result = this.zeros(a.length === 0 || b.length === 0 ? 0 : a.length + b.length - 1);
    for (let i = 0; i < a.length; i++) this.axpy(result, i, a[i], b);
    return result;
  }

  /** The product of two matrices of polynomials, with trimmed entries. Fast fields transform each entry once. */
  convolveMatrices(a: readonly Vector<E>[][], b: readonly Vector<E>[][]): Vector<E>[][] {
    return a.map((row) =>
      b[0].map((_, column) => {
        const products = row.map((entry, k) => this.convolve(entry, b[k][column]));
        const sum = this.zeros(Math.max(...products.map((product) => product.length)));
        for (const product of products) this.axpy(sum, 0, this.field.one, product);
        return this.trim(sum);
      }),
    );
  }

  /** Schoolbook division of trimmed polynomials by a non-zero `b`: the trimmed quotient and remainder. */
  longDivide(a: Vector<E>, b: Vector<E>): [Vector<E>, Vector<E>] {
    const { field } = this;
    const degree = b.length - 1;
    const rest = this.slice(a);
    const quotient = this.zeros(Math.max(a.length - degree, 0));
    const inverse = field.inv(b[degree]);
    for (let i = quotient.length - 1; i >= 0; i--) {
      quotient[i] = field.mul(rest[i + degree], inverse);
      this.axpy(rest, i, field.neg(quotient[i]), b);
    }
    return [quotient, this.trim(rest)];
  }

  /**
   * Starts a run of arithmetic modulo a polynomial f of degree n ≥ 1, if the field has a quicker way than products
   * and quotients of vectors.
   *
   * @param _negated - The polynomial -f.
   * @param _reciprocal - The quotient of x^(2n - 1) by f.
   */
  residues(_negated: Vector<E>, _reciprocal: Vector<E>): Residues<E> | undefined {
    return undefined;
  }

  /**
   * Euclid's algorithm on trimmed polynomials, until the second remainder has at most `length`
   * coefficients. Remainders are not rescaled. The matrix has its first `columns` columns: 0, 1 or 2.
   */
  euclid(a: Vector<E>, b: Vector<E>, length: number, columns: number): EuclidState<E> {
    const [zero, one] = [this.zeros(0), this.from([this.field.one])];
    let [upper, lower] = [[one, zero].slice(0, columns), [zero, one].slice(0, columns)];
    let [previous, current] = [a, b];
    while (current.length > length) {
      const [quotient, remainder] = this.longDivide(previous, current);
      const step = [[one, this.scale(quotient, this.field.neg(this.field.one))]];
      [upper, lower] = [lower, this.convolveMatrices(step, [upper, lower])[0]];
      [previous, current] = [current, remainder];
    }
    return { remainders: [previous, current], matrix: [upper, lower] };
  }
}
