import { int32s } from '@poly/zp/internal';
import { loops } from '../loops/loops.js';
import { scratch } from '../loops/scratch.js';
import { ARRAY_COSTS, ARRAY_SLOTS, HEAP_COSTS } from '../thresholds.js';
import type { AccumulatorKind } from './accumulator-kinds.js';
import type { Layout } from './layout.js';
import type { Sparse } from './sparse.js';

/**
 * Numbers the monomials in the variables from `first` on by Kronecker substitution. The number, or
 * slot, of a product is the sum of its factors' slots, as long as the product stays within `degrees`.
 */
export class Box {
  readonly layout: Layout;
  readonly first: number;
  readonly size: number;
  readonly #degrees: readonly number[];
  /** The radix, the word and the shift of each variable that varies, the last first. */
  readonly digits: Int32Array;

  constructor(layout: Layout, degrees: readonly number[], first: number) {
    this.layout = layout;
    this.first = first;
    this.size = boxSize(degrees, first);
    this.#degrees = degrees.slice(first);
    this.digits = int32s(3 * this.#degrees.length + 3).fill(1, 0, 1);
    for (let v = degrees.length - 1, k = 0; v >= first; v--)
      if (degrees[v] > 0) this.digits.set([degrees[v] + 1, layout.word(v), layout.shift(v)], 3 * k++);
  }

  /** The slot of each monomial, in scratch memory. */
  slots(monomials: Int32Array, layout: Layout = this.layout): Int32Array {
    const slots = scratch(monomials.length / layout.words);
    layout.addNumbers(slots, monomials, this.first, this.#degrees);
    return slots;
  }

  /**
   * Writes the monomials of some slots. They descend within each chunk, whose prefix they are multiplied by.
   * It returns how many chunks have ended.
   *
   * @param ends - Where the chunks end, if the first slot has position `first`.
   */
  decode(
    monomials: Int32Array,
    slots: Int32Array,
    prefixes: Int32Array,
    ends: Int32Array,
    first = 0,
  ): number {
    const { words } = this.layout;
    return loops.spellNumbers(slots.length, monomials, words, slots, this.digits, prefixes, ends, first);
  }
}

export function productDegrees(a: Sparse, b: Sparse): number[] {
  return a.degrees.map((degree, v) => degree + b.degrees[v]);
}

/** The number of monomials within these degrees, in the variables from `first` on. */
export function boxSize(degrees: readonly number[], first = 0): number {
  return degrees.reduce((size, degree, v) => (v < first ? size : size * (degree + 1)), 1);
}

/** Entry v is the number of distinct monomials in the variables before v. */
export function prefixCounts({ layout, monomials, length }: Sparse): number[] {
  const { words, bits, variables } = layout;
  const changes = int32s(32 * words);
  loops.countChanges(length, changes, monomials, words);
  const counts = [1];
  for (let v = 0, count = 1; v < variables; v++) {
    for (let bit = 0; bit < bits; bit++) count += changes[32 * layout.word(v) + 31 - layout.shift(v) - bit];
    counts.push(count);
  }
  return counts;
}

/** The size of a product or a division. The lists have an entry for each choice of the first variable of the box. */
export interface Workload {
  readonly degrees: readonly number[];
  readonly words: number;
  /** How many pairs of chunks there are, and at most how many chunks they add up to. */
  readonly pairs: readonly number[];
  readonly chunks: readonly number[];
}

/**
 * Chooses between the heap and the array: the variables before `first` go through the heap. A larger box saves
 * heap steps, but has to be cleared, is scanned for each chunk of the result, and leaves the cache.
 */
export function cheapestBox(
  { degrees, words, pairs, chunks }: Workload,
  { slotCost, mostSlots }: AccumulatorKind,
): { first: number; cost: number } {
  const { pair, chunk, chunkWord } = HEAP_COSTS;
  let best = { first: degrees.length, cost: Number.POSITIVE_INFINITY };
  for (
    let first = degrees.length, size = 1;
    first >= 0 && size <= Math.min(ARRAY_SLOTS, mostSlots);
    size *= degrees[--first] + 1
  ) {
    const count = Math.min(chunks[first], boxSize(degrees.slice(0, first)));
    const misses =
      pairs[degrees.length] * ARRAY_COSTS.miss * Math.max(Math.log2(size / ARRAY_COSTS.cached), 0);
    const cost =
      pairs[first] * pair + count * (chunk + chunkWord * words + size / 4096) + size * slotCost + misses;
    if (cost < best.cost) best = { first, cost };
  }
  return best;
}
