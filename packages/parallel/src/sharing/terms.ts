/**
 * An explicit polynomial shared by its terms. An image of a sum is the sum of the images, so each helper
 * evaluates only its own terms, and builds its tables only for them. The proof falls apart along the same lines.
 */
import type { SharedPolynomial, ShareHook } from '@poly/factor/internal';
import type { BivariateImages, ImageRequest, ImageSource } from '@poly/hensel/internal';
import { content, mul, product, productDegrees, type Sparse, scale } from '@poly/mpoly/internal';
import type { Field, Scalar } from '@poly/zp';
import type { Team } from '../team.js';
import { ANSWER_ELEMENTS, SHARD_TERMS } from '../thresholds.js';
import { integersFromBytes, vectorFromBytes } from './bytes.js';
import { chooseGrading, type Grading, splitByClass } from './grading.js';
import { paysToSplit } from './product-check.js';
import type { ShardTask } from './shard.js';

type Helpers = Pick<Team, 'size' | 'ask' | 'collect' | 'drop'>;

/** Runs a task on the shard of each class. */
type AskAll = (task: (grade: number) => ShardTask) => Uint8Array[];

/** Shares each polynomial that has at least `shardTerms` terms for each of two helpers. */
export function shareTerms(team: Helpers, shardTerms = SHARD_TERMS): ShareHook {
  /** Whose terms the helpers hold. A factorization may turn to another polynomial and come back. */
  let held: Grading | undefined;

  function handOut(f: Sparse, grading: Grading): void {
    if (held === grading) return;
    splitByClass(f, grading).forEach((terms, grade) => {
      team.drop(team.ask({ kind: 'terms', terms, degrees: f.degrees }, grade));
    });
    held = grading;
  }

  return (f) => {
    const classes = Math.min(team.size, Math.floor(f.length / shardTerms));
    if (classes < 2) return undefined;
    const grading = chooseGrading(f, classes);
    // The helpers start and build their tables while the factorization goes on.
    handOut(f, grading);
    return new ShardedPolynomial(f, grading, (task) => {
      handOut(f, grading);
      const tickets = Array.from({ length: classes }, (_, grade) => team.ask(task(grade), grade));
      return tickets.map((ticket) => team.collect(ticket));
    });
  };
}

class ShardedPolynomial implements SharedPolynomial {
  readonly #f: Sparse;
  readonly #grading: Grading;
  readonly #askAll: AskAll;

  constructor(f: Sparse, grading: Grading, askAll: AskAll) {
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
    return { field, point, degrees, totalDegree, images: (request) => this.#images(field, point, request) };
  }

  /** The classes partition the terms on both sides, so the sides are equal exactly if they are so in each class. */
  isProduct(factors: readonly Sparse[]): boolean {
    const f = this.#f;
    const grading = this.#grading;
    const [b, ...others] = factors.toSorted((p, q) => q.length - p.length);
    const a = scale(product([f.constant(f.ring.one), ...others]), content(f));
    if (productDegrees(a, b).some((degree, v) => degree !== f.degrees[v])) return false;
    if (!paysToSplit(a, b, grading)) return mul(a, b).equals(f);
    return this.#askAll((grade) => ({ kind: 'product', a, b, grading, grade })).every(
      ([equal]) => equal === 1,
    );
  }

  *#images(field: Field, point: readonly Scalar[], whole: ImageRequest): Generator<BivariateImages> {
    const { vectors } = field;
    const { blockLanes } = whole;
    const [degreeX, degreeY] = [this.#f.degrees[0], this.#f.degrees[whole.variable]];
    const size = (degreeX + 1) * (degreeY + 1);
    const passLanes = blockLanes * Math.ceil(ANSWER_ELEMENTS / (blockLanes * size));
    for (let done = 0; done < whole.count; done += passLanes) {
      const count = Math.min(passLanes, whole.count - done);
      const request = { ...whole, first: whole.first + done, count };
      const all = this.#askAll(() => ({ kind: 'images', field, point, request }))
        .map((answer) => vectorFromBytes(field, answer, count * size))
        .reduce((sum, part) => vectors.add(sum, part));
      for (let lane = 0; lane < count; lane += blockLanes) {
        const lanes = Math.min(blockLanes, count - lane);
        yield {
          lanes,
          degreeX,
          degreeY,
          coefficients: vectors.slice(all, lane * size, (lane + lanes) * size),
        };
      }
    }
  }
}
