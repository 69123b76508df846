/**
 * Linear Hensel lifting of one bivariate polynomial, with relaxed products (van der Hoeven, "Relax, but don't be
 * too lazy", 2002). It takes no values of x, so it works in any field, and it prepares nothing but one modular
 * inverse for each split, so a few orders cost little.
 *
 * Let A = G·H in power series in t, with G monic in x. If both are right below order k, then
 *
 *     G_k·H_0 + H_k·G_0 = A_k - Σ G_j·H_(k-j),   0 < j < k.
 *
 * The sums are gathered ahead of time, from square blocks that double in size, each one univariate product.
 */

import * as upoly from '@poly/upoly/internal';
import type { Field, Vector } from '@poly/zp';

/** A power series in t whose coefficients are polynomials in x, as [order][power of x]. */
export interface Series {
  readonly coefficients: Vector;
  /** The degree in x, plus 1. */
  readonly width: number;
}

/**
 * The factors of a series, to as many orders as it has. The first has its leading coefficient, and the rest are monic.
 *
 * @param starts - The factors at t = 0: monic, pairwise coprime and of positive degree. It is quickest if the first is the longest.
 */
export function liftRelaxed(field: Field, a: Series, starts: readonly Vector[]): Series[] {
  if (starts.length === 1) return [a];
  // The split nearest to half the degree keeps the tree shallow where it is costly.
  let middle = 1;
  for (let degree = starts[0].length - 1; middle < starts.length - 1; degree += starts[middle++].length - 1) {
    if (2 * degree + starts[middle].length > a.width) break;
  }
  const [g, h] = split(field, a, upoly.product(field, starts.slice(middle)));
  return [...liftRelaxed(field, h, starts.slice(0, middle)), ...liftRelaxed(field, g, starts.slice(middle))];
}

/** G and H. Their rows are as far apart as those of A until the end, so that products of blocks do not overlap. */
function split(field: Field, { coefficients, width }: Series, g0: Vector): [Series, Series] {
  const { vectors } = field;
  const precision = coefficients.length / width;
  const rows = (series: Vector, from: number, count: number, last: number): Vector =>
    vectors.trim(vectors.view(series, from * width, (from + count - 1) * width + last));
  const h0 = upoly.quotient(field, rows(coefficients, 0, 1, width), g0);
  const inverse = upoly.inverseMod(field, h0, g0) as Vector;
  const modulus = new upoly.Modulus(field, g0);
  const [g, h, rest] = [
    vectors.zeros(coefficients.length),
    vectors.zeros(coefficients.length),
    vectors.slice(coefficients),
  ];
  vectors.copy(g, 0, g0);
  vectors.copy(h, 0, h0);
  const minusOne = field.neg(field.one);

  for (let k = 1; k < precision; k++) {
    const error = rows(rest, k, 1, width);
    const gk = modulus.mul(modulus.reduce(error), inverse);
    vectors.copy(g, k * width, gk);
    vectors.copy(h, k * width, upoly.quotient(field, upoly.sub(field, error, upoly.mul(field, gk, h0)), g0));

    const left = precision - k - 1;
    for (let size = 1; left > 0 && (k + 1) % size === 0 && 2 * size <= k + 1; size *= 2) {
      const count = Math.min(size, left);
      const firsts = 2 * size === k + 1 ? [size] : [size, k + 1 - size];
      const [[sum]] = vectors.convolveMatrices(
        [firsts.map((first) => rows(g, first, count, g0.length))],
        firsts.map((first) => [rows(h, k + 1 - first, count, h0.length)]),
      );
      vectors.axpy(rest, (k + 1) * width, minusOne, sum, 0, Math.min(sum.length, left * width));
    }
  }
  return [
    withWidth(field, { coefficients: g, width }, g0.length),
    withWidth(field, { coefficients: h, width }, h0.length),
  ];
}

/** Cuts each row short, or pads it with zeros. */
function withWidth({ vectors }: Field, series: Series, width: number): Series {
  const precision = series.coefficients.length / series.width;
  const coefficients = vectors.zeros(precision * width);
  for (let k = 0; k < precision; k++)
    vectors.copy(
      coefficients,
      k * width,
      series.coefficients,
      k * series.width,
      Math.min(width, series.width),
    );
  return { coefficients, width };
}

/** The product of two series of one precision, cut to `width` powers of x. */
export function mulSeries(field: Field, a: Series, b: Series, width: number): Series {
  const { vectors } = field;
  const stride = a.width + b.width - 1;
  const [left, right] = [a, b].map((series) => withWidth(field, series, stride).coefficients);
  const product = vectors.convolve(vectors.trim(left), vectors.trim(right));
  return withWidth(field, { coefficients: vectors.slice(product, 0, left.length), width: stride }, width);
}
