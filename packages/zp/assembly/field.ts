/** The field that the kernels work in, and its scalars: a prime below 2^31, a wide one, or an extension. */
import * as digits from './digits';
import { account, OWNER, SCALARS } from './host';
import { ROUNDER } from './lanes';
import * as tables from './tables';
import * as words from './words';

/** The characteristic. */
export let modulus: u64 = 0;
/** Whether an element takes a word of 64 bits. */
export let wide = false;
/** The bytes in an element. */
export let cell: i32 = 4;
/** Whether the field is an extension, and whether that has tables. */
export let extended = false;
export let tabled = false;
/** Whether the last small prime is below 2^15. */
export let halved = false;
let smallPrime = 0;
let reciprocal: f64 = 0;
let barrett = 0;
let period: u64 = 0;
/** In GF(2^k): k, and x^k reduced. */
let binaryDegree = 0;
let binaryTail: u64 = 0;

function use(p: u64, bytes: i32, extension: bool): void {
  store<i32>(OWNER, 0);
  modulus = p;
  cell = bytes;
  wide = bytes === 8;
  extended = extension;
  tabled = false;
}

export function useSmallPrime(p: i32): void {
  use(p, 4, false);
  if (p === smallPrime) return;
  smallPrime = p;
  reciprocal = 1.0 / f64(p);
  barrett = i32(u32(0xffff_ffff) / u32(p));
  halved = p < 32_768;
}

export function useWordPrime(p: u64, scaledReciprocal: u64): void {
  use(p, 8, false);
  words.prepare(p, scaledReciprocal);
}

/**
 * @param description - As `digits.prepare` takes it.
 * @param logarithms - The address of the field's tables, or 0.
 */
export function useExtension(description: usize, logarithms: usize): void {
  const degree = load<i32>(description, 4);
  use(load<u32>(description), load<i32>(description, 12), true);
  digits.prepare(description);
  period = load<u64>(description, 16);
  binaryDegree = degree;
  binaryTail = load<u64>(description, 24);
  tabled = logarithms !== 0;
  if (tabled) tables.prepare(logarithms, i32(period) + 1, i32(modulus), degree);
}

export function barrettLanes(): v128 {
  return i32x4.splat(barrett);
}

export function modulusLanes(): v128 {
  return i32x4.splat(i32(modulus));
}

export function inverseLanes(): v128 {
  return f64x2.splat(reciprocal);
}

export function get(vector: usize, index: i32): u64 {
  return wide ? load<u64>(vector + 8 * index) : u64(load<u32>(vector + 4 * index));
}

export function set(vector: usize, index: i32, value: u64): void {
  if (wide) store<u64>(vector + 8 * index, value);
  else store<u32>(vector + 4 * index, u32(value));
}

/**
 * In an extension, `out = a·b + addend` for `count` elements. `a` is one element if its step is 0, and an
 * address of 0 stands for no addend. The output may be any of the inputs.
 */
export function mulAdd(out: usize, a: usize, aStep: i32, b: usize, addend: usize, count: i32): void {
  if (tabled) tables.mulAdd(out, a, aStep, b, addend, count);
  else if (modulus === 2) mulAddBinary(out, a, aStep, b, addend, count);
  else digits.mulAdd(out, a, aStep, b, addend, count);
}

/** Horner's rule on the bits of `a`, for two elements at once. The sums lie at the top of their lanes. */
function mulAddBinary(out: usize, a: usize, aStep: i32, b: usize, addend: usize, count: i32): void {
  const gap = 64 - binaryDegree;
  const zero = i64x2.splat(0);
  const tail = i64x2.splat(binaryTail << gap);
  const scalar = get(a, 0);
  const bits = aStep === 0 ? 64 - i32(clz(scalar)) : binaryDegree;
  for (let i = 0; i < count; i += 2) {
    account(bits);
    const y = i64x2.shl(pair(b + i * cell), gap);
    let x = i64x2.shl(aStep === 0 ? i64x2.splat(scalar) : pair(a + i * cell), 64 - bits);
    let sum = zero;
    for (let bit = 0; bit < bits; bit++, x = i64x2.add(x, x)) {
      const doubled = v128.xor(i64x2.add(sum, sum), v128.and(y, i64x2.lt_s(x, zero)));
      sum = v128.xor(doubled, v128.and(tail, i64x2.lt_s(sum, zero)));
    }
    sum = v128.xor(i64x2.shr_u(sum, gap), addend === 0 ? zero : pair(addend + i * cell));
    set(out, i, i64x2.extract_lane(sum, 0));
    if (i + 1 < count) set(out, i + 1, i64x2.extract_lane(sum, 1));
  }
}

function pair(at: usize): v128 {
  return wide ? v128.load(at) : v128.load32x2_u(at);
}

/** In an extension, the sum of `start` and `count` elements. */
export function total(start: u64, source: usize, count: i32): u64 {
  if (modulus !== 2) return digits.total(start, source, count);
  for (let i = 0; i < count; i++) start ^= get(source, i);
  return start;
}

/** In an extension, a·b + c. */
function mulAddScalars(a: u64, b: u64, c: u64): u64 {
  store<u64>(SCALARS, a);
  store<u64>(SCALARS + 32, b);
  store<u64>(SCALARS + 64, c);
  mulAdd(SCALARS, SCALARS, cell, SCALARS + 32, SCALARS + 64, 1);
  return load<u64>(SCALARS);
}

/** For a prime field. */
export function plus(a: u64, b: u64): u64 {
  return words.add(a, b, modulus);
}

export function minus(a: u64, b: u64): u64 {
  if (tabled && a === 0) return u64(tables.mul(i32(modulus) - 1, i32(b)));
  return extended ? mulAddScalars(modulus - 1, b, a) : words.sub(a, b, modulus);
}

/** One lane of `lanes.reduce`. */
export function reduceSmall(exact: i32, rough: f64): u64 {
  const rest = exact - i32(reinterpret<i64>(rough * reciprocal + ROUNDER)) * i32(modulus);
  return u64(u32(rest + ((rest >> 31) & i32(modulus))));
}

export function times(a: u64, b: u64): u64 {
  if (tabled) return u64(tables.mul(i32(a), i32(b)));
  if (extended) return mulAddScalars(a, b, 0);
  return wide ? words.mul(a, b) : reduceSmall(i32(a) * i32(b), f64(i32(a)) * f64(i32(b)));
}

/** The inverse of a non-zero element: a power in an extension, and otherwise by Euclid's algorithm. */
export function inverseOf(a: u64): u64 {
  if (tabled) return u64(tables.inv(i32(a)));
  if (a === 1) return 1;
  if (extended) {
    let power = a;
    for (let bit = 62 - i32(clz(period - 1)); bit >= 0; bit--) {
      power = mulAddScalars(power, power, 0);
      if (((period - 1) >> bit) & 1) power = mulAddScalars(power, a, 0);
    }
    return power;
  }
  let previous = modulus;
  let previousCofactor: i64 = 0;
  let cofactor: i64 = 1;
  while (a > 1) {
    const quotient = previous / a;
    const remainder = previous - quotient * a;
    const next = previousCofactor - i64(quotient) * cofactor;
    previous = a;
    previousCofactor = cofactor;
    a = remainder;
    cofactor = next;
  }
  return words.lift(u64(cofactor), cofactor < 0, modulus);
}

/** Zeroes whole registers. Up to a few hundred bytes a loop beats the call behind `memory.fill`. */
export function clear(at: usize, bytes: i32): void {
  if (bytes > 512) memory.fill(at, 0, (bytes + 15) & -16);
  else for (let i = 0; i < bytes; i += 16) v128.store(at + i, i32x4.splat(0));
}

/** Copies whole registers. */
export function copy(out: usize, source: usize, bytes: i32): void {
  for (let i = 0; i < bytes; i += 16) v128.store(out + i, v128.load(source + i));
}
