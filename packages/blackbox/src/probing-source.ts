/**
 * Bivariate images from probes. An image with t possible monomials takes t probes, at (x, y) = (a^m, b^m) for
 * m from 1 to t, and a transposed Vandermonde system that all lanes share. The possible monomials are those
 * within the degrees and the total degree, and of these only the ones that an image at a random point has.
 */

import {
  type BivariateImages,
  Cycle,
  type ImageCosts,
  type ImageRequest,
  type ImageSource,
} from '@poly/hensel/internal';
import { areDistinct, type Oracle, solveVandermondeColumns } from '@poly/interp/internal';
import { type Field, Random, type Scalar, type Vector } from '@poly/zp';
import { identityMatrix, requireWithin, spend } from '@poly/zp/internal';
import { probeGrid } from './grid.js';
import type { Shape } from './shape.js';
import { INVERTED_MONOMIALS, LEARN_SUPPORT_IMAGES, RATIO_ATTEMPTS } from './thresholds.js';

/** The polynomial that a lift sees of a black box. Its `degrees` are in the order of lifting. */
export interface View<E = Scalar> extends Shape {
  /** The box's variables in the order of lifting, the main one first. Those that are missing stay at the point. */
  readonly order: readonly number[];
  /** A value for each of the box's variables. */
  readonly point: readonly E[];
  /** Seeds the choice of the points in x and y. */
  readonly seed: number;
}

/** Monomials x^i·y^j, and the points that determine their coefficients. */
interface Stencil {
  readonly monomials: readonly (readonly [i: number, j: number])[];
  readonly xs: Vector;
  readonly ys: Vector;
  /** From values as [point][lane] to coefficients as [monomial][lane]. */
  solve(values: Vector, lanes: number): Vector;
}

/** Some images of a sequence, counted over all k and all roots of unity. */
interface Lanes {
  readonly ratios: readonly Scalar[];
  /** By variable, what each root of unity multiplies it by. */
  readonly twists?: readonly Vector[] | undefined;
  readonly first: number;
  readonly lanes: number;
}

/** Where the box has no value or the field is too small, the images are zero, which no lift accepts. */
export class ProbingSource implements ImageSource {
  readonly field: Field;
  readonly point: readonly Scalar[];
  readonly degrees: readonly number[];
  readonly totalDegree: number;
  readonly #oracle: Oracle;
  readonly #view: View;
  readonly #probeCost: number;
  #learned: { readonly variable: number; readonly stencil: Stencil | undefined } | undefined;

  /** @param probeCost - In nanoseconds. By default, no probe is spent to save other work. */
  constructor(oracle: Oracle, view: View, probeCost: number = Number.POSITIVE_INFINITY) {
    this.field = oracle.field;
    this.point = view.order.map((v) => view.point[v]);
    this.degrees = view.degrees;
    this.totalDegree = view.totalDegree;
    this.#oracle = oracle;
    this.#view = view;
    this.#probeCost = probeCost;
  }

  costs(variable: number): ImageCosts {
    return { image: (this.degrees[0] + 1) * (this.degrees[variable] + 1) * this.#probeCost, terms: 0 };
  }

  *images({ variable, ratios, classes, first, count, blockLanes }: ImageRequest): Generator<BivariateImages> {
    const cycle = classes && new Cycle(this.field, classes.period);
    const twists = classes?.weights.map((weight) => (cycle as Cycle).points(weight));
    const period = classes?.period ?? 1;
    const images = count * period;
    const [degreeX, degreeY] = [this.degrees[0], this.degrees[variable]];
    requireWithin('memory', 100 * (degreeX + 1) * (degreeY + 1), 'the size of a bivariate image in bytes');
    const stencil =
      images < LEARN_SUPPORT_IMAGES ? this.#fullStencil(variable) : this.#learnedStencil(variable);
    for (let done = 0; done < images; done += blockLanes) {
      const lanes = Math.min(blockLanes, images - done);
      const coefficients = this.field.vectors.zeros((degreeY + 1) * lanes * (degreeX + 1));
      const solved =
        stencil && this.#probe(stencil, variable, { ratios, twists, first: first * period + done, lanes });
      const block = { lanes, degreeX, degreeY, coefficients };
      if (solved) place(block, stencil, solved);
      yield block;
    }
  }

  #fullStencil(variable: number): Stencil | undefined {
    const monomials: [number, number][] = [];
    for (let i = 0; i <= this.degrees[0]; i++) {
      spend(16 * this.degrees[variable]);
      for (let j = 0; j <= Math.min(this.degrees[variable], this.totalDegree - i); j++)
        monomials.push([i, j]);
    }
    return stencilFor(this.field, monomials, this.degrees[0], new Random(this.#view.seed), false);
  }

  #learnedStencil(variable: number): Stencil | undefined {
    if (this.#learned?.variable === variable) return this.#learned.stencil;
    const random = new Random(this.#view.seed + variable);
    const full = this.#fullStencil(variable);
    const anywhere = this.degrees.map(() => this.field.randomNonZero(random));
    const image = full && this.#probe(full, variable, { ratios: anywhere, first: 1, lanes: 1 });
    const present = image ? full.monomials.filter((_, m) => image[m] !== this.field.zero) : [];
    const stencil =
      present.length > 0 ? stencilFor(this.field, present, this.degrees[0], random, true) : undefined;
    this.#learned = { variable, stencil };
    return stencil;
  }

  /** The coefficients of the stencil's monomials, as [monomial][lane]. */
  #probe(
    { xs, ys, solve }: Stencil,
    variable: number,
    { ratios, twists, first, lanes }: Lanes,
  ): Vector | undefined {
    const { order, point } = this.#view;
    const ratio = point.map(() => this.field.one);
    const start = [...point];
    const twist: (Vector | undefined)[] = [];
    for (let k = 1; k < variable; k++)
      [start[order[k]], ratio[order[k]], twist[order[k]]] = [this.field.one, ratios[k], twists?.[k]];
    const moving = new Map([
      [order[0], xs],
      [order[variable], ys],
    ]);
    const values = probeGrid(this.#oracle, { start, ratio, twist, moving, points: xs.length, first, lanes });
    return values && solve(values, lanes);
  }
}

/** Writes the coefficients of a stencil's monomials, given as [monomial][lane], into the images. */
function place(
  { lanes, degreeX, coefficients }: BivariateImages,
  { monomials }: Stencil,
  solved: Vector,
): void {
  let from = 0;
  for (const [i, j] of monomials) {
    for (let lane = 0, to = j * lanes * (degreeX + 1) + i; lane < lanes; lane++, to += degreeX + 1)
      coefficients[to] = solved[from++];
  }
}

/** @param reused - Whether it will serve enough lanes to repay the inversion of its matrix. */
function stencilFor(
  field: Field,
  monomials: Stencil['monomials'],
  degreeX: number,
  random: Random,
  reused: boolean,
): Stencil | undefined {
  const { vectors } = field;
  const count = monomials.length;
  for (let attempt = 0; attempt < RATIO_ATTEMPTS; attempt++) {
    const a = field.randomNonZero(random);
    // Kronecker's choice tells more monomials apart, but puts all the points on one simple curve.
    const b = attempt < 2 ? field.randomNonZero(random) : field.pow(a, degreeX + 1);
    spend(100 * count);
    const nodes = field.pack(monomials.map(([i, j]) => field.mul(field.pow(a, i), field.pow(b, j))));
    if (!areDistinct(nodes)) continue;
    const direct = (values: Vector, lanes: number): Vector =>
      solveVandermondeColumns(field, nodes, values, lanes) as Vector;
    const inverse =
      reused && count <= INVERTED_MONOMIALS ? direct(identityMatrix(field, count), count) : undefined;
    const [xs, ys] = [a, b].map((base) => vectors.scale(vectors.powers(base, count), base));
    const solve = (values: Vector, lanes: number): Vector =>
      inverse ? vectors.matmul(inverse, values, count, count, lanes) : direct(values, lanes);
    return { monomials, xs, ys, solve };
  }
  return undefined;
}
