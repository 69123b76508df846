/** Common memory through which bytes reach a thread that is blocked, and so cannot take messages. */
import { spend } from '@poly/zp/internal';
import { WAKE_MILLISECONDS } from './thresholds.js';

/** The header holds the length of the letter, or this while there is none. */
const EMPTY = -1;
const HEADER_BYTES = 8;

export function emptyMailbox(capacity: number, old?: SharedArrayBuffer): SharedArrayBuffer {
  const fits = old && old.byteLength >= HEADER_BYTES + capacity;
  const mailbox = fits ? old : new SharedArrayBuffer(HEADER_BYTES + 2 * capacity);
  Atomics.store(headerOf(mailbox), 0, EMPTY);
  return mailbox;
}

/** Wakes the reader. If the letter does not fit, the reader learns only its length, and the result is false. */
export function deliver(mailbox: SharedArrayBuffer, letter: Uint8Array): boolean {
  const fits = HEADER_BYTES + letter.length <= mailbox.byteLength;
  if (fits) new Uint8Array(mailbox, HEADER_BYTES).set(letter);
  Atomics.store(headerOf(mailbox), 0, letter.length);
  Atomics.notify(headerOf(mailbox), 0);
  return fits;
}

/** Blocks for a letter, or for the length of one that does not fit. Progress reports go on meanwhile. */
export function receive(mailbox: SharedArrayBuffer): Uint8Array | number {
  const header = headerOf(mailbox);
  while (Atomics.load(header, 0) === EMPTY) {
    Atomics.wait(header, 0, EMPTY, WAKE_MILLISECONDS);
    spend(Number.MAX_SAFE_INTEGER);
  }
  const length = Atomics.load(header, 0);
  return HEADER_BYTES + length > mailbox.byteLength
    ? length
    : new Uint8Array(mailbox, HEADER_BYTES, length).slice();
}

function headerOf(mailbox: SharedArrayBuffer): Int32Array {
  return new Int32Array(mailbox, 0, 1);
}
