/**
 * Large integers as their residues modulo many primes of 23 bits, one in each lane. A residue is signed, so 2^18
 * products add up in 64 bits with no reduction, and the cost of a product is linear in its bits.
 */
import { clear } from './field';
import { account, STAGE } from './host';
import { roundToWord } from './lanes';

/** The number of primes, and of the signed words in an integer. Both are multiples of 4. */
export let lanes = 0;
let words = 0;
/** For each prime: itself, the inverse of the product of the others, and its reciprocal, in 16 bytes. */
let primes: usize = 0;
/** The residues of 2^(32·j), in a row for each word j. */
let powers: usize = 0;
/** The words of the product of all primes but one, in a row for each, and then those of the whole product. */
let cofactors: usize = 0;

const WEIGHTS = STAGE;
const SUMS = STAGE + 32_768;
/** So many products of a word and a residue add up in 64 bits. */
const ROWS = 1000;

export function useResidues(laneCount: i32, wordCount: i32, tables: usize): void {
  lanes = laneCount;
  words = wordCount;
  primes = tables;
  powers = primes + 16 * lanes;
  cofactors = powers + 4 * words * lanes;
}

/** Adds to each of `width` sums a column of a table times the weights, from row `first` on and for at most ROWS rows. */
function combine(table: usize, first: i32, end: i32, width: i32): void {
  end = min(end, first + ROWS);
  account((end - first) * width);
  for (let column = 0; column < 4 * width; column += 16) {
    let front = v128.load(2 * column, SUMS);
    let back = v128.load(2 * column, SUMS + 16);
    for (let i = 4 * first, at = table + 4 * first * width + column; i < 4 * end; i += 4, at += 4 * width) {
      const weight = v128.load32_splat(i, WEIGHTS);
      const row = v128.load(at);
      front = i64x2.add(front, i64x2.extmul_low_i32x4_s(row, weight));
      back = i64x2.add(back, i64x2.extmul_high_i32x4_s(row, weight));
    }
    v128.store(2 * column, front, SUMS);
    v128.store(2 * column, back, SUMS + 16);
  }
}

/** The residue of least magnitude in a lane. */
function reduce(value: i64, lane: i32): i64 {
  const prime = primes + 16 * lane;
  return value - roundToWord(f64(value) * load<f64>(prime, 8)) * load<i32>(prime);
}

/** The residues of `count` integers of `size` words each. */
export function toLanes(out: usize, integers: usize, size: i32, count: i32): void {
  for (let i = 0; i < count; i++, out += 4 * lanes, integers += 4 * size) {
    let used = 0;
    for (let j = 0, carry = 0; j < size; j++) {
      const word = load<i32>(integers + 4 * j);
      store<i32>(4 * j, word + carry, WEIGHTS);
      if (word + carry !== 0) used = j + 1;
      carry = i32(u64(u32(word)) + u64(carry) >= 0x8000_0000);
    }
    clear(SUMS, 8 * lanes);
    for (let first = 0; first < used; first += ROWS) {
      combine(powers, first, used, lanes);
      for (let lane = 0; lane < lanes; lane++)
        store<i64>(8 * lane, reduce(load<i64>(8 * lane, SUMS), lane), SUMS);
    }
    narrow(out, lanes);
  }
}

/** Adds the product of one value with each of `count` others to the sum in that one's slot. */
export function addLaneProducts(sums: usize, value: usize, slots: usize, values: usize, count: i32): void {
  const bytes = 4 * lanes;
  account(lanes * count);
  for (let j = 0; j < count; j++) {
    let sum = sums + 2 * bytes * load<i32>(slots + 4 * j);
    for (let i = 0; i < bytes; i += 16, sum += 32, values += 16) {
      const x = v128.load(value + i);
      const y = v128.load(values);
      v128.store(sum, i64x2.add(v128.load(sum), i64x2.extmul_low_i32x4_s(x, y)));
      v128.store(sum, i64x2.add(v128.load(sum, 16), i64x2.extmul_high_i32x4_s(x, y)), 16);
    }
  }
}

export function isZeroInLanes(sum: usize): bool {
  for (let lane = 0; lane < lanes; lane++) if (reduce(load<i64>(sum + 8 * lane), lane) !== 0) return false;
  return true;
}

/** Writes the integer with the residues of a sum as entry `index`. It must be below a quarter of the primes' product. */
export function fromLanes(out: usize, index: i32, sum: usize): void {
  let wraps: f64 = 0;
  for (let lane = 0; lane < lanes; lane++) {
    const prime = primes + 16 * lane;
    const weight = reduce(reduce(load<i64>(sum + 8 * lane), lane) * load<i32>(prime, 4), lane);
    store<i32>(4 * lane, i32(weight), WEIGHTS);
    wraps += f64(weight) * load<f64>(prime, 8);
  }
  store<i32>(4 * lanes, i32(roundToWord(-wraps)), WEIGHTS);
  clear(SUMS, 8 * words);
  for (let first = 0; first <= lanes; first += ROWS) {
    combine(cofactors, first, lanes + 1, words);
    let carry: i64 = 0;
    for (let j = 0; j < words; j++) {
      carry += load<i64>(8 * j, SUMS);
      store<i64>(8 * j, carry & 0xffff_ffff, SUMS);
      carry >>= 32;
    }
  }
  narrow(out + 4 * index * words, words);
}

/** The low halves of the sums. */
function narrow(out: usize, count: i32): void {
  for (let i = 0; i < 4 * count; i += 16)
    v128.store(out + i, v128.shuffle<i32>(v128.load(2 * i, SUMS), v128.load(2 * i, SUMS + 16), 0, 2, 4, 6));
}
