/** The vector operations of a field that has kernels, each a copy in, a kernel and a copy out. */
import { spend } from '../control/control.js';
import type { Field } from '../fields/field.js';
import type { Scalar, Vector } from '../fields/ring.js';
import { KEPT_WORKSPACE_BYTES, KERNEL_CHUNK, KERNEL_LEAST_LENGTH, KERNEL_TABLE } from '../thresholds.js';
import { halves, int32Storage, type Storage, storageFor } from './storage.js';
import { Vectors } from './vectors.js';
import { acquireWorkspace, type Workspace } from './workspace.js';

let fields = 0;

export abstract class KernelVectors<E extends Scalar> extends Vectors<E> {
  readonly #storage: Storage<E>;
  readonly #cell: 4 | 8;
  /** Past 2^31 fields it equals nothing that a workspace can store, which only costs time. */
  readonly #mark = ++fields;

  constructor(field: Field<E>) {
    const storage = storageFor<E>(field.order);
    super(field, storage);
    this.#storage = storage;
    this.#cell = typeof field.zero === 'number' ? 4 : 8;
  }

  /** Makes the kernels compute in this field. */
  protected abstract select(space: Workspace<E>): void;

  open(): Workspace<E> {
    const space = acquireWorkspace(this.#cell, this.#storage);
    if (space.owner !== this.#mark) {
      this.select(space);
      space.owner = this.#mark;
    }
    return space;
  }

  /** Runs `step` on one chunk after another, so that operands stay in the cache. It fills `out` from `count` inputs. */
  protected inChunks(
    space: Workspace<E>,
    length: number,
    step: (out: number, spare: number, from: number, count: number) => void,
  ): Vector<E> {
    const result = this.zeros(length);
    const out = space.reserve(KERNEL_CHUNK);
    const spare = space.reserveBytes(8 * KERNEL_CHUNK);
    for (let from = 0; from < length; from += KERNEL_CHUNK) {
      const count = Math.min(KERNEL_CHUNK, length - from);
      spend(count);
      step(out, spare, from, count);
      space.read(result, from, out, count);
    }
    space.release();
    return result;
  }

  #pointwise(name: 'add' | 'sub' | 'mul', a: Vector<E>, b: Vector<E>): Vector<E> {
    const space = this.open();
    const { kernels } = space;
    const kernel = name === 'mul' ? kernels.mul : name === 'add' ? kernels.add : kernels.sub;
    if (a.length <= KERNEL_CHUNK) {
      const out = space.put(a);
      kernel(out, out, space.put(b, 0, a.length), a.length);
      return space.finish(out, a.length);
    }
    return this.inChunks(space, a.length, (out, spare, from, count) => {
      space.write(out, a, from, count);
      space.write(spare, b, from, count);
      kernel(out, out, spare, count);
    });
  }

  override from(elements: ArrayLike<E>): Vector<E> {
    if (elements.length < KERNEL_LEAST_LENGTH) return super.from(elements);
    const result = this.zeros(elements.length);
    (result as Vector as Int32Array).set(elements as ArrayLike<number>);
    return result;
  }

  override view(v: Vector<E>, from: number, to: number = v.length): Vector<E> {
    return (v as Vector as Int32Array).subarray(from, to) as Vector as Vector<E>;
  }

  /** The inverse of a non-zero element. */
  invertOne(value: E): E {
    const space = this.open();
    const at = space.putScalar(value);
    space.kernels.invertScalar(at);
    return space.finish(at, 1)[0];
  }

  override gather(v: Vector<E>, indices: Int32Array): Vector<E> {
    if (indices.length < 2 * KERNEL_LEAST_LENGTH || v.length > Math.min(8 * indices.length, KERNEL_TABLE))
      return this.#gatherInPlace(v, indices);
    const space = this.open();
    const table = space.put(v);
    return this.inChunks(space, indices.length, (out, positions, from, count) => {
      int32Storage.copy(space.ints, positions >> 2, indices, from, count);
      space.kernels.gather(out, table, positions, count);
    });
  }

  #gatherInPlace(v: Vector<E>, indices: Int32Array): Vector<E> {
    if (!(v instanceof BigUint64Array)) return super.gather(v, indices);
    const result = this.zeros(indices.length);
    const [from, to] = [halves(v), halves(result as Vector as BigUint64Array)];
    for (let i = 0; i < indices.length; i++) {
      if (indices[i] < 0) continue;
      to[2 * i] = from[2 * indices[i]];
      to[2 * i + 1] = from[2 * indices[i] + 1];
    }
    return result;
  }

  override transpose(matrix: Vector<E>, rows: number, columns: number, width = 1): Vector<E> {
    const length = rows * columns * width;
    if (length < KERNEL_LEAST_LENGTH || length > Math.min(matrix.length, KEPT_WORKSPACE_BYTES / 16))
      return super.transpose(matrix, rows, columns, width);
    const space = this.open();
    const out = space.reserve(length);
    const bytes = width * space.cell;
    space.kernels.transpose(out, space.put(matrix, 0, length), rows, columns, columns * bytes, bytes);
    return space.finish(out, length);
  }

  override add(a: Vector<E>, b: Vector<E>): Vector<E> {
    return this.#pointwise('add', a, b);
  }

  override sub(a: Vector<E>, b: Vector<E>): Vector<E> {
    return this.#pointwise('sub', a, b);
  }

  override mul(a: Vector<E>, b: Vector<E>): Vector<E> {
    return this.#pointwise('mul', a, b);
  }

  override mulGathered(a: Vector<E>, table: Vector<E>, indices: Int32Array): Vector<E> {
    if (table.length > 4 * a.length) return super.mulGathered(a, table, indices);
    const space = this.open();
    const [entries, positions] = [space.put(table), space.reserveBytes(4 * KERNEL_CHUNK)];
    return this.inChunks(space, a.length, (out, spare, from, count) => {
      int32Storage.copy(space.ints, positions >> 2, indices, from, count);
      space.kernels.gather(spare, entries, positions, count);
      space.write(out, a, from, count);
      space.kernels.mul(out, out, spare, count);
    });
  }

  override scale(v: Vector<E>, factor: E): Vector<E> {
    const space = this.open();
    const scalar = space.putScalar(factor);
    return this.inChunks(space, v.length, (out, _, from, count) => {
      space.write(out, v, from, count);
      space.kernels.scaleBy(out, out, scalar, count, false);
    });
  }

  override axpy(y: Vector<E>, at: number, a: E, x: Vector<E>, from = 0, count: number = x.length): void {
    const space = this.open();
    const scalar = space.putScalar(a);
    const out = space.reserve(KERNEL_CHUNK);
    const spare = space.reserve(KERNEL_CHUNK);
    for (let done = 0; done < count; done += KERNEL_CHUNK) {
      const chunk = Math.min(KERNEL_CHUNK, count - done);
      spend(chunk);
      space.write(out, y, at + done, chunk);
      space.write(spare, x, from + done, chunk);
      space.kernels.scaleBy(out, spare, scalar, chunk, true);
      space.read(y, at + done, out, chunk);
    }
    space.release();
  }

  override powers(base: E, count: number): Vector<E> {
    const space = this.open();
    const out = space.reserve(count);
    space.kernels.powersOf(out, space.putScalar(base), count);
    return space.finish(out, count);
  }

  override pow(v: Vector<E>, exponent: number): Vector<E> {
    const space = this.open();
    return this.inChunks(space, v.length, (out, spare, from, count) => {
      space.write(spare, v, from, count);
      space.kernels.pow(out, spare, exponent, count);
    });
  }

  override invert(v: Vector<E>): Vector<E> | undefined {
    const space = this.open();
    const tree = space.reserve(2 * KERNEL_CHUNK + 256);
    const result = this.zeros(v.length);
    let invertible = true;
    for (let from = 0; from < v.length && invertible; from += KERNEL_CHUNK) {
      const count = Math.min(KERNEL_CHUNK, v.length - from);
      spend(3 * count);
      space.write(tree, v, from, count);
      invertible = space.kernels.invert(tree, count);
      space.read(result, from, tree, count);
    }
    space.release();
    return invertible ? result : undefined;
  }

  override sumsAt(v: Vector<E>, indices: Int32Array, length: number): Vector<E> {
    if (2 * v.length < Math.max(KERNEL_LEAST_LENGTH, length / 8)) return super.sumsAt(v, indices, length);
    const space = this.open();
    const sums = space.reserveZeros(length);
    const [values, positions] = [space.reserve(KERNEL_CHUNK), space.reserveBytes(4 * KERNEL_CHUNK)];
    for (let from = 0; from < v.length; from += KERNEL_CHUNK) {
      const count = Math.min(KERNEL_CHUNK, v.length - from);
      spend(count);
      space.write(values, v, from, count);
      int32Storage.copy(space.ints, positions >> 2, indices, from, count);
      space.kernels.addAt(sums, values, positions, count);
    }
    return space.finish(sums, length);
  }

  override segmentSums(v: Vector<E>, ends: Int32Array): Vector<E> {
    return this.powerSums(v, v, ends, 1);
  }

  override powerSums(coefficients: Vector<E>, ratios: Vector<E>, ends: Int32Array, count: number): Vector<E> {
    const segments = ends.length;
    if (segments === 0 || count === 0) return this.zeros(0);
    const space = this.open();
    const { kernels } = space;
    const out = space.reserve(segments * count);
    const padded = (count + 3) & -4;
    const sums = space.reserveZeros(segments * padded);
    const bounds = space.putInts(ends);
    const terms = ends[segments - 1];
    const [left, right] = [space.reserve(KERNEL_CHUNK), space.reserve(KERNEL_CHUNK)];
    for (let from = 0, segment = 0; from < terms; from += KERNEL_CHUNK) {
      const chunk = Math.min(KERNEL_CHUNK, terms - from);
      space.write(left, coefficients, from, chunk);
      space.write(right, ratios, from, chunk);
      segment = kernels.addPowerSums(sums, left, right, from, from + chunk, bounds, segment, count);
    }
    kernels.transpose(out, sums, segments, count, padded * space.cell, space.cell);
    return space.finish(out, segments * count);
  }

  override matmul(
    a: Vector<E>,
    b: Vector<E>,
    rows: number,
    inner: number,
    columns: number,
    batch = 1,
  ): Vector<E> {
    const result = this.zeros(batch * rows * columns);
    if (result.length === 0 || inner === 0) return result;
    const aSize = rows * inner;
    const bSize = inner * columns;
    const outSize = rows * columns;
    const group = Math.min(Math.ceil((3 * KERNEL_CHUNK) / (aSize + bSize + outSize)), batch);
    const space = this.open();
    const left = space.reserve(group * aSize);
    const right = space.reserve(group * bSize);
    const out = space.reserve(group * outSize);
    for (let first = 0; first < batch; first += group) {
      const count = Math.min(group, batch - first);
      space.write(left, a, first * aSize, count * aSize);
      space.write(right, b, first * bSize, count * bSize);
      space.kernels.matmul(out, left, right, rows, inner, columns, count);
      space.read(result, first * outSize, out, count * outSize);
    }
    space.release();
    return result;
  }

  override convolveRows(
    a: Vector<E>,
    b: Vector<E>,
    width: number,
    order: number,
    from: number,
    to: number,
  ): Vector<E> {
    if (to <= from) return this.zeros(width);
    const space = this.open();
    const rising = space.put(a, from * width, (to - from) * width);
    const falling = space.put(b, (order - to + 1) * width, (to - from) * width);
    const out = space.reserve(width);
    space.kernels.convolveRows(out, rising, falling, width, to - from);
    return space.finish(out, width);
  }
}
