/** The quadratic algorithms on polynomials, for a field that has kernels. */
import { spend } from '../control/control.js';
import { DivisionByZeroError } from '../control/errors.js';
import type { Scalar, Vector } from '../fields/ring.js';
import { HORNER_FEW_POINTS } from '../thresholds.js';
import { KernelVectors } from './kernel-vectors.js';
import type { EuclidState } from './vectors.js';
import type { Workspace } from './workspace.js';

/** The bytes of a slot of the `euclid` kernel before its coefficients. The first four hold their number. */
export const SLOT_HEADER = 16;

export abstract class KernelPolynomials<E extends Scalar> extends KernelVectors<E> {
  /** The schoolbook product of two polynomials that are not empty. */
  protected schoolbook(a: Vector<E>, b: Vector<E>): Vector<E> {
    const space = this.open();
    const length = a.length + b.length - 1;
    const out = space.reserveZeros(length);
    space.kernels.addProduct(out, space.put(a), a.length, space.put(b), b.length, length);
    return space.finish(out, length);
  }

  override horner(polynomial: Vector<E>, points: Vector<E>): Vector<E> {
    const { length } = polynomial;
    // Horner's rule at a few points is one long chain of dependent products.
    if (points.length < HORNER_FEW_POINTS && length > 64) {
      return this.from(Array.from(points, (point) => this.dot(polynomial, this.powers(point, length))));
    }
    const space = this.open();
    const out = space.reserve(points.length);
    space.kernels.horner(out, space.put(polynomial), length, space.put(points), points.length);
    return space.finish(out, points.length);
  }

  override fromRoots(roots: Vector<E>): Vector<E> {
    const space = this.open();
    const { kernels, cell } = space;
    const count = roots.length;
    const negated = space.reserveZeros(count);
    kernels.sub(negated, negated, space.put(roots), count);
    let known = space.reserveZeros(count + 9);
    let next = space.reserveZeros(count + 9);
    space.setScalar(known, this.field.one);
    spend(count * count);
    for (let k = 0; k < count; k++) {
      kernels.clear(next, cell);
      kernels.copy(next + cell, known, (k + 1) * cell);
      kernels.scaleBy(next, known, negated + k * cell, k + 1, true);
      const spare = known;
      known = next;
      next = spare;
    }
    return space.finish(known, count + 1);
  }

  override linearQuotients(f: Vector<E>, roots: Vector<E>, weights: Vector<E>): Vector<E> {
    const space = this.open();
    const { kernels, cell } = space;
    const count = roots.length;
    const length = f.length - 1;
    // Kernels run on past the end of a row.
    const stride = (count + 8) * cell;
    const coefficients = space.put(f);
    const points = space.put(roots);
    const scales = space.put(weights);
    const rows = space.reserveEmpty((length + 1) * stride, (length + 1) * stride);
    for (let k = length - 1, row = rows + k * stride; k >= 0; k--, row -= stride) {
      spend(2 * count);
      kernels.mul(row, row + stride, points, count);
      kernels.scaleBy(row, scales, coefficients + (k + 1) * cell, count, true);
    }
    const out = space.reserve(length * count);
    kernels.transpose(out, rows, length, count, stride, cell);
    return space.finish(out, length * count);
  }

  override longDivide(a: Vector<E>, b: Vector<E>): [Vector<E>, Vector<E>] {
    if (!b[b.length - 1]) throw new DivisionByZeroError();
    const length = a.length - b.length + 1;
    if (length <= 0) return [this.zeros(0), this.trim(this.slice(a))];
    const space = this.open();
    const quotient = space.reserve(length);
    const rest = space.put(a);
    space.kernels.longDivide(quotient, rest, a.length, space.put(b), b.length, space.reserve(b.length));
    const remainder = space.takeTrimmed(rest, b.length - 1);
    return [space.finish(quotient, length), remainder];
  }

  override euclid(a: Vector<E>, b: Vector<E>, length: number, columns: number): EuclidState<E> {
    const space = this.open();
    const slot = (Math.max(a.length, b.length) * space.cell + 79) & -16;
    const rowBytes = (1 + columns) * slot;
    const rows = space.reserveBytes(2 * rowBytes);
    const stop = Math.min(Math.max(length, 0), b.length);
    const first = space.kernels.euclid(
      rows,
      slot,
      columns,
      space.put(a),
      a.length,
      space.put(b),
      b.length,
      stop,
    );
    const upper = rows + first * rowBytes;
    const lower = rows + (1 - first) * rowBytes;
    const state: EuclidState<E> = {
      remainders: [takeSlot(space, upper), takeSlot(space, lower)],
      matrix: [[], []],
    };
    for (let offset = slot; offset < rowBytes; offset += slot) {
      state.matrix[0].push(takeSlot(space, upper + offset));
      state.matrix[1].push(takeSlot(space, lower + offset));
    }
    space.release();
    return state;
  }
}

function takeSlot<E extends Scalar>(space: Workspace<E>, slot: number): Vector<E> {
  return space.take(slot + SLOT_HEADER, space.ints[slot >> 2]);
}
