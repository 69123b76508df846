/**
 * Recombination by lattice reduction (van Hoeij 2002), on coefficients of logarithmic derivatives that
 * enter a few bits at a time (Hart, van Hoeij and Novocin 2011).
 *
 * The map g ↦ f·g′/g turns products into sums, and gives small integers for a factor over Z. So the 0-1
 * vector of each true factor extends to a short vector of the lattice, and the lattice keeps all of those
 * as it shrinks. Two p-adic factors on which every row agrees therefore belong to the same true factor.
 */
import { abs, requireWithin, spend, symmetricMod } from '@poly/zp/internal';
import { divRemResidues, mulResidues } from '../lifting/residues.js';
import { LATTICE_FEED, SUBSET_SEARCH } from '../thresholds.js';
import { derivativeIntegers, type Integers, log2 } from './arithmetic.js';
import { logarithmicDerivativeBounds } from './bounds.js';
import { LARGEST_ENTRY, reduceLattice, rowsSpanningShortVectors } from './lattice.js';

/**
 * A row is r·u, for a vector u of r exponents, and then one entry per column of data. A column at t bits
 * holds Σ uᵢ·round(2^t·xᵢ/modulus) modulo 2^t. For a true factor rounding makes up at most r/2 of that, and
 * t is kept so low that the true value makes up at most r/2 more.
 */
class Knapsack {
  readonly #count: number;
  #width: number;
  #rows: Float64Array[];

  constructor(count: number, columns: number) {
    requireWithin('memory', 32 * count * (count + columns), 'the size of the lattice in bytes');
    this.#count = this.#width = count;
    this.#rows = Array.from({ length: count }, (_, i) =>
      new Float64Array(count + columns).fill(count, i, i + 1),
    );
  }

  get rank(): number {
    return this.#rows.length;
  }

  /** Whether every row already combines these values to a residue that is small next to `bound`. */
  satisfies(values: Integers, modulus: bigint, bound: number): boolean {
    return this.#rows.every((row) => {
      spend(100 * values.length);
      const sum = values.reduce(
        (total, x, i) => (row[i] === 0 ? total : total + x * BigInt(row[i] / this.#count)),
        0n,
      );
      return log2(abs(symmetricMod(sum, modulus))) <= bound + Math.log2(this.#count) + 2;
    });
  }

  /** Starts a column at zero bits, where it holds any integer. */
  addColumn(): void {
    this.#rows.unshift(new Float64Array(this.#rows[0].length).fill(1, this.#width, ++this.#width));
  }

  /** Appends `bits` bits to the last column, unless an entry would no longer be exact. */
  feed(digits: readonly number[], bits: number): boolean {
    const last = this.#width - 1;
    const entries: number[] = [];
    for (const row of this.#rows) {
      let entry = row[last] * 2 ** bits;
      let size = Math.abs(entry);
      for (let i = 0; i < digits.length; i++) {
        const term = (row[i] / this.#count) * digits[i];
        entry += term;
        size += Math.abs(term);
      }
      if (size >= LARGEST_ENTRY) return false;
      entries.push(entry);
    }
    for (let i = 0; i < entries.length; i++) this.#rows[i][last] = entries[i];
    reduceLattice(this.#rows, this.#width);
    // Each entry of a true factor's row is at most r.
    this.#rows.length = rowsSpanningShortVectors(this.#rows, this.#width, this.#width * this.#count ** 2);
    return true;
  }

  /** The sets of factors on which every row agrees. */
  classes(): number[][] {
    let classes = [Array.from({ length: this.#count }, (_, i) => i)];
    for (const row of this.#rows) {
      if (classes.length === this.#count) break;
      classes = classes.flatMap((members) => {
        const byEntry = new Map<number, number[]>();
        for (const i of members) byEntry.set(row[i], [...(byEntry.get(row[i]) ?? []), i]);
        return [...byEntry.values()];
      });
    }
    return classes;
  }
}

/**
 * Sorts the monic factors of f modulo a prime power into classes that no factor over Z cuts through. With
 * too little precision, each factor may stay a class of its own.
 */
export function mergeByLattice(f: Integers, factors: readonly Integers[], modulus: bigint): number[][] {
  const count = factors.length;
  const precision = log2(modulus);
  const columns = logarithmicDerivativeBounds(f)
    .map((bound, index) => ({ bound, index, bits: Math.floor(precision - bound + Math.log2(count / 2)) }))
    .filter(({ bound }) => precision - bound >= LATTICE_FEED)
    .sort((a, b) => a.bound - b.bound);
  const knapsack = new Knapsack(count, columns.length);
  if (columns.length === 0) return knapsack.classes();
  const derivatives = factors.map((g) =>
    mulResidues(divRemResidues(f, g, modulus)[0], derivativeIntegers(g), modulus),
  );

  for (const { bound, index, bits } of columns) {
    const values = derivatives.map((derivative) => derivative[index] ?? 0n);
    if (knapsack.satisfies(values, modulus, bound)) continue;
    knapsack.addColumn();
    let rounded = values.map(() => 0n);
    for (let fed = 0; fed < bits; ) {
      const step = Math.min(LATTICE_FEED, bits - fed);
      fed += step;
      const finer = values.map((x) => ((x << BigInt(fed + 1)) / modulus + 1n) >> 1n);
      const digits = finer.map((x, i) => Number(x - (rounded[i] << BigInt(step))));
      rounded = finer;
      if (!knapsack.feed(digits, step)) break;
      const classes = knapsack.classes();
      if (classes.length < count && classes.length <= Math.max(knapsack.rank, SUBSET_SEARCH)) return classes;
      if (knapsack.satisfies(values, modulus, bound)) break;
    }
  }
  return knapsack.classes();
}
