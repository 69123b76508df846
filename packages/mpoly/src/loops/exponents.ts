/** Loops on the fields of `count` packed monomials of `words` words each. */
import { spend } from '@poly/zp/internal';

/** Work that makes several passes over the terms takes this many at a time, so that only the first pass misses the cache. */
const BLOCK = 4096;

export function readField(
  count: number,
  out: Int32Array,
  monomials: Readonly<Int32Array>,
  words: number,
  word: number,
  shift: number,
  mask: number,
): void {
  for (let i = 0, at = word; i < count; i++, at += words) out[i] = (monomials[at] >> shift) & mask;
}

/** The field-wise maximum of the monomials, and after it the minimum, a whole word at a time. */
export function findExtremes(
  count: number,
  out: Int32Array,
  monomials: Readonly<Int32Array>,
  words: number,
  guards: number,
  bits: number,
): void {
  for (let w = 0; w < words && count > 0; w++) {
    let high = monomials[w];
    let low = high;
    for (let i = 0, at = w; i < count; i++, at += words) {
      const word = monomials[at];
      if ((((high | guards) - word) & ((word | guards) - low) & guards) === guards) continue;
      const above = ((word | guards) - high) & guards;
      const below = ((low | guards) - word) & guards;
      high ^= (high ^ word) & (above - (above >> (bits - 1)));
      low ^= (low ^ word) & (below - (below >> (bits - 1)));
    }
    out[w] = high;
    out[words + w] = low;
  }
}

/** Adds the sum of each monomial's fields to `out`. Fields add up in pairs, and one product sums the pairs of a word. */
export function addFields(
  count: number,
  out: Int32Array,
  monomials: Readonly<Int32Array>,
  words: number,
  bits: number,
  mask: number,
): void {
  let ones = 1;
  let top = 0;
  for (; top + 3 * bits < 32; top += 2 * bits) ones |= ones << (2 * bits);
  const even = Math.imul(ones, mask);
  const sumMask = bits < 16 ? (1 << (2 * bits)) - 1 : -1;
  for (let i = 0, at = 0; i < count; i++) {
    let sum = out[i];
    for (const end = at + words; at < end; at++)
      sum += (Math.imul((monomials[at] & even) + ((monomials[at] >> bits) & even), ones) >>> top) & sumMask;
    out[i] = sum;
  }
}

/**
 * Adds multiples of parts of the monomials to records of `width` words. A move has five entries: the word that it
 * reads, a mask, a shift to the right, a multiplier, and the word that it adds to.
 */
export function moveFields(
  count: number,
  out: Int32Array,
  width: number,
  monomials: Readonly<Int32Array>,
  words: number,
  moves: Readonly<Int32Array>,
  moveCount: number,
): void {
  for (let first = 0; first < count; first += BLOCK) {
    const end = Math.min(first + BLOCK, count);
    spend((end - first) * moveCount);
    for (let m = 0; m < 5 * moveCount; m += 5) {
      const mask = moves[m + 1];
      const shift = moves[m + 2];
      const multiplier = moves[m + 3];
      let to = first * width + moves[m + 4];
      for (let from = first * words + moves[m]; from < end * words; from += words, to += width)
        out[to] += Math.imul((monomials[from] & mask) >> shift, multiplier);
    }
  }
}

/** Adds `change` to each monomial, word by word. */
export function addToEach(
  count: number,
  out: Int32Array,
  monomials: Readonly<Int32Array>,
  words: number,
  change: Readonly<Int32Array>,
): void {
  for (let w = 0; w < words; w++) {
    const step = change[w];
    for (let i = 0, at = w; i < count; i++, at += words) out[at] = monomials[at] + step;
  }
}

/**
 * Makes monomials of numbers in a mixed radix. They come in descending runs, each of which has a prefix to be
 * multiplied by. It returns how many runs have ended.
 *
 * @param digits - Three entries for each digit, the lowest first: its radix, its word and its shift.
 * @param ends - Where the runs end, if the first number has position `first`.
 */
export function spellNumbers(
  count: number,
  out: Int32Array,
  words: number,
  numbers: Readonly<Int32Array>,
  digits: Readonly<Int32Array>,
  prefixes: Readonly<Int32Array>,
  ends: Readonly<Int32Array>,
  first: number,
): number {
  const place = digits[1];
  const shift = digits[2];
  let run = 0;
  for (let i = 0, at = 0; i < count; ) {
    const start = at;
    // In the numbers from `floor` up to this one, only the lowest digit changes.
    let rest = (numbers[i] / digits[0]) | 0;
    const floor = Math.imul(rest, digits[0]);
    for (let w = 0; w < words; w++) out[start + w] = prefixes[run * words + w];
    for (let k = 3; rest > 0; k += 3) {
      const next = (rest / digits[k]) | 0;
      out[start + digits[k + 1]] += (rest - Math.imul(next, digits[k])) << digits[k + 2];
      rest = next;
    }
    const base = out[start + place];
    const end = ends[run] - first;
    for (; i < count && i < end && numbers[i] >= floor; i++, at += words) {
      if (words > 1) for (let w = 0; w < words; w++) out[at + w] = out[start + w];
      out[at + place] = base + ((numbers[i] - floor) << shift);
    }
    if (i === end) run++;
  }
  return run;
}
