/** To and from the primes that carry the transforms of other fields. */
import { clear, inverseLanes, modulusLanes } from './field';
import { account } from './host';
import { addRough, back, fold, front, reduce } from './lanes';
import * as words from './words';

/**
 * Reduces `count` integers of `cell` bytes each by the small prime in use, and fills up `size` registers with
 * zeros. Integers of four bytes must be below twice the prime.
 */
export function toResidues(out: usize, source: usize, cell: i32, count: i32, size: i32): void {
  const p = modulusLanes();
  if (cell === 4) {
    for (let i = 0; i < 4 * count; i += 16) v128.store(out + i, fold(v128.load(source + i), p));
  } else {
    const inverse = inverseLanes();
    const radix = f64x2.splat(4_294_967_296.0);
    for (let i = 0; i < 4 * count; i += 16) {
      const x = v128.load(source + 2 * i);
      const y = v128.load(source + 2 * i, 16);
      const low = v128.shuffle<i32>(x, y, 0, 2, 4, 6);
      const high = v128.shuffle<i32>(x, y, 1, 3, 5, 7);
      const half = i32x4.shr_u(low, 1);
      const first = addRough(f64x2.add(front(half), front(half)), front(high), radix);
      const second = addRough(f64x2.add(back(half), back(half)), back(high), radix);
      v128.store(out + i, reduce(low, first, second, p, inverse));
    }
  }
  clear(out + 4 * count, 16 * size - 4 * count);
}

/** `combineRows` for a word prime: the weights and results are words, and the few rows are below 2^31. */
export function combineDigits(
  out: usize,
  weights: usize,
  rows: usize,
  step: i32,
  count: i32,
  columns: i32,
): void {
  for (let i = 0; i < columns; i++) {
    let lows: u64 = 0;
    let middles: u64 = 0;
    let highs: u64 = 0;
    for (let k = 0, at = rows + 4 * i; k < count; k++, at += step) {
      const digit = u64(load<u32>(at));
      const low = digit * u64(load<u32>(weights + 8 * k));
      const middle = digit * u64(load<u32>(weights + 8 * k, 4)) + (low >> 32);
      lows += u64(u32(low));
      middles += u64(u32(middle));
      highs += middle >> 32;
    }
    store<u64>(out + 8 * i, words.reduceColumns(highs, middles, lows));
    if ((i & 4095) === 4095) account(100_000);
  }
}
