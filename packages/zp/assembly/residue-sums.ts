/**
 * Large integers as their residues modulo many primes of 23 bits, one in each lane. A residue is signed, so 2^18
 * products add up in 64 bits with no reduction, and the cost of a product is linear in its bits.
 */
import { account, STAGE } from './host';
import { ROUNDER } from './lanes';

/** The number of primes, and of the signed words in an integer. Both are multiples of 4. */
export let lanes = 0;
let words = 0;
/** For each prime: itself, its reciprocal, and the inverse of the product of the others, in 16 bytes. */
let primes: usize = 0;
/** The residues of 2^(32·j), in a row for each word j. */
let powers: usize = 0;
/** The words of the product of all primes but one, in a row for each, and then those of the whole product. */
let cofactors: usize = 0;

const WEIGHTS = STAGE;
const SUMS = STAGE + 8192;

export function useResidues(laneCount: i32, wordCount: i32, tables: usize): void {
  lanes = laneCount;
  words = wordCount;
  primes = tables;
  powers = primes + 16 * lanes;
  cofactors = powers + 4 * words * lanes;
}

/** `width` sums of 64 bits, each of the first `count` weights times a column of a table. */
function combine(table: usize, count: i32, width: i32): void {
  account(count * width);
  for (let column = 0; column < 4 * width; column += 16) {
    let front = i64x2.splat(0);
    let back = front;
    for (let i = 0, at = table + column; i < 4 * count; i += 4, at += 4 * width) {
      const weight = v128.load32_splat(i, WEIGHTS);
      const row = v128.load(at);
      front = i64x2.add(front, i64x2.extmul_low_i32x4_s(row, weight));
      back = i64x2.add(back, i64x2.extmul_high_i32x4_s(row, weight));
    }
    v128.store(2 * column, front, SUMS);
    v128.store(2 * column, back, SUMS + 16);
  }
}

function nearest(value: f64): i64 {
  return reinterpret<i64>(value + ROUNDER) - reinterpret<i64>(ROUNDER);
}

/** The residue of least magnitude in a lane. */
function reduce(value: i64, lane: i32): i64 {
  const prime = primes + 16 * lane;
  return value - nearest(f64(value) * load<f64>(prime, 8)) * load<i32>(prime);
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
    combine(powers, used, lanes);
    for (let lane = 0; lane < lanes; lane++)
      store<i32>(out + 4 * lane, i32(reduce(load<i64>(8 * lane, SUMS), lane)));
  }
}

export function addLaneProducts(sum: usize, a: usize, b: usize): void {
  for (let i = 0; i < 4 * lanes; i += 16, sum += 32) {
    const x = v128.load(a + i);
    const y = v128.load(b + i);
    v128.store(sum, i64x2.add(v128.load(sum), i64x2.extmul_low_i32x4_s(x, y)));
    v128.store(sum, i64x2.add(v128.load(sum, 16), i64x2.extmul_high_i32x4_s(x, y)), 16);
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
  store<i32>(4 * lanes, i32(nearest(-wraps)), WEIGHTS);
  combine(cofactors, lanes + 1, words);
  let carry: i64 = 0;
  for (let j = 0; j < words; j++) {
    carry += load<i64>(8 * j, SUMS);
    store<i32>(out + 4 * (index * words + j), i32(carry));
    carry >>= 32;
  }
}
