/** A helper's part of an explicit polynomial: the terms in one class of a grading. */
import { integerImage } from '@poly/factor/internal';
import { ExplicitSource, type ImageRequest } from '@poly/hensel/internal';
import { type Grading, PrefixTree, type Sparse, splitProduct } from '@poly/mpoly/internal';
import type { Field, Scalar, Vector } from '@poly/zp';
import { Chance } from '@poly/zp/internal';
import { type Bytes, integersToBytes, vectorToBytes } from './bytes.js';

export type ShardTask =
  | { readonly kind: 'integer image'; readonly point: readonly number[] }
  | {
      readonly kind: 'images';
      readonly field: Field;
      readonly point: readonly Scalar[];
      readonly request: ImageRequest;
    }
  | {
      readonly kind: 'product';
      readonly a: Sparse;
      readonly b: Sparse;
      readonly grading: Grading;
      readonly grade: number;
    };

export class Shard {
  readonly #terms: Sparse;
  /** Those of the whole polynomial, which give the images their shape. */
  readonly #degrees: readonly number[];
  readonly #tree: PrefixTree | undefined;
  #source: ExplicitSource | undefined;

  constructor(terms: Sparse, degrees: readonly number[]) {
    this.#terms = terms;
    this.#degrees = degrees;
    this.#tree = terms.isZero ? undefined : new PrefixTree(terms);
  }

  answer(task: ShardTask): Bytes {
    switch (task.kind) {
      case 'integer image':
        return integersToBytes(this.#tree ? integerImage(this.#tree, task.point, new Chance()) : [0]);
      case 'images':
        return vectorToBytes(this.#images(task.field, task.point, task.request)).slice();
      case 'product':
        return Uint8Array.of(
          Number(splitProduct(task.a, task.b, task.grading).part(task.grade).equals(this.#terms)),
        );
    }
  }

  /** The blocks one after another, each as [power of y][lane][power of x]. */
  #images(field: Field, point: readonly Scalar[], request: ImageRequest): Vector {
    const { vectors } = field;
    const { blockLanes, variable } = request;
    const count = request.count * (request.classes?.period ?? 1);
    const [width, height] = [this.#degrees[0] + 1, this.#degrees[variable] + 1];
    const all = vectors.zeros(count * width * height);
    let done = 0;
    for (const { lanes, degreeX, degreeY, coefficients } of this.#sourceAt(field, point)?.images(request) ??
      []) {
      for (let lane = 0; lane < lanes; lane++, done++) {
        const start = done - (done % blockLanes);
        const blockSize = Math.min(blockLanes, count - start);
        for (let y = 0; y <= degreeY; y++) {
          const to = (start * height + y * blockSize + done - start) * width;
          vectors.copy(all, to, coefficients, (y * lanes + lane) * (degreeX + 1), degreeX + 1);
        }
      }
    }
    return all;
  }

  #sourceAt(field: Field, point: readonly Scalar[]): ExplicitSource | undefined {
    const same =
      this.#source?.field.equals(field) && this.#source.point.every((value, v) => value === point[v]);
    if (!same) this.#source = this.#tree && new ExplicitSource(this.#tree, field, point);
    return this.#source;
  }
}
