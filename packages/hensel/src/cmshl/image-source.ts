import type { Field, Scalar } from '@poly/zp';
import type { BivariateImages } from '../bivariate/lanes.js';

/**
 * Sorts monomials into N classes, by Σ w_v·e_v modulo N. If each x_v is multiplied by z^(w_v) for an N-th root of
 * unity z, a monomial is multiplied by z to the power of its class. So the values at all N roots, transformed,
 * are the values of the classes one by one.
 */
export interface Classes {
  /** N. */
  readonly period: number;
  /** w by variable, below N. In a lift, entry 0 is 0. */
  readonly weights: readonly number[];
}

/** The points of step j: x_v = β_v^k·z^(w_v) for 0 < v < j, where z runs through the N-th roots of unity for each k. */
export interface Sequence {
  /** j, at least 1. */
  readonly variable: number;
  /** β by variable. Only the entries from 1 to j - 1 count. */
  readonly ratios: readonly Scalar[];
  /** It has j weights. Without it, N is 1. */
  readonly classes?: Classes | undefined;
}

/** Asks for the N images a(x_0, …, x_j, α_{j+1}, …) of each k from `first` to `first + count - 1`. */
export interface ImageRequest extends Sequence {
  /** At least 1. */
  readonly first: number;
  readonly count: number;
  /** The most images in one block. */
  readonly blockLanes: number;
}

/** What the images of one step cost. */
export interface ImageCosts {
  /** Nanoseconds for each image. It is infinite if images are to be as few as can be. */
  readonly image: number;
  /** The terms that are evaluated once for each k. */
  readonly terms: number;
}

/** All that CMSHL knows of the polynomial a that it factors. Variables are lifted in the order of their numbers. */
export interface ImageSource {
  readonly field: Field;
  /** α by variable. Entry 0 does not count. */
  readonly point: readonly Scalar[];
  readonly degrees: readonly number[];
  /** An upper bound is enough, but a tight one saves images. */
  readonly totalDegree: number;
  costs(variable: number): ImageCosts;
  /** The images in order, in blocks, with `degrees[0]` and `degrees[j]` as their degrees. */
  images(request: ImageRequest): Iterable<BivariateImages>;
}
