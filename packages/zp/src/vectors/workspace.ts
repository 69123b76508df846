/** The WebAssembly kernels, and the memory in which they work. */
import { requireWithin, spend } from '../control/control.js';
import { LimitError } from '../control/errors.js';
import type { Scalar, Vector } from '../fields/ring.js';
import { KERNELS_TEXT, type Kernels } from '../generated/kernels.js';
import { KEPT_WORKSPACE_BYTES, SHORT_COPY } from '../thresholds.js';
import { compile } from './compile.js';
import { int32Storage, type Storage } from './storage.js';

const PAGE_BYTES = 65_536;
/** Addresses stay positive as 32-bit integers. */
const MOST_BYTES = 0x7fff_0000;
/** Kernels may run this far past the end of a vector. */
const SPARE_BYTES = 32;

/** As the kernels' map of the memory has it. */
const OWNER = 0;

/** A polynomial in a workspace. */
export interface Span {
  readonly address: number;
  readonly length: number;
}

/** `null` where kernels cannot run. */
let compiled: WebAssembly.Module | null | undefined;
let idle: Workspace | undefined;

/** Whether kernels can run here. The first call compiles them. */
export function hasKernels(): boolean {
  if (compiled === undefined) {
    try {
      compiled = compile(KERNELS_TEXT);
      idle = new Workspace();
    } catch {
      compiled = null;
    }
  }
  return compiled !== null;
}

/**
 * An empty workspace for residues of `cell` bytes, the caller's alone until it calls `release`. So a progress
 * callback may compute while a kernel waits, and a workspace that an exception leaves behind is garbage.
 */
export function acquireWorkspace<E extends Scalar>(cell: 4 | 8, storage: Storage<E>): Workspace<E> {
  hasKernels();
  const space = idle ?? new Workspace();
  idle = undefined;
  space.reset(cell, storage);
  return space as Workspace<E>;
}

/** An instance of the kernels, with a stack of vectors in its memory. Addresses are in bytes. */
export class Workspace<E extends Scalar = Scalar> {
  readonly kernels: Kernels;
  /** The bytes in a residue. */
  cell = 4;
  /** Views of the memory. They are replaced when it grows. */
  ints!: Int32Array;
  words!: BigUint64Array;
  signedWords!: BigInt64Array;
  doubles!: Float64Array;
  #buffer!: ArrayBuffer;
  /** The view whose entries are residues. */
  #cells!: Int32Array;
  #storage!: Storage<E>;
  /** The addresses of the tables that lie below the stack and last from call to call. */
  #residents = new WeakMap<readonly Int32Array[], number>();
  readonly #start: number;
  #bottom: number;
  #top = 0;
  #capacity = 0;

  constructor() {
    const instance = new WebAssembly.Instance(compiled as WebAssembly.Module, { host: { spend } });
    this.kernels = instance.exports as unknown as Kernels;
    this.#start = this.kernels.HEAP.value + SPARE_BYTES;
    this.#bottom = this.#start;
    this.#makeViews();
  }

  reset(cell: number, storage: Storage<E>): void {
    this.cell = cell;
    this.#storage = storage;
    this.#cells = cell === 4 ? this.ints : (this.words as Vector as Int32Array);
    this.#top = this.#bottom;
  }

  /** Marks the field that the kernels have just been set to. They clear the mark when they change it. */
  set owner(mark: number) {
    this.ints[OWNER] = mark;
  }

  get owner(): number {
    return this.ints[OWNER];
  }

  /** Memory cannot shrink, so a workspace that has grown large is dropped. */
  release(): void {
    if (this.#capacity <= KEPT_WORKSPACE_BYTES) idle = this;
  }

  reserveBytes(bytes: number): number {
    const address = this.#top;
    if (address + bytes + 2 * SPARE_BYTES > this.#capacity) this.#grow(address + bytes + 2 * SPARE_BYTES);
    this.#top = (address + bytes + SPARE_BYTES + 15) & -16;
    return address;
  }

  /** Room whose first bytes are zero. */
  reserveEmpty(bytes: number, zeros = 16): number {
    const address = this.reserveBytes(bytes);
    this.kernels.clear(address, zeros);
    return address;
  }

  /** Gives back everything from an address on. */
  free(address: number): void {
    this.#top = address;
  }

  /** Room for `count` residues, with whatever was there before. */
  reserve(count: number): number {
    return this.reserveBytes(count * this.cell);
  }

  reserveZeros(count: number): number {
    return this.reserveEmpty(count * this.cell, count * this.cell);
  }

  /** The address of a copy of a range. */
  put(v: Vector<E>, from = 0, count: number = v.length): number {
    const address = this.reserveBytes(count * this.cell);
    this.write(address, v, from, count);
    return address;
  }

  putScalar(value: E): number {
    const address = this.reserve(1);
    this.setScalar(address, value);
    return address;
  }

  setScalar(address: number, value: E): void {
    this.#cells[(address / this.cell) | 0] = value as number;
  }

  putInts(values: Int32Array): number {
    const address = this.reserveBytes(4 * values.length);
    this.ints.set(values, address >> 2);
    return address;
  }

  /** The address of tables that are copied in only once, end to end. The stack must be empty. */
  resident(tables: readonly Int32Array[]): number {
    const known = this.#residents.get(tables);
    if (known !== undefined) return known;
    const bytes = tables.reduce((sum, table) => sum + table.byteLength, 0);
    if (this.#top + bytes > KEPT_WORKSPACE_BYTES / 2) {
      this.#residents = new WeakMap();
      this.owner = 0;
      this.#top = this.#start;
    }
    const address = this.reserveBytes(bytes);
    let at = address >> 2;
    for (const table of tables) {
      this.ints.set(table, at);
      at += table.length;
    }
    this.#residents.set(tables, address);
    this.#bottom = this.#top;
    return address;
  }

  write(address: number, v: Vector<E>, from: number, count: number): void {
    const source = v as Vector as Int32Array;
    this.#cells.set(
      count === v.length ? source : source.subarray(from, from + count),
      (address / this.cell) | 0,
    );
  }

  writeDoubles(address: number, values: Float64Array): void {
    this.doubles.set(values, address >> 3);
  }

  read(target: Vector<E>, at: number, address: number, count: number): void {
    // A view from the constructor is quicker than one from `subarray`.
    if (this.cell === 8)
      (target as Vector as BigUint64Array).set(new BigUint64Array(this.#buffer, address, count), at);
    else if (count <= SHORT_COPY)
      int32Storage.copy(target as Vector<number>, at, this.ints, address >> 2, count);
    else (target as Vector as Int32Array).set(new Int32Array(this.#buffer, address, count), at);
  }

  /** A new vector with the residues at an address. */
  take(address: number, count: number): Vector<E> {
    spend(count + 16);
    const result = this.#storage.zeros(count);
    this.read(result, 0, address, count);
    return result;
  }

  takeTrimmed(address: number, count: number): Vector<E> {
    const first = address >> 2;
    let end = first + ((count * this.cell) >> 2);
    while (end > first && this.ints[end - 1] === 0) end--;
    return this.take(address, Math.ceil((4 * (end - first)) / this.cell));
  }

  /** Takes the last result, and releases the workspace. */
  finish(address: number, count: number): Vector<E> {
    const result = this.take(address, count);
    this.release();
    return result;
  }

  #grow(needed: number): void {
    requireWithin('memory', needed, 'the working memory in bytes');
    const wanted = Math.max(needed, Math.min(1.25 * this.#capacity, MOST_BYTES));
    try {
      if (needed > MOST_BYTES) throw new RangeError();
      this.kernels.memory.grow(Math.ceil((wanted - this.#capacity) / PAGE_BYTES));
    } catch {
      throw new LimitError('memory', `WebAssembly cannot provide ${needed} bytes of working memory`);
    }
    this.#makeViews();
  }

  #makeViews(): void {
    const { buffer } = this.kernels.memory;
    this.#buffer = buffer;
    this.#capacity = buffer.byteLength;
    this.ints = new Int32Array(buffer);
    this.words = new BigUint64Array(buffer);
    this.signedWords = new BigInt64Array(buffer);
    this.doubles = new Float64Array(buffer);
    this.#cells = this.cell === 4 ? this.ints : (this.words as Vector as Int32Array);
  }
}
