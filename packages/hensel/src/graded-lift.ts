/**
 * Lifts all variables of a dense polynomial in one step, about the origin.
 *
 * Write z for the variables after x_0. In f(x_0, t·z), the coefficient of t^k is the part of degree k in z, and the image at
 * t = 0 does not depend on z. So one bivariate lift, with z on a geometric sequence in its lanes, gives values of each such
 * part of the factors. No factor vanishes at the origin, so its monomials in z are among those of f, unless terms cancel.
 */
import { areDistinct, repeated } from '@poly/interp/internal';
import {
  collect,
  monomialValues,
  type Point,
  pickVariables,
  type Sparse,
  sortByKey,
} from '@poly/mpoly/internal';
import type { Power } from '@poly/upoly/internal';
import { type Field, primeField, type Vector } from '@poly/zp';
import { type Chance, int32s, residuesOf } from '@poly/zp/internal';
import { liftBivariateLanes } from './bivariate/bivariate-lift.js';
import { columnIndices } from './bivariate/lanes.js';
import { SamplePoints } from './bivariate/sample-points.js';
import { solveSystems } from './cmshl/jobs.js';

type Sorted = ReturnType<typeof sortByKey>;

/** What the lifts of one polynomial over Z share, whatever the prime. */
export class GradedLift {
  readonly #f: Sparse;
  /** The terms by their degree in z, and then by their power of x_0. */
  readonly #terms: Sorted;
  /** The monomials in z, and their order by degree. */
  readonly #monomials: Sparse;
  readonly #byDegree: Sorted;

  constructor(f: Sparse) {
    const others = f.degrees.map((_, v) => (v === 0 ? -1 : v));
    const counts = primeField(2 ** 31 - 1);
    const ones = f.withCoefficients(repeated(counts, counts.one, f.length), counts);
    this.#f = f;
    this.#monomials = pickVariables(ones, others).repack(f.layout);
    const [height, width] = [this.#monomials.totalDegree + 1, f.degrees[0] + 1];
    this.#byDegree = sortByKey(this.#monomials.linearForm(f.degrees.map(() => 1)), height);
    this.#terms = sortByKey(f.linearForm(f.degrees.map((_, v) => (v === 0 ? 1 : width))), height * width);
  }

  /**
   * The degree of each factor in z, from one lane if need be. It is `undefined` after bad luck, or if the factors do not lift.
   *
   * @param starts - Coprime factors of f(x_0, 0), which has the full degree.
   */
  degrees(field: Field, starts: readonly Power<Vector>[], chance: Chance): number[] | undefined {
    const { totalDegree, degrees } = this.#f;
    // What f reaches in x_0 alone and in z alone, each factor does.
    if (degrees[0] === totalDegree && this.#monomials.totalDegree === totalDegree)
      return starts.map(({ factor }) => factor.length - 1);
    const lifted = this.#liftLanes(field, starts, this.#ratios(field, chance), 1, chance);
    return lifted?.map((series, i) => series.length / starts[i].factor.length - 1);
  }

  /** The lanes that a factor of this degree in z takes: one for each monomial of a degree, and one to check them. */
  lanesFor(degree: number): number {
    const { ends } = this.#byDegree;
    return (
      1 + ends.subarray(0, degree + 1).reduce((most, end, k) => Math.max(most, end - (ends[k - 1] ?? 0)), 0)
    );
  }

  /**
   * The factors modulo a prime that have the starts as their images, or `undefined` after bad luck.
   *
   * @param degrees - As {@link degrees} gives them. A factor that has none here is left out, also of the result.
   */
  lift(
    field: Field,
    starts: readonly Power<Vector>[],
    degrees: readonly (number | undefined)[],
    chance: Chance,
  ): Sparse[] | undefined {
    const { vectors } = field;
    const wanted = [...degrees.keys()].filter((i) => degrees[i] !== undefined);
    const lanes = this.lanesFor(Math.max(...wanted.map((i) => degrees[i] as number)));
    const ratios = this.#ratios(field, chance);
    const lifted = this.#liftLanes(field, starts, ratios, lanes, chance, wanted);
    const { order, ends } = this.#byDegree;
    const nodes = vectors.gather(monomialValues(field, this.#monomials, ratios), order);
    const factors: Sparse[] = [];
    for (const i of wanted) {
      const width = starts[i].factor.length;
      const row = lanes * width;
      if (lifted?.[i].length !== ((degrees[i] as number) + 1) * row) return undefined;
      const systems = Array.from({ length: lifted[i].length / row }, (_, k) => ({
        nodes: vectors.view(nodes, ends[k - 1] ?? 0, ends[k]),
        values: vectors.view(lifted[i], k * row, (k + 1) * row),
      }));
      const areSolvable = systems.every(({ nodes }) => nodes.length > 0 && areDistinct(nodes));
      const coefficients = areSolvable && solveSystems(field, systems, width);
      if (!coefficients) return undefined;
      factors.push(this.#polynomial(field, coefficients, width));
    }
    return factors;
  }

  #ratios(field: Field, chance: Chance): Point {
    return this.#f.degrees.map((_, v) => (v === 0 ? undefined : chance.ratio(field)));
  }

  /** Each factor as [degree in z][lane][power of x_0]. Lane j has z at the ratios to the power j + 1. */
  #liftLanes(
    field: Field,
    starts: readonly Power<Vector>[],
    ratios: Point,
    lanes: number,
    { random }: Chance,
    wanted?: readonly number[],
  ): Vector[] | undefined {
    const { vectors } = field;
    const f = this.#f;
    const { order, ends } = this.#terms;
    const [degreeX, degreeY] = [f.degrees[0], this.#monomials.totalDegree];
    const nodes = vectors.gather(monomialValues(field, f, ratios), order);
    const firsts = vectors.mulGathered(nodes, residuesOf(f.coefficients, field), order);
    const sums = vectors.powerSums(firsts, nodes, ends, lanes);
    const coefficients = vectors.transpose(sums, lanes, degreeY + 1, degreeX + 1);
    const shapes = starts.map(({ factor, multiplicity }) => ({ degree: factor.length - 1, multiplicity }));
    const total = shapes.reduce((sum, { degree }) => sum + degree, 0);
    const inEachLane = starts.map(({ factor }) =>
      vectors.gather(
        factor,
        columnIndices(lanes, 0, factor.length, (power) => power),
      ),
    );
    const [samples, images] = [
      new SamplePoints(field, total, random),
      { lanes, degreeX, degreeY, coefficients },
    ];
    return liftBivariateLanes(samples, images, field.zero, shapes, inEachLane, random, wanted);
  }

  /** From coefficients as [monomial in z, by degree][power of x_0]. */
  #polynomial(field: Field, coefficients: Vector, width: number): Sparse {
    const { layout, monomials: parts } = this.#monomials;
    const { words } = layout;
    const monomials = int32s(coefficients.length * words);
    for (let i = 0; i < coefficients.length; i++) {
      const from = this.#byDegree.order[Math.floor(i / width)] * words;
      for (let w = 0; w < words; w++) monomials[i * words + w] = parts[from + w];
      monomials[i * words] += (i % width) << layout.shift(0);
    }
    return collect(field, layout, monomials, coefficients);
  }
}
