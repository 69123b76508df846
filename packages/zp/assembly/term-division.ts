/** The usual steps of an exact division on the sums of term-sums.ts. It stops before any other, and leaves that to its caller. */
import { minus, times } from './field';
import { addTermProducts, clearSum, high, low, reducing, TWO_TO_64, topSlot } from './term-sums';

/** The words of a monomial, and their guard bits. */
let words = 0;
let guards = 0;
/** Three monomials: the first of the divisor, the most that the quotient can have, and the prefix of the slots. */
let monomials: usize = 0;
/** For each digit of a slot, the lowest first: its radix, its word and its shift. */
let digits: usize = 0;
/** The divisor's first coefficient, or in a field its inverse. Over Z, the quotient's are at most `bound`. */
let lead: i64 = 0;
let bound: f64 = 0;

export function beginDivision(
  wordCount: i32,
  guardBits: i32,
  monomialsAt: usize,
  digitsAt: usize,
  leadValue: i64,
  most: f64,
): void {
  words = wordCount;
  guards = guardBits;
  monomials = monomialsAt;
  digits = digitsAt;
  lead = leadValue;
  bound = most;
}

/** Writes the quotient of a slot's monomial by the divisor's first, and says whether an exact quotient can have it. */
function divideMonomial(out: usize, slot: i32): bool {
  const bytes = 4 * words;
  for (let at = 0; at < bytes; at += 4)
    store<i32>(out + at, load<i32>(monomials + 2 * bytes + at) - load<i32>(monomials + at));
  for (let digit = digits; slot > 0; digit += 12) {
    const radix = load<i32>(digit);
    const word = out + 4 * load<i32>(digit, 4);
    store<i32>(word, load<i32>(word) + ((slot % radix) << load<i32>(digit, 8)));
    slot /= radix;
  }
  let borrows = 0;
  for (let at = 0; at < bytes; at += 4)
    borrows |= load<i32>(out + at) | (load<i32>(monomials + bytes + at) - load<i32>(out + at));
  return (borrows & guards) === 0;
}

/**
 * Finds up to `room` terms of the quotient, and returns their number. Each becomes a column, and is multiplied by the
 * rows after the first. Its coefficient goes out as a word if `asWords`, and otherwise as a double.
 */
export function divideSums(
  outMonomials: usize,
  outCoefficients: usize,
  asWords: bool,
  room: i32,
  columnSlots: usize,
  columnValues: usize,
  rowSlots: usize,
  rowValues: usize,
  rows: i32,
  marking: bool,
): i32 {
  let count = 0;
  for (; count < room; count++, columnSlots += 4, columnValues += 16) {
    const slot = topSlot(false);
    if (slot < 0 || !divideMonomial(outMonomials + 4 * words * count, slot)) break;
    // Over Z, the double is near enough that the low word decides.
    const rough = (f64(low) + f64(high) * TWO_TO_64) / f64(lead);
    if (!reducing && abs(rough) > bound) break;
    const quotient: i64 = reducing ? times(low, lead) : i64(nearest(rough));
    if (!reducing && quotient * lead !== low) break;
    clearSum(slot);
    store<i64>(outCoefficients + 8 * count, asWords ? quotient : reinterpret<i64>(f64(quotient)));
    const negated: i64 = reducing ? minus(0, quotient) : -quotient;
    store<i32>(columnSlots, slot - load<i32>(rowSlots));
    store<i64>(columnValues, negated);
    store<f64>(columnValues, f64(negated), 8);
    addTermProducts(columnSlots, columnValues, 1, rowSlots + 4, rowValues + 16, rows - 1, marking);
  }
  return count;
}
