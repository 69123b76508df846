/** Loops that compare packed monomials of `words` words each. */

/** Positive, zero or negative as monomial i of `a` is above, equal to or below monomial j of `b`. */
export function compareMonomials(
  words: number,
  a: Readonly<Int32Array>,
  i: number,
  b: Readonly<Int32Array>,
  j: number,
): number {
  for (let w = 0; w < words; w++) {
    const difference = a[i * words + w] - b[j * words + w];
    if (difference !== 0) return difference;
  }
  return 0;
}

/** Negative if the monomials ever ascend, else zero if one repeats, else positive. */
export function smallestStep(count: number, monomials: Readonly<Int32Array>, words: number): number {
  let smallest = 1;
  for (let i = 1; i < count && smallest >= 0; i++) {
    const step = compareMonomials(words, monomials, i - 1, monomials, i);
    if (step < smallest) smallest = step;
  }
  return smallest;
}

/** The first bit in which monomial i differs from the one before, counted from the top of their first words. */
function firstChange(monomials: Readonly<Int32Array>, i: number, words: number): number {
  let w = 0;
  while (w < words - 1 && monomials[i * words + w] === monomials[(i - 1) * words + w]) w++;
  return 32 * w + Math.clz32(monomials[i * words + w] ^ monomials[(i - 1) * words + w]);
}

/** For each of some distinct monomials but the first, the entry of `byBit` for the first bit in which it is new. */
export function mapChanges(
  count: number,
  out: Int32Array,
  monomials: Readonly<Int32Array>,
  words: number,
  byBit: Readonly<Int32Array>,
): void {
  for (let i = 1; i < count; i++) out[i] = byBit[firstChange(monomials, i, words)];
}

/** How often each bit is that first one. */
export function countChanges(
  count: number,
  byBit: Int32Array,
  monomials: Readonly<Int32Array>,
  words: number,
): void {
  for (let i = 1; i < count; i++) byBit[firstChange(monomials, i, words)]++;
}

/** Lists where the runs of monomials that agree under a mask end, and returns their number. */
export function findRuns(
  count: number,
  ends: Int32Array,
  monomials: Readonly<Int32Array>,
  words: number,
  mask: Readonly<Int32Array>,
): number {
  let runs = 0;
  for (let i = 1, at = words; i < count; i++) {
    let changed = 0;
    for (let w = 0; w < words; w++, at++) changed |= (monomials[at] ^ monomials[at - words]) & mask[w];
    if (changed !== 0) ends[runs++] = i;
  }
  if (count > 0) ends[runs++] = count;
  return runs;
}

/**
 * Lists where the runs of `length` descending monomials start that agree under a mask of their first variables, and
 * those parts of them. There are at most `count`, and it returns their number.
 */
export function findChunks(
  count: number,
  starts: Int32Array,
  prefixes: Int32Array,
  monomials: Readonly<Int32Array>,
  length: number,
  words: number,
  mask: Readonly<Int32Array>,
): number {
  let chunks = 0;
  for (let term = 0; term < length && chunks < count; starts[++chunks] = ++term) {
    for (let w = 0; w < words; w++) prefixes[chunks * words + w] = monomials[term * words + w] & mask[w];
    // Steps that double and then halve find the last one.
    for (let step = 1, rises = true; step > 0; step = rises ? 2 * step : step >> 1) {
      let changed = term + step < length ? 0 : 1;
      for (let w = 0; w < words && changed === 0; w++)
        changed = (monomials[(term + step) * words + w] & mask[w]) ^ prefixes[chunks * words + w];
      if (changed === 0) term += step;
      else rises = false;
    }
  }
  return chunks;
}

/**
 * Merges two descending lists of `count` monomials in all, and returns the number of distinct ones. `fromA` and
 * `fromB` get the position of each in the two lists, or -1.
 */
export function mergeMonomials(
  count: number,
  out: Int32Array,
  fromA: Int32Array,
  fromB: Int32Array,
  a: Readonly<Int32Array>,
  countA: number,
  b: Readonly<Int32Array>,
  words: number,
): number {
  const countB = count - countA;
  let merged = 0;
  for (let i = 0, j = 0; i < countA || j < countB; merged++) {
    const order = i === countA ? -1 : j === countB ? 1 : compareMonomials(words, a, i, b, j);
    for (let w = 0; w < words; w++) out[merged * words + w] = order > 0 ? a[i * words + w] : b[j * words + w];
    fromA[merged] = order >= 0 ? i++ : -1;
    fromB[merged] = order <= 0 ? j++ : -1;
  }
  return merged;
}

/**
 * Walks two descending lists of `count` monomials in all down (step 1) or up (-1). It lists the
 * pairs of positions whose monomials have the ratio of two anchors, and returns their number, at most `most`.
 */
export function matchMonomials(
  count: number,
  inA: Int32Array,
  inB: Int32Array,
  most: number,
  a: Readonly<Int32Array>,
  countA: number,
  anchorA: number,
  b: Readonly<Int32Array>,
  anchorB: number,
  words: number,
  step: number,
): number {
  const countB = count - countA;
  let found = 0;
  let i = step > 0 ? 0 : countA - 1;
  let j = step > 0 ? 0 : countB - 1;
  // Through a far longer b it looks ahead, twice as far each time, until it has gone too far.
  const growth = countB > 16 * countA ? 1 : 0;
  for (let leap = 0; found < most && i >= 0 && i < countA && j >= 0 && j < countB; ) {
    const ahead = Math.min(Math.max(j + Math.imul(leap, step), 0), countB - 1);
    // The guard bits leave room for a sum, so words still compare as monomials do.
    let order = 0;
    for (let w = 0; w < words && order === 0; w++)
      order = a[i * words + w] + b[anchorB * words + w] - (b[ahead * words + w] + a[anchorA * words + w]);
    if (Math.imul(order, step) < 0) {
      j = ahead + step;
      leap = 2 * leap + growth;
    } else if (leap > 0) leap >>= 2;
    else {
      if (order === 0) {
        inA[found] = i;
        inB[found++] = j;
        j += step;
      }
      i += step;
    }
  }
  return found;
}
