/**
 * The rows, the columns and the dividend of a sparse product or quotient, over the sums of term-sums.ts. The functions
 * from `addProducts` on are the `Sums` of @poly/mpoly, where they are described.
 */
import { minus, times } from './field';
import { account } from './host';
import {
  addTermProducts,
  clearSum,
  high,
  highestSlot,
  look,
  low,
  markSlots,
  reducing,
  TWO_TO_64,
  takeTermSums,
  valueBytes,
} from './term-sums';

let rowSlots: usize = 0;
let rowValues: usize = 0;
let columnSlots: usize = 0;
let columnValues: usize = 0;
let columns = 0;
/** A term of value 1 in slot 0. */
let oneSlot: usize = 0;
let oneValue: usize = 0;
/** Some terms of the dividend, or the slots of the latest sums that were collected. */
let windowSlots: usize = 0;
let windowValues: usize = 0;
/** The window holds the terms from `first` up to `end`, and those before `next` have been added or collected. */
let first = 0;
let end = 0;
let next = 0;
/** Where coefficients go out, and those that are too large for doubles. */
let stage: usize = 0;
let spill: usize = 0;

let size = 0;
/** A round with more products than this looks at every slot, which spares keeping track of those in use. */
let sparseWork: f64 = 0;
let work: f64 = 0;
let dense = false;
let marked = false;

/** The first row, or in a field its inverse. Over Z, a quotient may be at most `bound`. Below 0, none is taken. */
let lead: i64 = 0;
let bound: f64 = 0;
let asWords = false;

export function beginTermLists(
  slots: i32,
  mostSparseWork: f64,
  rowSlotsAt: usize,
  rowValuesAt: usize,
  oneSlotAt: usize,
  oneValueAt: usize,
  windowSlotsAt: usize,
  windowValuesAt: usize,
  stageAt: usize,
  spillAt: usize,
): void {
  size = slots;
  sparseWork = mostSparseWork;
  rowSlots = rowSlotsAt;
  rowValues = rowValuesAt;
  oneSlot = oneSlotAt;
  oneValue = oneValueAt;
  windowSlots = windowSlotsAt;
  windowValues = windowValuesAt;
  stage = stageAt;
  spill = spillAt;
  first = end = next = 0;
  work = 0;
  bound = -1;
  endRound();
}

export function useColumns(slotsAt: usize, valuesAt: usize, count: i32): void {
  columnSlots = slotsAt;
  columnValues = valuesAt;
  columns = count;
}

/** A quotient goes out as a word if `areWords`, and otherwise as a double. */
export function useDivisor(leadValue: i64, most: f64, areWords: bool): void {
  lead = leadValue;
  bound = most;
  asWords = areWords;
}

/** If the window is used up, it now holds the next `count` terms. It returns whether that is so. */
export function advanceWindow(count: i32): bool {
  if (next < end) return false;
  first = end;
  end += count;
  return true;
}

function add(outer: usize, outerValues: usize, count: i32, inner: usize, values: usize, length: i32): void {
  account(32);
  work += f64(count) * f64(length);
  dense = dense || work > sparseWork;
  addTermProducts(outer, outerValues, count, inner, values, length, !dense);
}

function markAll(): void {
  if (dense && !marked) markSlots(size);
  marked = dense;
}

/** The next round is likely to be as dense as this one. */
function endRound(): void {
  dense = work > sparseWork;
  marked = false;
  work = 0;
}

export function addProducts(row: i32, rowEnd: i32, column: i32, columnEnd: i32): void {
  const left = rowSlots + 4 * row;
  const right = columnSlots + 4 * column;
  const leftValues = rowValues + valueBytes * row;
  const rightValues = columnValues + valueBytes * column;
  if (rowEnd - row < columnEnd - column)
    add(left, leftValues, rowEnd - row, right, rightValues, columnEnd - column);
  else add(right, rightValues, columnEnd - column, left, leftValues, rowEnd - row);
}

export function addDividend(stop: i32): bool {
  const count = min(stop, end) - next;
  const at = next - first;
  if (count > 0) add(oneSlot, oneValue, 1, windowSlots + 4 * at, windowValues + valueBytes * at, count);
  next += count;
  return next === stop;
}

export function moveRow(row: i32, slot: i32): void {
  store<i32>(rowSlots + 4 * row, slot);
}

export function topSlot(): i32 {
  markAll();
  const slot = highestSlot(false);
  if (slot < 0) endRound();
  return slot;
}

export function holdsSum(slot: i32): bool {
  return look(slot, false);
}

export function divideSum(slot: i32, columnSlot: i32, index: i32): bool {
  // Over Z, the double is near enough that the low word decides.
  const rough = reducing ? 0 : (f64(low) + f64(high) * TWO_TO_64) / f64(lead);
  if (!(abs(rough) <= bound)) return false;
  const quotient: i64 = reducing ? times(low, lead) : i64(nearest(rough));
  if (!reducing && quotient * lead !== low) return false;
  clearSum(slot);
  store<i64>(stage + 8 * index, asWords ? quotient : reinterpret<i64>(f64(quotient)));
  const negated: i64 = reducing ? minus(0, quotient) : -quotient;
  store<i32>(columnSlots + 4 * columns, columnSlot);
  store<i64>(columnValues + 16 * columns, negated);
  store<f64>(columnValues + 16 * columns++, f64(negated), 8);
  return true;
}

export function collectSums(): i32 {
  markAll();
  next = first + takeTermSums(windowSlots, stage, spill, next - first, end - first);
  if (next === end) return -1;
  endRound();
  return next;
}
