/**
 * The terms of a polynomial as a tree. Each level adds a few variables, as many as have a short table of monomials.
 * Going up evaluates the variables from the last, and going down builds the values of monomials, at one product for
 * each node. The tree serves every prime and every point.
 */

import type { Field, Scalar, Vector } from '@poly/zp';
import { int32s, residuesOf, Z } from '@poly/zp/internal';
import { loops } from '../loops/loops.js';
import { TREE_CHUNK, TREE_EVALUATION, TREE_TABLE } from '../thresholds.js';
import { mulByPowers, type Point } from './powers.js';
import { identity } from './sort.js';
import { gatherMonomials, type Sparse } from './sparse.js';

/** The distinct monomials in the variables up to the last of a level, in the order of the terms. */
export class Level {
  /** The level's own variables begin here, and have these degrees. */
  readonly first: number;
  readonly degrees: readonly number[];
  /** The exponents of those variables in each node, as the digits of one number. */
  readonly slots: Int32Array;
  /** For each node of the level above, where its children end. */
  readonly ends: Int32Array;

  constructor(first: number, degrees: readonly number[], slots: Int32Array, ends: Int32Array) {
    this.first = first;
    this.degrees = degrees;
    this.slots = slots;
    this.ends = ends;
  }

  /** The parents of the nodes in a range. */
  parents(from = 0, to: number = this.slots.length): Int32Array {
    const parents = int32s(to - from);
    const first = this.parentOf(from);
    loops.numberSegments(to - from, parents, this.ends.subarray(first, first + to - from), from, first);
    return parents;
  }

  parentOf(node: number): number {
    let low = 0;
    for (let high = this.ends.length - 1; low < high; ) {
      const middle = (low + high) >> 1;
      if (this.ends[middle] > node) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  /** A function that multiplies values by the monomials in some slots. Variables without a value count as 1. */
  weigher(field: Field, point: Point): (values: Vector, slots: Int32Array) => Vector {
    const { first, degrees } = this;
    const { vectors } = field;
    if (degrees.every((degree, i) => degree === 0 || point[first + i] === undefined))
      return (values) => values;
    const bases = degrees.map((_, i) => point[first + i] ?? field.one);
    if (degrees.length === 1)
      return (values, slots) => mulByPowers(field, values, bases[0], slots, degrees[0]);
    const table = degrees
      .map((degree, i) => vectors.powers(bases[i], degree + 1))
      .reduce((high, low) => vectors.matmul(high, low, high.length, 1, low.length));
    return (values, slots) => vectors.mulGathered(values, table, slots);
  }

  /** For each slot, Σ weights[v]·e_v modulo `modulus`. Missing weights count as 0. */
  grades(weights: readonly number[], modulus: number): Int32Array {
    let grades = int32s(1);
    for (const [i, degree] of this.degrees.entries()) {
      const [high, weight] = [grades, weights[this.first + i] ?? 0];
      grades = int32s(high.length * (degree + 1));
      for (let j = 0, at = 0; j < high.length; j++)
        for (let e = 0; e <= degree; e++) grades[at++] = (high[j] + e * weight) % modulus;
    }
    return grades;
  }
}

/** The levels that have been built for long polynomials, which their images modulo other primes share. */
const built = new WeakMap<Int32Array, readonly Level[]>();

export class PrefixTree {
  readonly polynomial: Sparse;
  /** The first has x_0 alone, and the last has a node for each term. */
  readonly levels: readonly Level[];

  /** @param polynomial - It is not zero, and has a variable. */
  constructor(polynomial: Sparse) {
    this.polynomial = polynomial;
    this.levels = built.get(polynomial.monomials) ?? levelsOf(polynomial);
    if (polynomial.length >= TREE_EVALUATION.terms) built.set(polynomial.monomials, this.levels);
  }

  /** The number of nodes. */
  get size(): number {
    return this.levels.reduce((sum, { slots }) => sum + slots.length, 0);
  }

  /** For each level, the coefficients of its nodes once the later variables have their values. */
  partialValues(field: Field, point: Point): Vector[] {
    const { ring, coefficients } = this.polynomial;
    const values = [ring === Z ? residuesOf(coefficients, field) : coefficients];
    for (const level of this.levels.slice(1).reverse()) values.unshift(sumUp(field, level, values[0], point));
    return values;
  }

  /** The value at a point. */
  valueAt(field: Field, point: Point): Scalar {
    return sumUp(field, this.levels[0], this.partialValues(field, point)[0], point)[0];
  }

  /** The values of the monomials of a level, from those of the level above. */
  valuesBelow(field: Field, level: Level, above: Vector, point: Point): Vector {
    return level.weigher(field, point)(field.vectors.gather(above, level.parents()), level.slots);
  }

  /** The value of each term's monomial. */
  monomialValues(field: Field, point: Point): Vector {
    return this.levels.reduce(
      (above, level) => this.valuesBelow(field, level, above, point),
      field.vectors.from([field.one]),
    );
  }

  /** As {@link Level.grades}, for each node of the last of the first `count` levels. By default those are the terms. */
  grades(weights: readonly number[], modulus: number, count?: number): Int32Array {
    return this.levels
      .slice(0, count)
      .reduce(
        (above, level) => gradesBelow(level, above, level.grades(weights, modulus), modulus),
        int32s(1),
      );
  }
}

/**
 * Makes the tree of `grown` from that of `old`, in a fraction of the time. It does nothing unless that tree has been
 * kept, and each old term is a parent.
 *
 * @param grown - Each term is one of `old`, its parent, times a power of a variable after all that occur.
 */
export function growTree(
  old: Sparse,
  grown: Sparse,
  variable: number,
  { parents, exponents }: Record<'parents' | 'exponents', Int32Array>,
): void {
  const levels = built.get(old.monomials);
  const { degrees, length } = grown;
  if (!levels) return;
  const ends = int32s(old.length);
  for (let i = 0; i < length; i++) ends[parents[i]] = i + 1;
  if (ends.includes(0)) return;
  const { first, slots, ends: above } = levels[levels.length - 1];
  const own: Level[] = [];
  if (firstOfLevel(degrees, degrees.length, length) > first) {
    own.push(new Level(first, degrees.slice(first, variable), slots, above));
    own.push(new Level(variable, degrees.slice(variable), exponents, ends));
  } else {
    const [merged, mergedEnds, radix] = [int32s(length), int32s(above.length), degrees[variable] + 1];
    for (let i = 0; i < length; i++) merged[i] = slots[parents[i]] * radix + exponents[i];
    for (let i = 0; i < above.length; i++) mergedEnds[i] = ends[above[i] - 1];
    own.push(new Level(first, degrees.slice(first), merged, mergedEnds));
  }
  built.set(grown.monomials, [...levels.slice(0, -1), ...own]);
}

function levelsOf(polynomial: Sparse): Level[] {
  const levels: Level[] = [];
  const { layout, monomials, degrees } = polynomial;
  const differences = layout.firstDifferences(monomials);
  // The first term below each node, and where it differs from the one before. Both shrink in place on the way up.
  const firstTerms = identity(polynomial.length);
  for (let end = degrees.length, nodes = polynomial.length; end > 0; ) {
    const first = firstOfLevel(degrees, end, nodes);
    const [terms, ends] = [firstTerms.subarray(0, nodes), int32s(nodes)];
    const slots = slotsOf(polynomial, first, end, terms);
    const parents = loops.keepBelow(nodes, terms, differences.subarray(0, nodes), ends, first);
    levels.unshift(new Level(first, degrees.slice(first, end), slots, ends.subarray(0, parents)));
    [end, nodes] = [first, parents];
  }
  return levels;
}

/** The first variable of the level that stops before `end`. */
function firstOfLevel(degrees: readonly number[], end: number, nodes: number): number {
  const most = Math.min(TREE_TABLE.slots, TREE_TABLE.share * nodes);
  let first = end - 1;
  for (let size = degrees[first] + 1; first > 1; first--) {
    size *= degrees[first - 1] + 1;
    if (size > most) break;
  }
  return first;
}

/** The slots of some terms in the variables from `first` up to `end`. */
function slotsOf(
  { layout, monomials, degrees, length }: Sparse,
  first: number,
  end: number,
  terms: Int32Array,
): Int32Array {
  const slots = int32s(terms.length);
  for (let from = 0; from < terms.length; from += TREE_CHUNK) {
    const to = from + TREE_CHUNK;
    const own =
      terms.length === length
        ? monomials.subarray(from * layout.words, to * layout.words)
        : gatherMonomials(layout, monomials, terms.subarray(from, to));
    layout.addNumbers(slots.subarray(from, to), own, first, degrees.slice(first, end));
  }
  return slots;
}

/** The coefficients of the level above, once the level's own variables have their values. */
function sumUp(field: Field, level: Level, values: Vector, point: Point): Vector {
  const { vectors } = field;
  const { slots, ends } = level;
  const weigh = level.weigher(field, point);
  if (slots.length <= TREE_CHUNK) return vectors.segmentSums(weigh(values, slots), ends);
  const sums = vectors.zeros(ends.length);
  for (let done = 0, from = 0; done < ends.length; from = ends[done - 1]) {
    const own = ends.slice(done, level.parentOf(from + TREE_CHUNK) + 1);
    const to = own[own.length - 1];
    for (let i = 0; i < own.length; i++) own[i] -= from;
    vectors.copy(
      sums,
      done,
      vectors.segmentSums(weigh(vectors.view(values, from, to), slots.subarray(from, to)), own),
    );
    done += own.length;
  }
  return sums;
}

/** Each node's grade is its parent's plus its slot's. */
function gradesBelow(
  { slots, ends }: Level,
  above: Int32Array,
  own: Int32Array,
  modulus: number,
): Int32Array {
  const grades = int32s(slots.length);
  loops.addToSegments(slots.length, grades, above, ends, own, slots, modulus);
  return grades;
}
