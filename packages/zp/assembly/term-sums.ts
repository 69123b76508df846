/**
 * The inner loop of sparse multiplication and division: sums of products in an array of slots.
 *
 * A narrow sum is one 64-bit integer. A wide one is kept twice, as an integer that wraps and as a double
 * that rounds. The first gives its low 64 bits and the second the rest, as long as it is off by less than 2^63.
 * A modular one is an element of a word field or an extension. Terms come as a list of slots and a list of values. A value takes
 * 16 bytes: the coefficient modulo 2^64, and as a double. Larger sums and their values are residues in lanes.
 */
import { clear, extended, get, modulus, plus, set, times } from './field';
import { account, STAGE } from './host';
import { roundToWord } from './lanes';
import { scale } from './pointwise';
import * as residues from './residue-sums';
import * as words from './words';

const NARROW = 0;
const WIDE = 1;
const RESIDUES = 3;
/** The inner and the outer terms of a tile. The stage has room for an address from each of its products. */
const BLOCK = 256;
const TILE_ROWS = 126;
export const TWO_TO_64: f64 = 4294967296.0 * 4294967296.0;
const SAFE: i64 = 9007199254740991;

let sums: usize = 0;
/** Room for two vectors of {@link BLOCK} elements. */
let spare: usize = 0;
let kind = NARROW;
let sumBytes = 0;
export let valueBytes = 0;
/** Whether sums are taken in the field of the kernels, and 2^64 modulo its characteristic. */
export let reducing = false;
let radix: u64 = 0;
/** The slots in use, as a bitmap and a bitmap of its non-zero words, of which none lies above `top`. */
let bits: usize = 0;
let summary: usize = 0;
let top: i32 = -1;
/** The sum that was looked at last is `low + 2^64·high`. */
export let low: i64 = 0;
export let high: i64 = 0;
/** The sums that have been written as words. */
let spilled = 0;

/** Starts on zeroed memory. The kinds of sum are numbered narrow, wide, modular, residues. */
export function beginTermSums(
  sumsAt: usize,
  bitsAt: usize,
  summaryAt: usize,
  spareAt: usize,
  sumKind: i32,
  inField: bool,
): void {
  sums = sumsAt;
  bits = bitsAt;
  summary = summaryAt;
  spare = spareAt;
  kind = sumKind;
  sumBytes = kind === RESIDUES ? 8 * residues.lanes : kind === WIDE ? 16 : 8;
  valueBytes = kind === RESIDUES ? 4 * residues.lanes : 16;
  reducing = inField;
  if (inField) radix = (0 - modulus) % modulus;
  top = -1;
  spilled = 0;
}

/** Makes values of doubles, or of unsigned words. */
export function loadTermValues(out: usize, source: usize, count: i32, areWords: bool): void {
  for (let i = 0; i < count; i++, out += 16, source += 8) {
    const exact = areWords ? load<i64>(source) : i64(load<f64>(source));
    store<i64>(out, exact);
    store<f64>(out, f64(exact), 8);
  }
}

function mark(slot: i32, mask: i64): void {
  const word = bits + 8 * (slot >> 6);
  const group = summary + 8 * (slot >> 12);
  store<i64>(word, load<i64>(word) | mask);
  store<i64>(group, load<i64>(group) | (i64(1) << i64(slot >> 6)));
  top = max(top, slot >> 12);
}

/** Marks all slots below `end`, and up to 63 more. */
export function markSlots(end: i32): void {
  for (let slot = 0; slot < end; slot += 64) mark(slot, -1);
}

/** Adds the product of each outer and each inner term to the sum of their slots, and marks that if asked. */
export function addTermProducts(
  outerSlots: usize,
  outerValues: usize,
  outerCount: i32,
  slots: usize,
  values: usize,
  count: i32,
  marking: bool,
): void {
  for (let j = 0; j < count; j += BLOCK) {
    const columns = min(count - j, BLOCK);
    const from = slots + 4 * j;
    const to = from + 4 * columns;
    for (let i = 0; i < outerCount; i += TILE_ROWS) {
      const rows = min(outerCount - i, TILE_ROWS);
      const slot = outerSlots + 4 * i;
      const value = outerValues + valueBytes * i;
      const inner = values + valueBytes * j;
      let end = STAGE;
      account(rows * columns);
      if (kind === RESIDUES) addResidueTile(slot, value, rows, from, to, inner, marking);
      else if (kind > WIDE) addModularTile(slot, value, rows, from, to, inner, marking);
      else if (kind === WIDE && marking) end = addTile<v128, usize>(slot, value, rows, from, to, inner);
      else if (kind === WIDE) addTile<v128, void>(slot, value, rows, from, to, inner);
      else if (marking) end = addTile<u64, usize>(slot, value, rows, from, to, inner);
      else addTile<u64, void>(slot, value, rows, from, to, inner);
      for (let at = STAGE; at < end; at += 4) markSum(load<usize>(at));
    }
  }
}

function addressOf(slot: i32): usize {
  return sums + slot * sumBytes;
}

function markSum(at: usize): void {
  const slot = i32(at - sums) >> (kind === WIDE ? 4 : 3);
  mark(slot, i64(1) << i64(slot));
}

/**
 * Adds the products of some rows and the inner terms to sums that are as large as a `Sum`. Unless `Entry` is void,
 * it lists those that were zero on the stage, and returns the end of the list. Any other has its mark already.
 * Each case has its own copy of the loops, which have no register to spare.
 */
function addTile<Sum, Entry>(
  slot: usize,
  value: usize,
  rows: i32,
  from: usize,
  to: usize,
  values: usize,
): usize {
  const size = i32(sizeof<Sum>());
  const origin = sums;
  let list = STAGE;
  // Three rows share the loads of the inner terms. Those that lie far apart seldom wait for each other's sums.
  const apart = rows / 3;
  for (let i = 0; i < apart; i++) {
    const first = origin + size * load<i32>(slot + 4 * i);
    const second = origin + size * load<i32>(slot + 4 * (i + apart));
    const third = origin + size * load<i32>(slot + 4 * (i + 2 * apart));
    const a = load<u64>(value + 16 * i);
    const b = load<u64>(value + 16 * (i + apart));
    const c = load<u64>(value + 16 * (i + 2 * apart));
    const roughA = roughOf<Sum>(value + 16 * i);
    const roughB = roughOf<Sum>(value + 16 * (i + apart));
    const roughC = roughOf<Sum>(value + 16 * (i + 2 * apart));
    for (let j = from, inner = values; j < to; j += 4, inner += 16) {
      const at = size * load<i32>(j);
      const exact = load<u64>(inner);
      const rough = roughOf<Sum>(inner);
      list = addTo<Sum, Entry>(first + at, a * exact, roughA * rough, list);
      list = addTo<Sum, Entry>(second + at, b * exact, roughB * rough, list);
      list = addTo<Sum, Entry>(third + at, c * exact, roughC * rough, list);
    }
  }
  for (let i = 3 * apart; i < rows; i++) {
    const base = origin + size * load<i32>(slot + 4 * i);
    const exact = load<u64>(value + 16 * i);
    const rough = roughOf<Sum>(value + 16 * i);
    for (let j = from, inner = values; j < to; j += 4, inner += 16)
      list = addTo<Sum, Entry>(
        base + size * load<i32>(j),
        exact * load<u64>(inner),
        rough * roughOf<Sum>(inner),
        list,
      );
  }
  return list;
}

function roughOf<Sum>(value: usize): f64 {
  return sizeof<Sum>() > 8 ? load<f64>(value, 8) : 0;
}

function addTo<Sum, Entry>(at: usize, exact: u64, rough: f64, list: usize): usize {
  const before = load<u64>(at);
  store<u64>(at, before + exact);
  if (sizeof<Sum>() > 8) store<f64>(at, load<f64>(at, 8) + rough, 8);
  if (isVoid<Entry>()) return list;
  store<usize>(list, at);
  return list + 4 * usize(before === 0);
}

function addModularTile(
  slot: usize,
  value: usize,
  rows: i32,
  from: usize,
  to: usize,
  values: usize,
  marking: bool,
): void {
  const count = i32(to - from) >> 2;
  const gathered = spare + 12 * BLOCK;
  const p = modulus;
  for (let i = 0; i < rows; i++) {
    const base = addressOf(load<i32>(slot + 4 * i));
    const factor = load<u64>(value + 16 * i);
    for (let j = from; marking && j < to; j += 4) {
      const at = base + 8 * load<i32>(j);
      if (load<u64>(at) === 0) markSum(at);
    }
    if (extended) {
      // A scalar product is slow there, so the sums are gathered for one on vectors.
      for (let j = 0; j < count; j++) {
        set(spare, j, load<u64>(values + 16 * j));
        set(gathered, j, load<u64>(base + 8 * load<i32>(from + 4 * j)));
      }
      scale(gathered, spare, factor, count, true);
      for (let j = 0; j < count; j++) store<u64>(base + 8 * load<i32>(from + 4 * j), get(gathered, j));
    } else {
      const quotient = words.shoupQuotient(factor);
      for (let j = from, inner = values; j < to; j += 4, inner += 16) {
        const at = base + 8 * load<i32>(j);
        store<u64>(at, words.add(load<u64>(at), words.mulShoup(load<u64>(inner), factor, quotient, p), p));
      }
    }
  }
}

function addResidueTile(
  slot: usize,
  value: usize,
  rows: i32,
  from: usize,
  to: usize,
  values: usize,
  marking: bool,
): void {
  for (let i = 0; i < rows; i++, value += 4 * residues.lanes) {
    const base = load<i32>(slot + 4 * i);
    for (let j = from; marking && j < to; j += 4)
      mark(base + load<i32>(j), i64(1) << i64(base + load<i32>(j)));
    residues.addLaneProducts(addressOf(base), value, from, values, i32(to - from) >> 2);
  }
}

function isBlank(slot: i32): bool {
  const at = addressOf(slot);
  return kind !== RESIDUES && (load<i64>(at) | load<i64>(at + 8 * i32(kind === WIDE))) === 0;
}

/** Looks at the sum in a slot, and says whether it is not zero. It clears the slot if it is zero, or if asked. */
export function look(slot: i32, clearing: bool): bool {
  const at = addressOf(slot);
  // Residues stay until they are written.
  if (kind === RESIDUES) {
    const isZero = residues.isZeroInLanes(at);
    if (isZero) clear(at, sumBytes);
    return !isZero;
  }
  let first = load<i64>(at);
  let second: i64 = 0;
  if (kind === WIDE) second = roundToWord((load<f64>(at, 8) - f64(first)) / TWO_TO_64);
  if (reducing && kind <= WIDE && (first | second) !== 0) {
    const carried = u64(second + (first >> 63));
    first = u64(first) % modulus;
    if (carried !== 0) first = plus(first, times(carried % modulus, radix));
    second = 0;
  }
  low = first;
  high = second;
  const found = (first | second) !== 0;
  if (clearing || !found) clearSum(slot);
  return found;
}

/** For a sum of words. */
export function clearSum(slot: i32): void {
  store<i64>(addressOf(slot), 0);
  if (kind === WIDE) store<i64>(addressOf(slot), 0, 8);
}

/** The highest marked slot whose sum is not zero, or -1. Those above it lose their marks. */
export function highestSlot(clearing: bool): i32 {
  for (; top >= 0; top--) {
    const group = summary + 8 * top;
    for (let used = load<i64>(group); used !== 0; used = load<i64>(group)) {
      const index = 64 * top + 63 - i32(clz(used));
      let rest = load<i64>(bits + 8 * index);
      while (rest !== 0) {
        const slot = 64 * index + 63 - i32(clz(rest));
        const after = rest ^ (i64(1) << i64(slot));
        if (!isBlank(slot) && look(slot, clearing)) {
          store<i64>(bits + 8 * index, clearing ? after : rest);
          return slot;
        }
        rest = after;
      }
      store<i64>(bits + 8 * index, 0);
      store<i64>(group, used ^ (i64(1) << i64(index)));
    }
  }
  return -1;
}

/**
 * Writes the last sum as entry `index` of `out`: the words of an integer, an element of the field, or else a double. For a sum that is no
 * safe integer that is NaN, and `spill` gains two signed words: the sum is the first plus 2^64 times the second.
 */
function write(slot: i32, out: usize, spill: usize, index: i32): void {
  if (kind === RESIDUES) {
    residues.fromLanes(out, index, addressOf(slot));
    clear(addressOf(slot), sumBytes);
  } else if (reducing) set(out, index, low);
  else if (high === 0 && low <= SAFE && low >= -SAFE) store<f64>(out + 8 * index, f64(low));
  else {
    store<f64>(out + 8 * index, Number.NaN);
    store<i64>(spill + 16 * spilled, low);
    store<i64>(spill + 16 * spilled++, high, 8);
  }
}

/** Clears a slot, and writes its sum as entry 0. */
export function takeTermSum(slot: i32, out: usize, spill: usize): void {
  look(slot, true);
  write(slot, out, spill, 0);
  spilled = 0;
}

/** How many sums have been spilled. The list then starts afresh. */
export function takeSpilled(): i32 {
  const count = spilled;
  spilled = 0;
  return count;
}

/** Takes the marked sums that are not zero, highest first, as entries from `index` up to `end`. It returns the next index. */
export function takeTermSums(slots: usize, out: usize, spill: usize, index: i32, end: i32): i32 {
  for (; index < end; index++) {
    const slot = highestSlot(true);
    if (slot < 0) break;
    store<i32>(slots + 4 * index, slot);
    write(slot, out, spill, index);
  }
  return index;
}
