/**
 * Memory for temporary arrays. The first touch of a fresh page can cost more than all that a product does with
 * it, and the garbage collector hands pages back late. So temporaries lie on a stack that is kept. Where there is
 * WebAssembly, the stack is the memory of the compiled loops.
 */
import { compile, int32s, spend } from '@poly/zp/internal';
import { LOOPS_TEXT } from '../generated/loops.js';
import { SCRATCH_BYTES } from '../thresholds.js';

/** A compiled loop, which takes addresses for arrays. */
export type Loop = (...given: number[]) => number;

const PAGE_BYTES = 65_536;

let stack = new ArrayBuffer(0);
let stackWords = new Int32Array(0);
let used = 0;
let module: WebAssembly.Module | undefined;
let memory: WebAssembly.Memory | undefined;
let compiled: Record<string, Loop> | undefined;

/** It grows by need, since one large buffer would set off a full collection in the smallest program. */
function replaceStack(needed: number): void {
  const pages = Math.ceil(
    Math.min(Math.max(4 * needed, SCRATCH_BYTES.least), SCRATCH_BYTES.most) / PAGE_BYTES,
  );
  try {
    module ??= compile(LOOPS_TEXT);
    // Growing a memory would detach the arrays that are in use.
    memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    const { exports } = new WebAssembly.Instance(module, { env: { memory, spend } });
    [stack, compiled] = [memory.buffer, exports as Record<string, Loop>];
  } catch {
    [stack, memory, compiled] = [new ArrayBuffer(pages * PAGE_BYTES), undefined, undefined];
  }
  stackWords = new Int32Array(stack);
}

/** Whether so many more words fit, if need be on a new stack. */
function makeRoom(words: number): boolean {
  const end = used + 4 * words;
  if (end > stack.byteLength && end <= SCRATCH_BYTES.most) replaceStack(end);
  return end <= stack.byteLength;
}

function reserve(length: number): number {
  const address = used;
  used += (4 * length + 7) & -8;
  return address;
}

/** Runs `work`, and then takes back the arrays that it got from {@link scratch}. */
export function withScratch<T>(work: () => T): T {
  const before = used;
  try {
    return work();
  } finally {
    used = before;
  }
}

/** A zeroed array that must not outlive the innermost {@link withScratch}. Its bytes are aligned for doubles. */
export function scratch(length: number): Int32Array {
  return length >= 64 && makeRoom(length) ? stackView(reserve(length), length).fill(0) : int32s(length);
}

/** The same for doubles. */
export function scratchDoubles(length: number): Float64Array {
  const { buffer, byteOffset } = scratch(2 * length);
  return new Float64Array(buffer, byteOffset, length);
}

export function isOnStack(array: Int32Array): boolean {
  return array.buffer === stack;
}

/** The compiled loops, if their memory has room for so many more words. If not, it may have for the next call. */
export function compiledLoops(words: number): Record<string, Loop> | undefined {
  const before = stack;
  return makeRoom(words) && (stack === before || used === 0) ? compiled : undefined;
}

/** The memory of the stack, if it has room for so many more words. It may be a new one. */
export function stackMemory(words: number): WebAssembly.Memory | undefined {
  return makeRoom(words) ? memory : undefined;
}

/** The address of a copy on the stack, for which there must be room. */
export function pushWords(array: Int32Array): number {
  const address = reserve(array.length);
  stackWords.set(array, address >> 2);
  return address;
}

export function stackView(address: number, length: number): Int32Array {
  return new Int32Array(stack, address, length);
}
