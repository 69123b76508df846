/** Univariate GCDs along a geometric sequence of points, at one product per term and point. */
import { monomialValues, type Point, type Sparse, weighMonomials } from '@poly/mpoly/internal';
import type { Field, Vector } from '@poly/zp';
import { limits, requireWithin } from '@poly/zp/internal';
import {
  imageOfTarget,
  type ScaledImage,
  type ScaledProblem,
  scaledImage,
  type Target,
} from '../methods/interpolation-driver.js';
import { densePair, type SparseImage } from './image-pair.js';

/** The runs of terms with one power of the first variable that occurs: each one's exponent, and where it ends. */
export function mainRuns(f: Sparse, variable = 0): { exponents: Int32Array; ends: Int32Array } {
  const { layout, monomials } = f;
  const ends = layout.runEnds(monomials, layout.mask([variable]));
  const column = f.column(variable);
  return { exponents: ends.map((end) => column[end - 1]), ends };
}

/** The images at first·ratio^k, from k = 0 on. Neither point has a value for x_0. */
export class ImageSequence {
  readonly #problem: ScaledProblem;
  readonly #evaluators: ((count: number) => SparseImage[])[];
  readonly #images: ScaledImage[] = [];
  readonly #rows = new Map<Target, Vector[]>();

  constructor(problem: ScaledProblem, first: Point, ratio: Point) {
    this.#problem = problem;
    this.#evaluators = problem.polynomials.map((f) => evaluator(problem.field, f, first, ratio));
  }

  /** At least `count` images of a target, or `undefined` if a point is unlucky. That ends the sequence. */
  rows(target: Target, count: number): readonly Vector[] | undefined {
    if (count > this.#images.length && !this.#extend(count)) return undefined;
    const rows = this.#rows.get(target) ?? [];
    this.#rows.set(target, rows);
    while (rows.length < count)
      rows.push(imageOfTarget(this.#problem.field, this.#images[rows.length], target));
    return rows;
  }

  #extend(count: number): boolean {
    const { field, polynomials } = this.#problem;
    const degree = Math.min(polynomials[0].degrees[0], polynomials[1].degrees[0]);
    requireWithin('memory', 32 * count * (degree + 16), 'the size in bytes of the images');
    if (degree > limits().factorDegree) {
      requireWithin(
        'denseDegree',
        count * degree * field.degree,
        'the size of the images over the prime field',
      );
    }
    const [left, right, leading] = this.#evaluators.map((next) => next(count - this.#images.length));
    return left.every((_, k) => {
      const pair = densePair(field, left[k], right[k]);
      const image = pair && scaledImage(this.#problem, pair, leading[k].values[0]);
      return image && this.#images.push(image);
    });
  }
}

/** The values of one coefficient in some of the rows. */
export function columnOf(
  field: Field,
  rows: readonly Vector[],
  exponent: number,
  from: number,
  to: number,
): Vector {
  const column = field.vectors.zeros(to - from);
  for (let k = from; k < to; k++) column[k - from] = rows[k][exponent];
  return column;
}

/** Each call gives the next images of f. */
function evaluator(field: Field, f: Sparse, first: Point, ratio: Point): (count: number) => SparseImage[] {
  const { vectors } = field;
  const { exponents, ends } = mainRuns(f);
  const nodes = monomialValues(field, f, ratio);
  let terms = weighMonomials(field, f, first, f.coefficients);
  let passed = 0;
  return (count) => {
    if (passed > 0) terms = vectors.mul(terms, vectors.pow(nodes, passed));
    passed = count;
    const sums = vectors.powerSums(terms, nodes, ends, count);
    return Array.from({ length: count }, (_, k) => ({
      degree: f.degrees[0],
      exponents,
      values: vectors.slice(sums, k * ends.length, (k + 1) * ends.length),
    }));
  };
}
