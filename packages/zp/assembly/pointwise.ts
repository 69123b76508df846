/** Operations on each of `count` residues. The output may be one of the inputs, unless it says otherwise. */
import {
  cell,
  clear,
  copy,
  extended,
  get,
  inverseLanes,
  inverseOf,
  modulus,
  modulusLanes,
  mulAdd,
  plus,
  set,
  times,
  wide,
} from './field';
import { account, SCALARS, SCRATCH } from './host';
import * as lanes from './lanes';
import * as words from './words';

/** In an extension, `out = factor · x + addend`. */
function addMultiple(out: usize, factor: u64, x: usize, addend: usize, count: i32): void {
  store<u64>(SCALARS, factor);
  mulAdd(out, SCALARS, 0, x, addend, count);
}

export function add(out: usize, a: usize, b: usize, count: i32): void {
  if (extended) {
    addMultiple(out, 1, b, a, count);
    return;
  }
  const p = modulusLanes();
  if (wide) {
    for (let i = 0; i < 8 * count; i += 8)
      store<u64>(out + i, words.add(load<u64>(a + i), load<u64>(b + i), modulus));
    return;
  }
  for (let i = 0; i < 4 * count; i += 16)
    v128.store(out + i, lanes.add(v128.load(a + i), v128.load(b + i), p));
}

export function sub(out: usize, a: usize, b: usize, count: i32): void {
  if (extended) {
    addMultiple(out, modulus - 1, b, a, count);
    return;
  }
  const p = modulusLanes();
  if (wide) {
    for (let i = 0; i < 8 * count; i += 8)
      store<u64>(out + i, words.sub(load<u64>(a + i), load<u64>(b + i), modulus));
    return;
  }
  for (let i = 0; i < 4 * count; i += 16)
    v128.store(out + i, lanes.sub(v128.load(a + i), v128.load(b + i), p));
}

export function mul(out: usize, a: usize, b: usize, count: i32): void {
  if (extended) {
    mulAdd(out, a, cell, b, 0, count);
    return;
  }
  if (wide) {
    for (let i = 0; i < 8 * count; i += 8) store<u64>(out + i, words.mul(load<u64>(a + i), load<u64>(b + i)));
    return;
  }
  const p = modulusLanes();
  const inverse = inverseLanes();
  for (let i = 0; i < 4 * count; i += 16) {
    v128.store(out + i, lanes.mul(v128.load(a + i), v128.load(b + i), p, inverse));
  }
}

/** `out = factor · x`, or with `adding`, `out += factor · x`. */
export function scale(out: usize, x: usize, factor: u64, count: i32, adding: bool): void {
  if (extended) {
    addMultiple(out, factor, x, adding ? out : 0, count);
    return;
  }
  if (wide) {
    const p = modulus;
    const quotient = words.shoupQuotient(factor);
    for (let i = 0; i < 8 * count; i += 8) {
      const product = words.mulShoup(load<u64>(x + i), factor, quotient, p);
      if (adding) store<u64>(out + i, words.add(load<u64>(out + i), product, p));
      else store<u64>(out + i, product);
    }
    return;
  }
  const p = modulusLanes();
  const w = i32x4.splat(i32(factor));
  const quotient = lanes.shoupQuotient(w, inverseLanes());
  for (let i = 0; i < 4 * count; i += 16) {
    const product = lanes.mulShoup(v128.load(x + i), w, quotient, p);
    if (adding) v128.store(out + i, lanes.add(v128.load(out + i), product, p));
    else v128.store(out + i, product);
  }
}

/** The multipliers' quotients for Shoup's product. */
export function shoupQuotients(out: usize, w: usize, count: i32): void {
  if (wide) {
    for (let i = 0; i < 8 * count; i += 8) store<u64>(out + i, words.shoupQuotient(load<u64>(w + i)));
    return;
  }
  const inverse = inverseLanes();
  for (let i = 0; i < 4 * count; i += 16) v128.store(out + i, lanes.shoupQuotient(v128.load(w + i), inverse));
}

/** `out[i] = table[indices[i]]`, or zero for a negative index. The cell before the table is overwritten. */
export function gather(out: usize, table: usize, indices: usize, count: i32): void {
  set(table, -1, 0);
  if (wide) {
    for (let i = 0; i < count; i++)
      store<u64>(out + 8 * i, load<u64>(table + 8 * max(load<i32>(indices + 4 * i), -1)));
    return;
  }
  for (let i = 0; i < 4 * count; i += 4)
    store<u32>(out + i, load<u32>(table + 4 * max(load<i32>(indices + i), -1)));
}

/** Adds each value to the sum at its index. */
export function addAt(sums: usize, values: usize, indices: usize, count: i32): void {
  for (let i = 0; i < count; i++) {
    const index = load<i32>(indices + 4 * i);
    if (extended) add(sums + index * cell, values + i * cell, sums + index * cell, 1);
    else set(sums, index, plus(get(sums, index), get(values, i)));
  }
}

/**
 * Adds the terms from `from` up to `to` to the sums of their segments, in a prime field. They stand in `values` from
 * entry 1 on. It takes differences of running sums, so that no branch depends on a segment's length, and returns
 * the segment of the last term.
 */
export function addSegments(sums: usize, values: usize, from: i32, to: i32, ends: usize, segment: i32): i32 {
  let running: u64 = 0;
  set(values, 0, 0);
  for (let i = 1; i <= to - from; i++) {
    running = plus(running, get(values, i));
    set(values, i, running);
  }
  for (let before: u64 = 0, end = from; end < to; segment++) {
    end = min(load<i32>(ends + 4 * segment), to);
    const through = get(values, end - from);
    set(sums, segment, plus(get(sums, segment), words.sub(through, before, modulus)));
    before = through;
  }
  return segment - 1;
}

/** Powers with an exponent of at least 1. `out` is not `x`. */
export function pow(out: usize, x: usize, exponent: f64, count: i32): void {
  const bits = u64(exponent);
  copy(out, x, count * cell);
  for (let bit = 62 - i32(clz(bits)); bit >= 0; bit--) {
    account(count);
    mul(out, out, out, count);
    if ((bits >> bit) & 1) mul(out, out, x, count);
  }
}

/** 1, base, base², … */
export function powers(out: usize, base: u64, count: i32): void {
  set(out, 0, 1);
  for (let known = 1; known < count; known *= 2) {
    scale(out + known * cell, out, base, min(known, count - known), false);
    base = times(base, base);
  }
}

/**
 * Inverts in place, from the inverses of the products of one half with the other. It uses the
 * 2·count + 256 cells from `x` on, and returns whether every residue was non-zero.
 */
export function invert(x: usize, count: i32): bool {
  if (count <= 4) return invertFew(x, count);
  const half = ((count + 7) >> 3) << 2;
  for (let i = count; i < 2 * half; i++) set(x, i, 1);
  const upper = x + half * cell;
  const products = upper + half * cell;
  mul(products, x, upper, half);
  if (!invert(products, half)) return false;
  mul(x, x, products, half);
  mul(products, upper, products, half);
  copy(upper, x, half * cell);
  copy(x, products, half * cell);
  return true;
}

/** Montgomery's trick. */
function invertFew(x: usize, count: i32): bool {
  let product: u64 = 1;
  for (let i = 0; i < count; i++) {
    set(SCRATCH, i, product);
    product = times(product, get(x, i));
  }
  if (product === 0) return false;
  for (let i = count - 1, inverse = inverseOf(product); i >= 0; i--) {
    const value = get(x, i);
    set(x, i, times(inverse, get(SCRATCH, i)));
    inverse = times(inverse, value);
  }
  return true;
}

const HORNER_BLOCK = 1024;

/** The values of a polynomial of `length` coefficients at `count` points. `out` is no input. */
export function horner(out: usize, polynomial: usize, length: i32, points: usize, count: i32): void {
  clear(out, count * cell);
  for (let first = 0; first < count; first += HORNER_BLOCK) {
    const block = min(HORNER_BLOCK, count - first);
    if (!extended) shoupQuotients(SCRATCH, points + first * cell, block);
    for (let k = length - 1; k >= 0; k--) {
      account(block);
      hornerStep(out + first * cell, points + first * cell, get(polynomial, k), block);
    }
  }
}

function hornerStep(values: usize, points: usize, coefficient: u64, count: i32): void {
  if (extended) {
    for (let i = 0; i < count; i++) set(SCRATCH, i, coefficient);
    mulAdd(values, values, cell, points, SCRATCH, count);
    return;
  }
  if (wide) {
    const p = modulus;
    for (let i = 0; i < 8 * count; i += 8) {
      const product = words.mulShoup(load<u64>(values + i), load<u64>(points + i), load<u64>(i, SCRATCH), p);
      store<u64>(values + i, words.add(product, coefficient, p));
    }
    return;
  }
  const p = modulusLanes();
  const term = i32x4.splat(i32(coefficient));
  for (let i = 0; i < 4 * count; i += 16) {
    const product = lanes.mulShoup(v128.load(values + i), v128.load(points + i), v128.load(i, SCRATCH), p);
    v128.store(values + i, lanes.add(product, term, p));
  }
}

/** The residues of doubles that are safe integers. */
export function fromDoubles(out: usize, doubles: usize, count: i32): void {
  if (wide) {
    for (let i = 0; i < 8 * count; i += 8) {
      const value = load<f64>(doubles + i);
      const size = u64(i64(abs(value)));
      const rest = size < modulus ? size : size % modulus;
      store<u64>(out + i, value < 0 ? words.sub(0, rest, modulus) : rest);
    }
    return;
  }
  const p = modulusLanes();
  const inverse = inverseLanes();
  // Taking x = high·2^24 + low to high·(2^24 mod p) + low keeps the quotient of even a tiny prime small.
  const down = f64x2.splat(1.0 / f64(1 << 24));
  const up = f64x2.splat(-f64(1 << 24));
  const radix = i32x4.splat((1 << 24) % i32(modulus));
  for (let i = 0; i < 4 * count; i += 16) {
    const x = v128.load(doubles + 2 * i);
    const y = v128.load(doubles + 2 * i, 16);
    const xHigh = f64x2.trunc(f64x2.mul(x, down));
    const yHigh = f64x2.trunc(f64x2.mul(y, down));
    const xLow = lanes.addRough(x, xHigh, up);
    const yLow = lanes.addRough(y, yHigh, up);
    const exact = lanes.addExact(lanes.round(xLow, yLow), lanes.round(xHigh, yHigh), radix);
    const first = lanes.addRough(xLow, xHigh, lanes.front(radix));
    v128.store(
      out + i,
      lanes.reduce(exact, first, lanes.addRough(yLow, yHigh, lanes.front(radix)), p, inverse),
    );
  }
}
