/** Linear forms in the exponents of all terms at once. They are doubles, since sums may pass 32 bits on the way. */
import { spend } from '@poly/zp/internal';
import type { Sparse } from '../sparse/sparse.js';
import type { Row } from './hermite.js';

/** An integer for each term, and a bound on their magnitudes. */
export interface Column {
  readonly values: Float64Array;
  readonly bound: number;
}

/** Sums up to this are exact, and so are their differences. */
const EXACT = 2 ** 51;

export function exponentColumn(f: Sparse, variable: number): Column {
  return { values: new Float64Array(f.column(variable)), bound: f.degrees[variable] };
}

/** The values of a linear form on the terms, or `undefined` if they may have been rounded. */
export function combined(form: Row, columns: readonly Column[]): Float64Array | undefined {
  const sums = new Float64Array(columns[0].values.length);
  let bound = 0;
  form.forEach((weight, k) => {
    bound += Math.abs(weight) * columns[k].bound;
    if (weight !== 0) addMultiple(sums, weight, columns[k].values);
  });
  return bound > EXACT ? undefined : sums;
}

function addMultiple(sums: Float64Array, weight: number, values: Float64Array): void {
  spend(values.length);
  for (let i = 0; i < values.length; i++) sums[i] += weight * values[i];
}

export function summary(values: Float64Array): { low: number; high: number; mean: number } {
  let low = values[0];
  let high = low;
  let sum = 0;
  spend(values.length);
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (value < low) low = value;
    else if (value > high) high = value;
    sum += value;
  }
  return { low, high, mean: sum / values.length };
}

/** The coordinates of each term in a lattice, counted from the first term. For one outside it gives that term's position. */
export function coordinateColumns(exponents: readonly Column[], lattice: readonly Row[]): Column[] | number {
  const columns: Column[] = [];
  // In echelon form, each variable either gives the next coordinate or follows from those before.
  for (const [v, exponent] of exponents.entries()) {
    const pivot = lattice[columns.length]?.[v] ?? 0;
    const values = combined([1, ...columns.map((_, k) => -lattice[k][v])], [exponent, ...columns]);
    if (!values) return 0;
    const stray = divideSteps(values, pivot);
    if (stray > 0) return stray;
    if (pivot === 0) continue;
    const { low, high } = summary(values);
    columns.push({ values, bound: Math.max(high, -low) });
  }
  return columns;
}

/** Divides the differences from the first value by a step, which may be 0. It stops at one that is no multiple, and returns its position. */
function divideSteps(values: Float64Array, step: number): number {
  for (let i = 0, origin = values[0]; i < values.length; i++) {
    const difference = values[i] - origin;
    values[i] = step === 0 ? 0 : Math.round(difference / step);
    if (values[i] * step !== difference) return i;
  }
  return 0;
}
