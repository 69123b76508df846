import { int32s } from '@poly/zp/internal';
import { ARRAY_SLOTS, HEAP_STEP_COST } from '../thresholds.js';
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
  readonly #radices: number[];
  readonly #words: number[];
  readonly #shifts: number[];

  constructor(layout: Layout, degrees: readonly number[], first: number) {
    const inside = [...degrees.keys()].filter((v) => v >= first && degrees[v] > 0).reverse();
    this.layout = layout;
    this.first = first;
    this.size = boxSize(degrees, first);
    this.#radices = inside.map((v) => degrees[v] + 1);
    this.#words = inside.map((v) => layout.word(v));
    this.#shifts = inside.map((v) => layout.shift(v));
  }

  /** The slot of each monomial. */
  slots(monomials: Int32Array): Int32Array {
    const { words, capacity } = this.layout;
    const slots = int32s(monomials.length / words);
    for (let k = 0, stride = 1; k < this.#radices.length; stride *= this.#radices[k++]) {
      const shift = this.#shifts[k];
      for (let i = 0, at = this.#words[k]; i < slots.length; i++, at += words) {
        slots[i] += Math.imul((monomials[at] >> shift) & capacity, stride);
      }
    }
    return slots;
  }

  /** Sets `monomial` to the product of `prefix` and the monomial of a slot. */
  decode(prefix: Int32Array, slot: number, monomial: Int32Array): void {
    for (let w = 0; w < monomial.length; w++) monomial[w] = prefix[w];
    for (let k = 0, rest = slot; rest > 0; k++) {
      const radix = this.#radices[k];
      const next = (rest / radix) | 0;
      monomial[this.#words[k]] += (rest - Math.imul(next, radix)) << this.#shifts[k];
      rest = next;
    }
  }
}

/** The number of monomials within these degrees, in the variables from `first` on. */
export function boxSize(degrees: readonly number[], first = 0): number {
  return degrees.reduce((size, degree, v) => (v < first ? size : size * (degree + 1)), 1);
}

/** Entry v is the number of distinct monomials in the variables before v. */
export function prefixCounts({ layout, monomials }: Sparse): number[] {
  const counts = new Array<number>(layout.variables + 1).fill(0);
  const differences = layout.firstDifferences(monomials);
  for (let i = 0; i < differences.length; i++) counts[differences[i] + 1]++;
  for (let v = 1; v < counts.length; v++) counts[v] += counts[v - 1];
  return counts;
}

/**
 * Chooses between the heap and the array: the variables before `first` go through the heap. A larger
 * box saves heap steps, but has to be allocated, and scanned for each chunk of the result.
 *
 * @param pairs - For each choice of `first`, how many pairs of chunks there are.
 */
export function cheapestBox(
  degrees: readonly number[],
  pairs: readonly number[],
): { first: number; cost: number } {
  let best = { first: degrees.length, cost: pairs[degrees.length] * HEAP_STEP_COST };
  for (let first = degrees.length - 1, size = 1; first >= 0; first--) {
    size *= degrees[first] + 1;
    if (size > ARRAY_SLOTS) break;
    const chunks = Math.min(pairs[first], boxSize(degrees.slice(0, first)));
    const cost = pairs[first] * HEAP_STEP_COST + size * (2 + chunks / 4096);
    if (cost < best.cost) best = { first, cost };
  }
  return best;
}
