/** Arithmetic on four residues of a prime below 2^31. `p` holds it four times, and `inverse` 1/p twice. */

/** Adding it to a double below 2^51 leaves the nearest integer in the low bits. */
export const ROUNDER: f64 = 6_755_399_441_055_744.0;

/** The integer nearest to a double below 2^51. */
export function roundToWord(value: f64): i64 {
  return reinterpret<i64>(value + ROUNDER) - reinterpret<i64>(ROUNDER);
}

/** The most products in a sum that {@link reduce} takes. Its quotient is then off by under 1/2 + 1/4. */
export const MOST_PRODUCTS = 1024;

/** From [0, 2p) to [0, p). */
export function fold(a: v128, p: v128): v128 {
  return i32x4.min_u(a, i32x4.sub(a, p));
}

export function add(a: v128, b: v128, p: v128): v128 {
  return fold(i32x4.add(a, b), p);
}

/** Needs only that a - b lies in (-p, p) modulo 2^32. */
export function sub(a: v128, b: v128, p: v128): v128 {
  const difference = i32x4.sub(a, b);
  return i32x4.min_u(difference, i32x4.add(difference, p));
}

export function halve(a: v128, p: v128): v128 {
  return i32x4.shr_u(i32x4.add(a, v128.and(p, i32x4.shr_s(i32x4.shl(a, 31), 31))), 1);
}

/** Lanes 0 and 1 as doubles. */
export function front(a: v128): v128 {
  return f64x2.convert_low_i32x4_s(a);
}

/** Lanes 2 and 3 as doubles. */
export function back(a: v128): v128 {
  return front(v128.shuffle<i32>(a, a, 2, 3, 2, 3));
}

/** The low 32 bits of the integers nearest to four doubles. */
export function round(first: v128, second: v128): v128 {
  const rounder = f64x2.splat(ROUNDER);
  return v128.shuffle<i32>(f64x2.add(first, rounder), f64x2.add(second, rounder), 0, 2, 4, 6);
}

export function addExact(sum: v128, a: v128, b: v128): v128 {
  return i32x4.add(sum, i32x4.mul(a, b));
}

export function addRough(sum: v128, a: v128, b: v128): v128 {
  return f64x2.add(sum, f64x2.mul(a, b));
}

/**
 * The residues of four integers that are known exactly modulo 2^32 and roughly as doubles. The doubles
 * give the quotients, and the low bits then give the remainders. So a sum of products needs no carries.
 */
export function reduce(exact: v128, first: v128, second: v128, p: v128, inverse: v128): v128 {
  return sub(exact, i32x4.mul(round(f64x2.mul(first, inverse), f64x2.mul(second, inverse)), p), p);
}

export function mul(a: v128, b: v128, p: v128, inverse: v128): v128 {
  return reduce(i32x4.mul(a, b), f64x2.mul(front(a), front(b)), f64x2.mul(back(a), back(b)), p, inverse);
}

/** ⌊w·2^32/p⌋ or one less, for {@link mulShoup}. */
export function shoupQuotient(w: v128, inverse: v128): v128 {
  const scale = f64x2.mul(inverse, f64x2.splat(4_294_967_295.99));
  return round(f64x2.floor(f64x2.mul(front(w), scale)), f64x2.floor(f64x2.mul(back(w), scale)));
}

/** The high halves of four unsigned products. */
export function mulHigh(a: v128, b: v128): v128 {
  return v128.shuffle<i32>(i64x2.extmul_low_i32x4_u(a, b), i64x2.extmul_high_i32x4_u(a, b), 1, 3, 5, 7);
}

/** The residues of unsigned integers, given ⌊(2^32 - 1)/p⌋ (Barrett 1986). */
export function remainder(a: v128, p: v128, reciprocal: v128): v128 {
  return fold(i32x4.sub(a, i32x4.mul(mulHigh(a, reciprocal), p)), p);
}

/** All ones in the first `count` lanes. */
export function firstLanes(count: i32): v128 {
  return i32x4.lt_s(i32x4(0, 1, 2, 3), i32x4.splat(count));
}

/** Stores no more than `count` lanes. */
export function storeLanes(at: usize, lanes: v128, count: i32): void {
  if (count < 4) lanes = v128.bitselect(lanes, v128.load(at), firstLanes(count));
  v128.store(at, lanes);
}

/** Shoup's product of any a < 2^31 and a residue w whose quotient is known. */
export function mulShoup(a: v128, w: v128, quotient: v128, p: v128): v128 {
  return fold(i32x4.sub(i32x4.mul(a, w), i32x4.mul(mulHigh(a, quotient), p)), p);
}
