/** Where vectors live. */
import { requireWithin } from './control.js';
import type { Scalar, Vector } from './ring.js';

/** Allocates and copies the vectors of one element type. */
export interface Storage<E extends Scalar> {
  zeros(length: number): Vector<E>;
  copy(target: Vector<E>, at: number, source: Vector<E>, from: number, count: number): void;
}

const SLAB_BYTES = 65_536;
const SHORT_COPY = 48;

let slab = new ArrayBuffer(0);
let slabUsed = 0;

/**
 * A zeroed `Int32Array`. Short ones share a buffer, since a buffer costs ten times as much to make as
 * a view. So never transfer or reinterpret the `buffer` of one.
 */
export function int32s(length: number): Int32Array {
  const bytes = 4 * length;
  if (bytes > SLAB_BYTES / 4) {
    requireWithin('memory', bytes, 'the size of a table in bytes');
    return new Int32Array(length);
  }
  if (slabUsed + bytes > slab.byteLength) {
    slab = new ArrayBuffer(SLAB_BYTES);
    slabUsed = 0;
  }
  slabUsed += bytes;
  return new Int32Array(slab, slabUsed - bytes, length);
}

export const int32Storage: Storage<number> = {
  zeros: int32s,
  copy(target: Int32Array, at: number, source: Int32Array, from: number, count: number): void {
    if (count > SHORT_COPY) target.set(source.subarray(from, from + count), at);
    else for (let i = 0; i < count; i++) target[at + i] = source[from + i];
  },
};
