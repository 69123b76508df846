/**
 * An explicit polynomial shared by its terms. An image of a sum is the sum of the images, so each helper
 * evaluates only its own terms, and builds its tables only for them. The proof falls apart along the same lines.
 */
import type { SharedPolynomial, ShareHook } from '@poly/factor/internal';
import type { BivariateImages, ImageCosts, ImageRequest, ImageSource } from '@poly/hensel/internal';
import {
  boxSize,
  content,
  type Grading,
  mul,
  product,
  productDegrees,
  type Sparse,
  scale,
  splitProduct,
} from '@poly/mpoly/internal';
import type { Field, Scalar } from '@poly/zp';
import { ANSWER_ELEMENTS, SHARD_SIZES } from '../thresholds.js';
import { integersFromBytes, vectorFromBytes } from './bytes.js';
import { chooseGrading, splitByClass } from './grading.js';
import { Shard, type ShardTask } from './shard.js';
import { type Helpers, spread } from './spread.js';
import { SummedLifts } from './summed-lifts.js';

/** Runs a task on the shard of each class. */
type AskAll = (task: (grade: number) => ShardTask) => Uint8Array[];

/** Shares each polynomial that has enough terms for each of two threads. This thread keeps class 0. */
export function shareTerms(team: Helpers, sizes = SHARD_SIZES): ShareHook {
  /** Whose terms the helpers hold. A factorization may turn to another polynomial and come back. */
  let held: { readonly grading: Grading; readonly own: Shard } | undefined;

  function handOut(f: Sparse, grading: Grading): Shard {
    if (held?.grading === grading) return held.own;
    const termsOf = splitByClass(f, grading);
    for (let grade = 1; grade < grading.classes; grade++)
      team.drop(team.ask({ kind: 'terms', terms: termsOf(grade), degrees: f.degrees }, grade - 1));
    held = { grading, own: new Shard(termsOf(0), f.degrees) };
    return held.own;
  }

  return (f) => {
    const classes = Math.min(team.size, Math.floor(f.length / sizes.terms));
    if (classes < 2 || team.remote) return undefined;
    for (let seat = 0; seat < classes - 1; seat++) team.drop(team.ask({ kind: 'start' }, seat));
    const grading = chooseGrading(f, classes);
    const askAll: AskAll = (task) => {
      const own = handOut(f, grading);
      return spread<Uint8Array>(
        team,
        Array.from({ length: classes }, (_, grade) => ({
          here: () => own.answer(task(grade)),
          ask: (seat: number | undefined) => team.ask(task(grade), seat),
          read: (answer: Uint8Array) => answer,
        })),
      );
    };
    return new ShardedPolynomial(
      f,
      grading,
      askAll,
      (source, random) => new SummedLifts(team, classes, source, random, sizes),
    );
  };
}

class ShardedPolynomial implements SharedPolynomial {
  readonly workforce: SharedPolynomial['workforce'];
  readonly #f: Sparse;
  readonly #grading: Grading;
  readonly #askAll: AskAll;

  constructor(f: Sparse, grading: Grading, askAll: AskAll, workforce: SharedPolynomial['workforce']) {
    this.workforce = workforce;
    this.#f = f;
    this.#grading = grading;
    this.#askAll = askAll;
  }

  integerImage(point: readonly number[]): bigint[] {
    const parts = this.#askAll(() => ({ kind: 'integer image', point })).map(integersFromBytes);
    return Array.from({ length: this.#f.degrees[0] + 1 }, (_, i) =>
      parts.reduce((sum, part) => sum + (part[i] ?? 0n), 0n),
    );
  }

  source(field: Field, point: readonly Scalar[]): ImageSource {
    const { degrees, totalDegree } = this.#f;
    const costs = (variable: number): ImageCosts => ({
      image: 0,
      terms: Math.min(this.#f.length, boxSize(degrees.slice(0, variable + 1))),
    });
    return {
      field,
      point,
      degrees,
      totalDegree,
      costs,
      images: (request) => this.#images(field, point, request),
    };
  }

  /** The classes partition the terms on both sides, so the sides are equal exactly if they are so in each class. */
  isProduct(factors: readonly Sparse[]): boolean {
    const f = this.#f;
    const grading = this.#grading;
    const [b, ...others] = factors.toSorted((p, q) => q.length - p.length);
    const a = scale(product([f.constant(f.ring.one), ...others]), content(f));
    if (productDegrees(a, b).some((degree, v) => degree !== f.degrees[v])) return false;
    if (!splitProduct(a, b, grading).pays()) return mul(a, b).equals(f);
    return this.#askAll((grade) => ({ kind: 'product', a, b, grading, grade })).every(
      ([equal]) => equal === 1,
    );
  }

  *#images(field: Field, point: readonly Scalar[], whole: ImageRequest): Generator<BivariateImages> {
    const { vectors } = field;
    const { blockLanes } = whole;
    const [degreeX, degreeY] = [this.#f.degrees[0], this.#f.degrees[whole.variable]];
    const size = (degreeX + 1) * (degreeY + 1);
    const period = whole.classes?.period ?? 1;
    const passCount = Math.ceil(ANSWER_ELEMENTS / (period * size));
    for (let done = 0; done < whole.count; done += passCount) {
      const request = { ...whole, first: whole.first + done, count: Math.min(passCount, whole.count - done) };
      const count = request.count * period;
      const all = this.#askAll(() => ({ kind: 'images', field, point, request }))
        .map((answer) => vectorFromBytes(field, answer, count * size))
        .reduce((sum, part) => vectors.add(sum, part));
      for (let lane = 0; lane < count; lane += blockLanes) {
        const lanes = Math.min(blockLanes, count - lane);
        yield {
          lanes,
          degreeX,
          degreeY,
          coefficients: vectors.view(all, lane * size, (lane + lanes) * size),
        };
      }
    }
  }
}
