/** Where vectors live. */
import { requireWithin } from '../control/control.js';
import type { Scalar, Vector } from '../fields/ring.js';
import { SHORT_COPY } from '../thresholds.js';

/** Allocates and copies the vectors of one element type. */
export interface Storage<E extends Scalar> {
  zeros(length: number): Vector<E>;
  copy(target: Vector<E>, at: number, source: Vector<E>, from: number, count: number): void;
}

const SLAB_BYTES = 65_536;

let slab: ArrayBuffer;
let slabUsed = SLAB_BYTES;

/** The offset of fresh bytes in the slab, which may be a new one afterwards. */
function takeFromSlab(bytes: number): number {
  if (slabUsed + bytes >= SLAB_BYTES) {
    slab = new ArrayBuffer(SLAB_BYTES);
    slabUsed = 0;
  }
  const at = slabUsed;
  slabUsed += (bytes + 7) & -8;
  return at;
}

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
  const at = takeFromSlab(bytes);
  return new Int32Array(slab, at, length);
}

/** The same bytes as words of 32 bits. Moving those makes no bigints. */
export function halves({ buffer, byteOffset, length }: Float64Array | BigUint64Array): Int32Array {
  return new Int32Array(buffer, byteOffset, 2 * length);
}

export const int32Storage: Storage<number> = {
  zeros: int32s,
  copy(target: Int32Array, at: number, source: Int32Array, from: number, count: number): void {
    if (count === source.length && count > 0) target.set(source, at);
    else if (count > SHORT_COPY) target.set(source.subarray(from, from + count), at);
    else for (let i = 0; i < count; i++) target[at + i] = source[from + i];
  },
};

const uint64Storage: Storage<bigint> = {
  zeros(length: number): BigUint64Array {
    if (8 * length > SLAB_BYTES / 4) {
      requireWithin('memory', 8 * length, 'the size of a table in bytes');
      return new BigUint64Array(length);
    }
    const at = takeFromSlab(8 * length);
    return new BigUint64Array(slab, at, length);
  },
  copy(target: BigUint64Array, at: number, source: BigUint64Array, from: number, count: number): void {
    // A loop would make a bigint of each element, until it is optimised.
    target.set(count === source.length ? source : source.subarray(from, from + count), count > 0 ? at : 0);
  },
};

/** A pointer and the smallest bigint that it can point to. */
const BOXED_BYTES = 32;

const arrayStorage: Storage<bigint> = {
  zeros(length: number): bigint[] {
    requireWithin('memory', BOXED_BYTES * length, 'the size of a table in bytes');
    return new Array<bigint>(length).fill(0n);
  },
  copy(target: bigint[], at: number, source: bigint[], from: number, count: number): void {
    for (let i = 0; i < count; i++) target[at + i] = source[from + i];
  },
};

/** The storage for a field of this many elements. */
export function storageFor<E extends Scalar>(order: bigint): Storage<E> {
  const storage: Storage<Scalar> =
    order <= 0x8000_0000n ? int32Storage : order <= 1n << 64n ? uint64Storage : arrayStorage;
  return storage as Storage<E>;
}
