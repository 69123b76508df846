/**
 * A change of exponents that makes the box around the terms small (Berthomieu and Lecerf, "Reduction of bivariate
 * polynomials from convex-dense to dense", 2012, here in any dimension by lattice reduction).
 *
 * The differences of the exponents span a lattice, and each vector of a basis becomes a new variable. The basis is
 * the one in which the terms spread least. So weighted homogeneity costs a variable, and a polynomial in
 * x^31·y^17 and x^11·y^6 becomes one of low degree in two.
 */

import { reduceLattice } from '@poly/upoly/internal';
import { int32s, limits } from '@poly/zp/internal';
import { loops } from '../loops/loops.js';
import { boxSize } from '../sparse/box.js';
import { collect } from '../sparse/builder.js';
import { normalize } from '../sparse/content.js';
import { Layout } from '../sparse/layout.js';
import type { Sparse } from '../sparse/sparse.js';
import { type Column, combined, coordinateColumns, exponentColumn, summary } from './columns.js';
import { coordinates, hermite, type Row, saturate, transposed } from './hermite.js';

export interface Compression {
  /** Normalized and without monomial content. The new variables take the numbers of the first old ones that occur. */
  readonly polynomials: Sparse[];
  /**
   * Whether the new variables reach every monomial in the directions of the terms. Then irreducible factors
   * stay so when they are restored. A GCD stays the greatest in any case.
   */
  readonly isSaturated: boolean;
  /** A divisor of one of the polynomials, in the old variables, normalized and without monomial content. */
  restore(divisor: Sparse): Sparse;
}

/** The values of a linear form on the terms. */
type Axis = { readonly values: Float64Array } & ReturnType<typeof summary>;

/**
 * A sample has `sample` terms and two more for each variable, and takes 20 to 60 µs. That is spent from this `degree`
 * on, or where the terms could lie on one line, in at most so many `variables`. The box must shrink by more than the noise of a sample.
 */
const COMPRESSION = {
  degree: 10,
  variables: 12,
  sample: 12,
  spare: 5,
  gain: 2,
  gainPerVariable: 1.3,
} as const;

/** It outweighs the identity matrix that records the steps of the reduction. */
const SAMPLE_WEIGHT = 2 ** 14;

/**
 * One change for all the polynomials, or `undefined` if it gains too little. A sample of the terms shows that.
 *
 * @param polynomials - In the same variables, and without monomial content.
 * @param mayDeflate - Whether a change to so many variables need not be saturated, as that of x² to x is not.
 */
export function compress(
  polynomials: readonly Sparse[],
  mayDeflate: (rank: number) => boolean = () => true,
): Compression | undefined {
  const used = polynomials[0].usedVariables;
  const isRoomy = (f: Sparse): boolean =>
    Math.max(...f.degrees) >= Math.min(COMPRESSION.degree, Math.max(f.length - 1, 3)) &&
    boxSize(f.degrees) > COMPRESSION.gain * f.length;
  if (used.length < 2 || used.length > COMPRESSION.variables || !polynomials.some(isRoomy)) return undefined;
  const box = (fs: readonly Sparse[]): number => Math.max(...fs.map((f) => boxSize(f.degrees)));

  const sample = polynomials.flatMap((f) => sampleDifferences(f, used));
  // Each round that does not end has found a term outside the lattice, which at least halves its cell or adds a dimension.
  for (;;) {
    // Mostly a few of the terms span every monomial already.
    const few = hermite(sample.slice(0, used.length + COMPRESSION.spare));
    const isWhole = few?.length === used.length && few.every((row, k) => row[k] === 1);
    const spanned = isWhole ? few : hermite(sample);
    const saturated = isWhole ? few : spanned && saturate(spanned);
    const lattice = spanned && mayDeflate(spanned.length) ? spanned : saturated;
    const points = isWhole ? sample : lattice && sample.map((difference) => coordinates(lattice, difference));
    if (!lattice || !points?.every((point) => point !== undefined)) return undefined;
    const { forms: unsigned, spread } = narrowForms(points);
    const gain = Math.max(COMPRESSION.gain, COMPRESSION.gainPerVariable ** lattice.length);
    if (gain * spread > spreadOf(transposed(sample))) return undefined;

    const columns: Column[][] = [];
    for (const f of polynomials) {
      const found = coordinateColumns(
        used.map((v) => exponentColumn(f, v)),
        lattice,
      );
      if (typeof found === 'number') sample.push(used.map((v) => f.exponents(found)[v] - f.exponents(0)[v]));
      else columns.push(found);
    }
    if (columns.length < polynomials.length) {
      if (String(hermite(sample)) === String(spanned)) return undefined;
      continue;
    }
    const axes = columns.map((own) => axesOf(unsigned, own));
    if (!axes.every((own) => own !== undefined)) return undefined;
    // Each form gets the sign that crowds the terms at low exponents, which keeps the total degree low.
    const signs = axes[0].map(({ low, high, mean }) => (2 * mean > low + high ? -1 : 1));
    const forms = unsigned.map((form, k) => form.map((weight) => signs[k] * weight + 0));
    const changed = polynomials.map((f, i) => withExponents(f, used, axes[i], signs));
    // The rows of [formsᵀ | lattice] reduce to [1 | the exponents of the new variables].
    const solved = hermite(transposed(forms).map((row, k) => [...row, ...lattice[k]]));
    if (!solved || box(changed) >= box(polynomials)) return undefined;
    // A divisor has no higher degrees than its multiple, so this bounds every sum that `restore` forms.
    const degree = Math.max(...changed.flatMap((f) => f.degrees));
    if (solved.some((row) => degree * Math.hypot(...row) > 2 ** 46)) return undefined;
    const back = transposed(solved).slice(forms.length);
    return {
      polynomials: changed,
      isSaturated: String(lattice) === String(saturated),
      restore(divisor: Sparse): Sparse {
        const exponents = used.slice(0, forms.length).map((v) => exponentColumn(divisor, v));
        return withExponents(divisor, used, axesOf(back, exponents) as Axis[]);
      },
    };
  }
}

/** The differences between terms that lie all over the polynomial. */
function sampleDifferences(f: Sparse, used: readonly number[]): Row[] {
  const count = Math.min(f.length, COMPRESSION.sample + 2 * used.length);
  const goldenRatio = 0.618_033_988_75;
  const terms = Array.from({ length: count }, (_, i) =>
    f.exponents(count === f.length ? i : Math.floor(((i * goldenRatio) % 1) * f.length)),
  );
  return terms.slice(1).map((term, i) => used.map((v) => term[v] - terms[i][v]));
}

/** About the size of the box around some points, given their coordinates one axis after another. */
function spreadOf(axes: readonly Row[]): number {
  return axes.reduce((size, axis) => size * (1 + (3 * Math.hypot(...axis)) / Math.sqrt(axis.length)), 1);
}

/** The unimodular matrix whose rows, as linear forms, vary least on the points. */
function narrowForms(points: readonly Row[]): { forms: Row[]; spread: number } {
  const axes = transposed(points);
  const rows = axes.map((axis, k) => {
    const row = new Float64Array(points.length + axes.length);
    for (let i = 0; i < axis.length; i++) row[i] = SAMPLE_WEIGHT * axis[i];
    row[axis.length + k] = 1;
    return row;
  });
  reduceLattice(rows, points.length + axes.length);
  const values = rows.map((row) => points.map((_, i) => row[i] / SAMPLE_WEIGHT));
  return { forms: rows.map((row) => axes.map((_, k) => row[points.length + k])), spread: spreadOf(values) };
}

/** The values of the forms on the columns, or `undefined` if they are too large for exponents. */
function axesOf(forms: readonly Row[], columns: readonly Column[]): Axis[] | undefined {
  const axes: Axis[] = [];
  for (const form of forms) {
    const values = combined(form, columns);
    const axis = values && { values, ...summary(values) };
    if (!axis || axis.high - axis.low > limits().exponent) return undefined;
    axes.push(axis);
  }
  return axes;
}

/** Gives variable `used[k]` the exponents on axis k, counted from the low end, or with a sign of -1 from the high one. */
function withExponents(
  f: Sparse,
  used: readonly number[],
  axes: readonly Axis[],
  signs: readonly number[] = [],
): Sparse {
  const layout = new Layout(f.variables, Math.max(...axes.map(({ low, high }) => high - low)));
  const monomials = int32s(f.length * layout.words);
  axes.forEach(({ values, low, high }, k) => {
    const sign = signs[k] ?? 1;
    // All of this is right modulo 2^32, and the results fit.
    const exponents = new Int32Array(values);
    loops.addToEach(f.length, exponents, exponents.slice(), 1, Int32Array.of(sign > 0 ? -low : -high));
    const move = Int32Array.of(0, -1, 0, sign << layout.shift(used[k]), layout.word(used[k]));
    loops.moveFields(f.length, monomials, layout.words, exponents, 1, move, 1);
  });
  return normalize(collect(f.ring, layout, monomials, f.coefficients));
}
