import type { Field, Scalar } from '@poly/zp';
import type { BivariateImages } from '../bivariate/lanes.js';

/** Asks for a(x_0, β_1^k, …, β_{j-1}^k, x_j, α_{j+1}, …) for k from `first` to `first + count - 1`. */
export interface ImageRequest {
  /** j, at least 1. */
  readonly variable: number;
  /** β by variable. Only the entries from 1 to j - 1 count. */
  readonly ratios: readonly Scalar[];
  /** At least 1. */
  readonly first: number;
  readonly count: number;
  /** The most images in one block. */
  readonly blockLanes: number;
}

/** All that CMSHL knows of the polynomial a that it factors. Variables are lifted in the order of their numbers. */
export interface ImageSource {
  readonly field: Field;
  /** α by variable. Entry 0 does not count. */
  readonly point: readonly Scalar[];
  readonly degrees: readonly number[];
  /** An upper bound is enough, but a tight one saves images. */
  readonly totalDegree: number;
  /** The images in order, in blocks, with `degrees[0]` and `degrees[j]` as their degrees. */
  images(request: ImageRequest): Iterable<BivariateImages>;
}
