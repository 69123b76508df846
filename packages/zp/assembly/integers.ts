/** Integers in two's complement, as words of 32 bits with the lowest first. */
import { account } from './host';

const LOW: u64 = 0xffff_ffff;

/** Writes `count` integers of `words` words each as "0x" and their hexadecimal digits. */
export function spellIntegers(out: usize, integers: usize, words: i32, count: i32): void {
  const digits = i8x16(48, 49, 50, 51, 52, 53, 54, 55, 56, 57, 97, 98, 99, 100, 101, 102);
  for (let i = 0; i < count; i++, integers += 4 * words) {
    store<u16>(out, 0x7830);
    out += 2;
    for (let at = integers + 4 * words - 8; at >= integers; at -= 8, out += 16) {
      const bytes = v128.load64_zero(at);
      const highs = i8x16.shr_u(bytes, 4);
      const lows = v128.and(bytes, i8x16.splat(15));
      const nibbles = i8x16.shuffle(highs, lows, 7, 23, 6, 22, 5, 21, 4, 20, 3, 19, 2, 18, 1, 17, 0, 16);
      v128.store(out, i8x16.swizzle(digits, nibbles));
    }
  }
}

/**
 * Moves `count` integers, times a sign, from slots of `from` words to slots of `to` words. In one long integer a
 * negative slot borrows 1 from the next. `packing` takes that away, and otherwise it is given back.
 */
export function moveSlots(
  out: usize,
  to: i32,
  source: usize,
  from: i32,
  count: i32,
  sign: i32,
  packing: bool,
): void {
  const flip = sign >> 1;
  let borrowed: i64 = 0;
  for (let i = 0; i < count; i++, out += 4 * to, source += 4 * from) {
    account(to);
    const extension = load<i32>(source + 4 * from - 4) >> 31;
    let carry = i64(0 - flip) + (packing ? -borrowed : sign * borrowed);
    for (let j = 0; j < to; j++) {
      carry += i64(u32((j < from ? load<i32>(source + 4 * j) : extension) ^ flip));
      store<i32>(out + 4 * j, i32(carry));
      carry >>= 32;
    }
    borrowed = packing ? load<u32>(out + 4 * to - 4) >> 31 : 0 - extension;
  }
}

/**
 * Adds up `count` integers at steps of 64 bits, modulo 2^(64·count). Each is a column of five digits in the mixed
 * radix of `primes`, and the rows of digits lie `step` bytes apart.
 */
export function carryDigits(out: usize, digits: usize, step: i32, primes: usize, count: i32): void {
  let first: u64 = 0;
  let second: u64 = 0;
  let third: u64 = 0;
  for (let i = 0; i < count; i++, digits += 4, out += 8) {
    let a = u64(load<u32>(digits + 4 * step));
    let b: u64 = 0;
    let c: u64 = 0;
    let d: u64 = 0;
    let e: u64 = 0;
    for (let row = 3; row >= 0; row--) {
      const p = u64(load<u32>(primes + 4 * row));
      a = (a & LOW) * p + u64(load<u32>(digits + row * step));
      b = (b & LOW) * p + (a >> 32);
      c = (c & LOW) * p + (b >> 32);
      d = (d & LOW) * p + (c >> 32);
      e = d >> 32;
    }
    first += a & LOW;
    second += (b & LOW) + (first >> 32);
    store<u64>(out, (first & LOW) | (second << 32));
    first = third + (c & LOW) + (second >> 32);
    second = d & LOW;
    third = e;
  }
}

/**
 * Makes `columns` integers of `words` words from `count` rows of signed digits in the mixed radix of `primes`, by
 * Horner's rule. There are at least as many words as rows.
 */
export function joinDigits(
  out: usize,
  words: i32,
  digits: usize,
  primes: usize,
  count: i32,
  columns: i32,
): void {
  for (let i = 0; i < columns; i++, out += 4 * words, digits += 4) {
    account(count * count);
    let top = i64(load<i32>(digits + 4 * (count - 1) * columns));
    let end = out;
    for (let row = count - 2; row >= 0; row--, end += 4) {
      const p = i64(load<i32>(primes + 4 * row));
      let carry = i64(load<i32>(digits + 4 * row * columns));
      for (let at = out; at < end; at += 4) {
        carry += i64(load<u32>(at)) * p;
        store<i32>(at, i32(carry));
        carry >>= 32;
      }
      carry += top * p;
      store<i32>(end, i32(carry));
      top = carry >> 32;
    }
    for (; end < out + 4 * words; end += 4, top >>= 32) store<i32>(end, i32(top));
  }
}
