/** Bigints to and from the memory of the kernels, as words of 64 bits in two's complement with the lowest first. */
import { spend } from '../control/control.js';
import type { Workspace } from '../vectors/workspace.js';
import type { Integer } from './integers.js';

/** Up to this many words, shifting out one at a time beats halving. */
const SHIFTED_WORDS = 16;

/** Up to this many, joining by shifts beats parsing hexadecimal digits: 94 ns against 153 at 4, and 505 against 365 at 16. */
const JOINED_WORDS = 7;

/** The digits that are decoded at once. */
const TEXT_BYTES = 32_768;

let decoder: TextDecoder | undefined;

/** Writes one integer as `size` words. */
export function splitWords(value: bigint, words: BigInt64Array, at: number, size: number): void {
  if (size > SHIFTED_WORDS) {
    const half = size >> 1;
    splitWords(BigInt.asIntN(64 * half, value), words, at, half);
    splitWords(value >> BigInt(64 * half), words, at + half, size - half);
    return;
  }
  words[at] = value;
  for (let i = 1, rest = value; i < size; i++) {
    rest >>= 64n;
    words[at + i] = rest;
  }
}

/** The address of some integers, each as `size` words. */
export function putIntegers(space: Workspace, integers: ArrayLike<Integer>, size: number): number {
  const count = integers.length;
  const address = space.reserveBytes(8 * size * count);
  const words = space.signedWords;
  for (let i = 0, at = address >> 3; i < count; i++, at += size) {
    spend(30 * size);
    splitWords(BigInt(integers[i]), words, at, size);
  }
  return address;
}

/** Puts the `count` integers of `size` words at an address into `out`, from `at` on. */
export function readIntegers(
  space: Workspace,
  address: number,
  size: number,
  count: number,
  out: Integer[],
  at = 0,
): void {
  const [length, step] = [16 * size + 2, Math.ceil(TEXT_BYTES / (16 * size))];
  for (let done = 0; done < count; done += step) {
    const [first, taken] = [address + 8 * size * done, Math.min(step, count - done)];
    spend(30 * size * taken);
    const text = size > JOINED_WORDS ? spell(space, first, size, taken) : '';
    for (let i = 0, word = first >> 3; i < taken; i++, word += size) {
      const used = usedWords(space.ints, word, size);
      if (used <= JOINED_WORDS) out[at + done + i] = join(space, word, used);
      else out[at + done + i] = BigInt.asIntN(64 * used, BigInt(text.slice(i * length, (i + 1) * length)));
    }
  }
}

/** The words of an integer, without those that only repeat its sign. */
function usedWords(halves: Int32Array, first: number, size: number): number {
  let top = 2 * (first + size - 1);
  while (top > 2 * first && halves[top] === halves[top + 1] && halves[top] === halves[top - 1] >> 31)
    top -= 2;
  return top / 2 - first + 1;
}

function join({ ints, signedWords, words }: Workspace, first: number, size: number): Integer {
  if (size === 1) {
    const rough = ints[2 * first + 1] * 2 ** 32 + (ints[2 * first] >>> 0);
    if (Number.isSafeInteger(rough)) return rough;
  }
  let value = signedWords[first + size - 1];
  for (let j = first + size - 2; j >= first; j--) value = (value << 64n) + words[j];
  return value;
}

/** Each integer as "0x" and its hexadecimal digits. */
function spell(space: Workspace, address: number, size: number, count: number): string {
  const bytes = (16 * size + 2) * count;
  const digits = space.reserveBytes(bytes);
  space.kernels.spellIntegers(digits, address, 2 * size, count);
  space.free(digits);
  decoder ??= new TextDecoder();
  return decoder.decode(new Uint8Array(space.ints.buffer, digits, bytes));
}
