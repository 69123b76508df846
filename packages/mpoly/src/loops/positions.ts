/** Loops on lists of `count` positions or small integers. */

export function countFrom(count: number, out: Int32Array, first: number, step: number): void {
  for (let i = 0, value = first; i < count; i++, value += step) out[i] = value;
}

/** Copies the records of `width` words at some positions. It skips a negative position. */
export function gatherRecords(
  count: number,
  out: Int32Array,
  records: Readonly<Int32Array>,
  width: number,
  positions: Readonly<Int32Array>,
): void {
  for (let i = 0, to = 0; i < count; i++, to += width) {
    const from = Math.imul(positions[i], width);
    if (from < 0) continue;
    out[to] = records[from];
    for (let w = 1; w < width; w++) out[to + w] = records[from + w];
  }
}

/** Makes `out` lead from each position back to its place in the list. */
export function invertPositions(count: number, out: Int32Array, positions: Readonly<Int32Array>): void {
  for (let i = 0; i < count; i++) out[positions[i]] = i;
}

/** Lists the positions of the records of `width` words, 1 or 2, that are not zero, and returns their number. */
export function findNonZero(
  count: number,
  out: Int32Array,
  records: Readonly<Int32Array>,
  width: number,
): number {
  let found = 0;
  for (let i = 0, at = 0; i < count; i++, at += width) {
    const word = records[at] | records[at + width - 1];
    out[found] = i;
    found += (word | (0 - word)) >>> 31;
  }
  return found;
}

/** Lists the positions of a value, and returns their number. */
export function findValue(
  count: number,
  out: Int32Array,
  values: Readonly<Int32Array>,
  value: number,
): number {
  let found = 0;
  for (let i = 0; i < count; i++) if (values[i] === value) out[found++] = i;
  return found;
}

/** One of the values whose bits under a mask are the rarest. `tally` is zero, and has an entry for each choice of them. */
export function findRarest(
  count: number,
  tally: Int32Array,
  values: Readonly<Int32Array>,
  mask: number,
): number {
  for (let i = 0; i < count; i++) tally[values[i] & mask]++;
  let rarest = values[0];
  for (let i = 0; i < count; i++) if (tally[values[i] & mask] < tally[rarest & mask]) rarest = values[i];
  return rarest;
}

/** The least and the greatest of one or more values. */
export function findRange(count: number, range: Int32Array, values: Readonly<Int32Array>): void {
  let low = values[0];
  let high = low;
  for (let i = 1; i < count; i++) {
    low = Math.min(low, values[i]);
    high = Math.max(high, values[i]);
  }
  range[0] = low;
  range[1] = high;
}

/** For the positions from `from` on, the number of the segment that each lies in. The first to end is `first`. */
export function numberSegments(
  count: number,
  out: Int32Array,
  ends: Readonly<Int32Array>,
  from: number,
  first: number,
): void {
  for (let i = 0, segment = 0; i < count; i++) {
    out[i] = first + segment;
    segment += (ends[segment] - from - i - 2) >>> 31;
  }
}

/** For each position, the value of its segment plus that of its slot, modulo `modulus`. No segment is empty. */
export function addToSegments(
  count: number,
  out: Int32Array,
  ofSegments: Readonly<Int32Array>,
  ends: Readonly<Int32Array>,
  ofSlots: Readonly<Int32Array>,
  slots: Readonly<Int32Array>,
  modulus: number,
): void {
  for (let i = 0, segment = 0; i < count; i++) {
    const sum = ofSegments[segment] + ofSlots[slots[i]] - modulus;
    out[i] = sum + ((sum >> 31) & modulus);
    segment += (ends[segment] - i - 2) >>> 31;
  }
}

/**
 * Keeps the items whose level is below a bound, with their levels, in place. `ends` gets the old position of the next
 * one that is kept, or `count`. It returns how many are kept, of which the first item must be one.
 */
export function keepBelow(
  count: number,
  items: Int32Array,
  levels: Int32Array,
  ends: Int32Array,
  bound: number,
): number {
  let kept = 1;
  for (let i = 1; i < count; i++) {
    if (levels[i] >= bound) continue;
    ends[kept - 1] = i;
    levels[kept] = levels[i];
    items[kept++] = items[i];
  }
  ends[kept - 1] = count;
  return kept;
}

/** The first position at which two lists differ, or `count`. */
export function findMismatch(count: number, a: Readonly<Int32Array>, b: Readonly<Int32Array>): number {
  let i = 0;
  while (i < count && a[i] === b[i]) i++;
  return i;
}

/** How often the commonest value occurs, judged by the bits under a mask. `tally` is as in {@link findRarest}. */
export function countCommonest(
  count: number,
  tally: Int32Array,
  values: Readonly<Int32Array>,
  mask: number,
): number {
  let most = 0;
  for (let i = 0; i < count; i++) {
    const seen = tally[values[i] & mask] + 1;
    tally[values[i] & mask] = seen;
    most = Math.max(most, seen);
  }
  return most;
}

/** Positions that spread evenly below `length`. */
export function spreadEvenly(count: number, out: Int32Array, length: number): void {
  const step = (length / count) | 0;
  for (let i = 0, position = 0, excess = 0; i < count; i++, position += step) {
    out[i] = position;
    excess += length % count;
    if (excess >= count) {
      excess -= count;
      position++;
    }
  }
}

/**
 * Lists the distinct values of each run, none of them empty, and moves the runs' ends to match. It returns how many
 * it lists. `seen` is zero, and has an entry for each value.
 */
export function keepDistinct(
  count: number,
  out: Int32Array,
  ends: Int32Array,
  values: Readonly<Int32Array>,
  seen: Int32Array,
): number {
  let kept = 0;
  for (let i = 0, run = 1; i < count; run++) {
    for (const end = ends[run - 1]; i < end; i++) {
      if (seen[values[i]] === run) continue;
      seen[values[i]] = run;
      out[kept++] = values[i];
    }
    ends[run - 1] = kept;
  }
  return kept;
}
