/**
 * The Newton polytope of a polynomial is the convex hull of its exponents, and that of a product is the
 * Minkowski sum of those of the factors, over any field. The polynomials here have no monomial content.
 */

import { convexHull, type LatticePoint } from '@poly/gcd/internal';
import type { Sparse } from '@poly/mpoly/internal';
import { boxSize } from '@poly/mpoly/internal';
import { Random } from '@poly/zp';
import { integerGcd } from '@poly/zp/internal';
import {
  POLYTOPE_DEGREE,
  POLYTOPE_EFFORT,
  POLYTOPE_SPARSITY,
  POLYTOPE_SUMS,
  POLYTOPE_TERMS,
  SHADOW_SUMS,
  SHADOW_WEIGHT,
  SHADOWS,
} from '../thresholds.js';
import { isIndecomposablePolygon, outerTerms, WIDEST_POLYGON } from './polygon.js';

interface Shadow {
  readonly vertices: readonly LatticePoint[];
  /** Whether some vertex is the image of just one term. Then no summand but a point casts a point. */
  readonly faithful: boolean;
}

function gcdOf(values: readonly number[]): number {
  return values.reduce((divisor, value) => Number(integerGcd(divisor, value)), 0);
}

/** Projections of the polytope to the plane. In two variables there is one, the polygon itself. */
function* shadows(f: Sparse, count: number): Generator<Shadow> {
  const used = f.usedVariables;
  const random = new Random();
  const project = (reach: number, least: number): Int32Array =>
    f.linearForm(f.degrees.map((degree) => (degree > 0 ? least + random.below(reach - least + 1) : 0)));
  for (let i = 0; i < (used.length === 2 ? 1 : count); i++) {
    // The larger a polygon, the fewer summands it has by chance. Only weights of one sign show the lowest terms.
    const reach = Math.min(SHADOW_WEIGHT, Math.floor((WIDEST_POLYGON - 1) / (2 * f.totalDegree)));
    const least = i % 2 === 0 ? 0 : -reach;
    if (reach === 0) return;
    const [xs, ys] =
      used.length === 2 ? used.map((v) => f.column(v)) : [project(reach, least), project(reach, least)];
    const width = f.totalDegree * (used.length === 2 ? 1 : reach - least);
    const points = outerTerms(xs, ys, width).map((term): LatticePoint => [xs[term], ys[term]]);
    const vertices = convexHull(points);
    const isAlone = ([x, y]: LatticePoint): boolean =>
      points.filter((p) => p[0] === x && p[1] === y).length === 1;
    yield { vertices, faithful: vertices.some(isAlone) };
  }
}

/**
 * A proof of absolute irreducibility: the polytope is indecomposable (Gao 2001). `false` proves nothing.
 *
 * @param effort - About the number of partial sums that the search may form.
 */
export function hasIndecomposablePolytope(f: Sparse, effort: number = POLYTOPE_SUMS): boolean {
  if (f.length <= 2) return f.length === 2 && gcdOf(f.degrees) === 1;
  const count = Math.min(SHADOWS, Math.ceil(effort / (8 * f.length + SHADOW_SUMS)));
  const budget =
    f.usedVariables.length === 2 ? effort : Math.max(effort / count, Math.min(effort, SHADOW_SUMS));
  for (const { vertices, faithful } of shadows(f, count)) {
    if (faithful && isIndecomposablePolygon(vertices, budget)) return true;
  }
  return false;
}

/** The same test for ordinary factoring, with an effort that is small beside that of factoring one image. */
export function polytopeShowsIrreducible(f: Sparse): boolean {
  const [degree, area] = [
    Math.max(...f.degrees),
    boxSize(
      f.usedVariables
        .map((v) => f.degrees[v])
        .sort((a, b) => b - a)
        .slice(0, 2),
    ),
  ];
  const { plane, space } = POLYTOPE_EFFORT;
  if (
    degree < POLYTOPE_DEGREE ||
    POLYTOPE_SPARSITY * f.length > boxSize(f.degrees) ||
    f.length > POLYTOPE_TERMS * area
  )
    return false;
  return hasIndecomposablePolytope(
    f,
    Math.min((f.usedVariables.length === 2 ? plane : space) * area, POLYTOPE_SUMS),
  );
}

/**
 * A multiple of the number of absolute factors of an irreducible f. They all have one polytope, so their
 * number divides the coordinates of each vertex. These vertices are the first and last terms of highest
 * degree in each variable and in all, and in two variables every vertex.
 */
export function vertexDivisor(f: Sparse): number {
  let divisor = gcdOf([f.totalDegree, ...f.degrees, ...f.exponents(f.length - 1)]);
  for (const v of f.usedVariables) {
    if (divisor === 1) return 1;
    const column = f.column(v);
    const ends = [column.indexOf(f.degrees[v]), column.lastIndexOf(f.degrees[v])];
    divisor = gcdOf([divisor, ...ends.flatMap((term) => f.exponents(term))]);
  }
  if (f.usedVariables.length !== 2) return divisor;
  return gcdOf([divisor, ...[...shadows(f, 1)].flatMap(({ vertices }) => vertices.flat())]);
}

/** f = Σ c_k·head^k·tail^(length - k) for two coprime monomials, given by their exponents. */
export interface Segment {
  readonly head: number[];
  readonly tail: number[];
  readonly length: number;
  /** The k of each term. */
  readonly positions: number[];
}

/** The polytope of a non-constant f if it is a segment, as for one variable or a form in two. */
export function asSegment(f: Sparse): Segment | undefined {
  const ends = [f.exponents(0), f.exponents(f.length - 1)];
  const length = gcdOf(ends.flat());
  const [head, tail] = ends.map((end) => end.map((exponent) => exponent / length));
  const lead = head.findIndex((exponent) => exponent > 0);
  if (tail[lead] > 0) return undefined;
  const positions = Array.from(f.column(lead), (exponent) => exponent / head[lead]);
  const isOnLine = (k: number, term: number): boolean =>
    Number.isInteger(k) && f.exponents(term).every((e, v) => e === k * head[v] + (length - k) * tail[v]);
  return positions.every(isOnLine) ? { head, tail, length, positions } : undefined;
}
