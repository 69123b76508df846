/**
 * Recombination by lattice reduction (van Hoeij 2002), on coefficients of logarithmic derivatives that
 * enter a few bits at a time (Hart, van Hoeij and Novocin 2011).
 *
 * The map g ↦ f·g′/g turns products into sums, and gives small integers for a factor over Z. So the 0-1
 * vector of each true factor extends to a short vector of the lattice, and the lattice keeps all of those
 * as it shrinks. Two p-adic factors on which every row agrees therefore belong to the same true factor.
 */
import { mod, requireWithin, spend, symmetricMod } from '@poly/zp/internal';
import { LATTICE_FEED, SUBSET_SEARCH } from '../thresholds.js';
import { type Integers, log2 } from './arithmetic.js';
import { logarithmicDerivativeBound } from './bounds.js';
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

  constructor(count: number) {
    requireWithin('memory', 32 * count * count, 'the size of the lattice in bytes');
    this.#count = this.#width = count;
    this.#rows = Array.from({ length: count }, (_, i) => new Float64Array(count).fill(count, i, i + 1));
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
      return log2(symmetricMod(sum, modulus)) <= bound + Math.log2(this.#count) + 2;
    });
  }

  /** Starts a column at zero bits, where it holds any integer. */
  addColumn(): void {
    const wider = this.#rows.map((row) => {
      const copy = new Float64Array(row.length + 1);
      copy.set(row);
      return copy;
    });
    this.#rows = [new Float64Array(++this.#width).fill(1, -1), ...wider];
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
        if (members.length === 1) return [members];
        const byEntry = new Map<number, number[]>();
        for (const i of members) {
          if (!byEntry.get(row[i])?.push(i)) byEntry.set(row[i], [i]);
        }
        return [...byEntry.values()];
      });
    }
    return classes;
  }
}

/**
 * The coefficients of f·g′/g for a monic g, cheapest from the top. The series g′/g in 1/x has the power
 * sums of g's roots as its coefficients, and Newton's identities give those.
 */
function logarithmicDerivative(f: Integers, g: Integers, modulus: bigint): (index: number) => bigint {
  const degree = g.length - 1;
  const sums = [BigInt(degree)];
  const cost = 30 + (log2(modulus) / 64) ** 2;
  return (index) => {
    const terms = f.length - 1 - index;
    spend(terms * cost);
    for (let k = sums.length; k < terms; k++) {
      spend(degree * cost);
      let sum = k <= degree ? BigInt(k) * g[degree - k] : 0n;
      for (let i = Math.min(k - 1, degree); i >= 1; i--) sum += g[degree - i] * sums[k - i];
      sums.push(-sum % modulus);
    }
    let coefficient = 0n;
    for (let k = 0; k < terms; k++) coefficient += f[index + 1 + k] * sums[k];
    return mod(coefficient, modulus);
  };
}

/**
 * Sorts the monic factors of f modulo a prime power into classes that no factor over Z cuts through. With
 * too little precision, each factor may stay a class of its own.
 */
export function mergeByLattice(f: Integers, factors: readonly Integers[], modulus: bigint): number[][] {
  const count = factors.length;
  const precision = log2(modulus);
  const boundOf = logarithmicDerivativeBound(f);
  const derivatives = factors.map((g) => logarithmicDerivative(f, g, modulus));
  const knapsack = new Knapsack(count);

  for (let index = f.length - 3; index >= 0; index--) {
    const bound = boundOf(index);
    if (precision - bound < LATTICE_FEED) continue;
    const bits = Math.floor(precision - bound + Math.log2(count / 2));
    const values = derivatives.map((coefficient) => coefficient(index));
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
