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
export function putIntegers(
  space: Workspace,
  integers: ArrayLike<Integer>,
  size: number,
  from = 0,
  count: number = integers.length,
): number {
  const address = space.reserveBytes(8 * size * count);
  const words = space.signedWords;
  for (let i = 0, at = address >> 3; i < count; i++, at += size) {
    spend(30 * size);
    splitWords(BigInt(integers[from + i]), words, at, size);
  }
  return address;
}

/** Puts the `count` integers of `size` words at an address into `out`, from `at` on. */
export function readIntegers(
  space: Workspace,
  address: number,
  size: number,
  count: number,
  out: bigint[],
  at = 0,
): void {
  const step = Math.ceil(TEXT_BYTES / (16 * size));
  for (let done = 0; done < count; done += step) {
    spend(30 * size * step);
    (size > JOINED_WORDS ? parse : join)(
      space,
      address + 8 * size * done,
      size,
      Math.min(step, count - done),
      out,
      at + done,
    );
  }
}

function join(
  { signedWords, words }: Workspace,
  address: number,
  size: number,
  count: number,
  out: bigint[],
  at: number,
): void {
  for (let i = 0, first = address >> 3; i < count; i++, first += size) {
    let value = signedWords[first + size - 1];
    for (let j = first + size - 2; j >= first; j--) value = (value << 64n) + words[j];
    out[at + i] = value;
  }
}

function parse(
  space: Workspace,
  address: number,
  size: number,
  count: number,
  out: bigint[],
  at: number,
): void {
  const length = 16 * size + 2;
  const digits = space.reserveBytes(length * count);
  space.kernels.spellIntegers(digits, address, 2 * size, count);
  decoder ??= new TextDecoder();
  const text = decoder.decode(new Uint8Array(space.ints.buffer, digits, length * count));
  space.free(digits);
  for (let i = 0; i < count; i++)
    out[at + i] = BigInt.asIntN(64 * size, BigInt(text.slice(i * length, (i + 1) * length)));
}
