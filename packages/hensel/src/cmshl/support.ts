import { areDistinct, geometricRows } from '@poly/interp/internal';
import {
  gatherMonomials,
  growTree,
  Layout,
  loops,
  monomialValues,
  PrefixTree,
  requireTerms,
  Sparse,
  sortByKey,
} from '@poly/mpoly/internal';
import type { Field, Scalar, Vector } from '@poly/zp';
import { int32s, spend } from '@poly/zp/internal';
import { shiftColumns } from '../bivariate/lanes.js';
import type { Classes } from './image-source.js';
import type { Lifts, System, Terms, Workforce } from './jobs.js';

/** What is known of a term's coefficient as a polynomial in y: nothing, all, or that it is constant. */
const [UNKNOWN, SOLVED, CONSTANT, STATES] = [0, 1, 2, 3];

/** The linear systems of one sequence. There is one for each segment of the terms. */
export interface Round {
  readonly terms: Terms;
  /** The terms' numbers in the factor, and where those of each state end in each segment. */
  readonly order: Int32Array;
  readonly stateEnds: Int32Array;
  /** In each segment, the first this many are the unknowns. Each stands for all the unknown terms that share its node. */
  readonly sizes: Int32Array;
  /** The terms that share their node with another, and so stay unknown. */
  readonly collided: ReadonlySet<number>;
  readonly collides: boolean;
  /** The size of the largest system. */
  readonly rows: number;
}

/**
 * The monomials that a factor has before the next variable y is lifted. By the sparse Hensel assumption
 * the factor has no others afterwards: only their coefficients become polynomials in y.
 */
export class Support {
  readonly length: number;
  readonly totalDegree: number;
  readonly #field: Field;
  readonly #factor: Sparse;
  readonly #termDegrees: Int32Array | Float64Array;
  /** For each term, its power of x_0 times {@link STATES}, plus its state. */
  readonly #kinds: Int32Array;
  /** The number of powers of x_0. */
  readonly #width: number;
  /** The known coefficients of (y - α)^0 to (y - α)^degree, as [order][term]. */
  #taylor: Vector | undefined;

  /** @param factor - Some of its coefficients may be zero. */
  constructor(field: Field, factor: Sparse) {
    this.length = factor.length;
    this.#field = field;
    this.#factor = factor;
    this.#termDegrees = factor.termDegrees();
    this.totalDegree = largest(this.#termDegrees);
    this.#kinds = factor.linearForm([STATES]);
    this.#width = factor.degrees[0] + 1;
  }

  /** Gives a bound on the total degree of the lifted factor. A monomial that reaches it has no room for y. */
  limitDegree(totalDegree: number): void {
    const [degrees, kinds] = [this.#termDegrees, this.#kinds];
    for (let i = 0; i < kinds.length; i++) kinds[i] += CONSTANT * Number(degrees[i] >= totalDegree);
  }

  /** The number of unknowns for each power of x_0. */
  systemSizes(): number[] {
    const tally = int32s(this.#width * STATES);
    loops.countCommonest(this.length, tally, this.#kinds, -1);
    return Array.from({ length: this.#width }, (_, power) => tally[power * STATES + UNKNOWN]);
  }

  /** The terms of the system of one power of x_0. */
  system(power: number): Sparse {
    const terms = int32s(this.length);
    const count = loops.findValue(this.length, terms, this.#kinds, power * STATES + UNKNOWN);
    return this.#factor.select(terms.subarray(0, count));
  }

  /** How many images determine the lifted factor. */
  get images(): number {
    return largest(this.systemSizes());
  }

  round(ratios: readonly Scalar[], classes: Classes | undefined): Round {
    const { vectors } = this.#field;
    const [width, kinds] = [this.#width, this.#kinds];
    const keys = classes
      ? new PrefixTree(this.#factor).grades(classes.weights, classes.period)
      : int32s(this.length);
    for (let i = 0; i < keys.length; i++) keys[i] = keys[i] * width * STATES + kinds[i];
    const segments = (classes?.period ?? 1) * width;
    const { order, ends: stateEnds } = sortByKey(keys, segments * STATES);
    const nodes = vectors.gather(
      monomialValues(this.#field, this.#factor, [undefined, ...ratios.slice(1)]),
      order,
    );
    const [ends, sizes, collided] = [int32s(segments), int32s(segments), new Set<number>()];
    let rows = 0;
    for (let s = 0, from = 0; s < segments; from = ends[s++]) {
      const to = stateEnds[s * STATES + UNKNOWN];
      const distinct = to - from < 2 || areDistinct(vectors.view(nodes, from, to));
      sizes[s] = distinct ? to - from : moveRepeatsBack(nodes, order, from, to, collided);
      ends[s] = stateEnds[s * STATES + CONSTANT];
      rows = Math.max(rows, sizes[s]);
    }
    const terms = { coefficients: vectors.gather(this.#factor.coefficients, order), nodes, ends };
    return { terms, order, stateEnds, sizes, collided, collides: collided.size > 0, rows };
  }

  /**
   * Learns the coefficients of the terms that do not collide. It gives `false` if the images do not fit the support.
   *
   * @param ranges - The lifts for k from 1 to `count`.
   */
  solve(round: Round, ranges: readonly Lifts[], count: number, workforce: Workforce): boolean {
    const { vectors } = this.#field;
    const { length } = this;
    const { terms, order, sizes, collided } = round;
    const [{ degree }] = ranges;
    this.#taylor ??= vectors.slice(this.#factor.coefficients, 0, (degree + 1) * length);
    const taylor = this.#taylor;
    if (taylor.length !== (degree + 1) * length || ranges.some((lifts) => lifts.degree !== degree))
      return false;
    if (degree === 0) return true;

    const parts = ranges.map(({ values }) => values);
    const systems: System[] = [];
    for (let s = 0, from = 0; s < sizes.length; from = terms.ends[s++]) {
      const sums = this.#column(parts, s, sizes.length, Math.min(sizes[s] + 1, count) * degree);
      const values = this.#withoutSolved(round, s, sums, degree);
      if (sizes[s] > 0) systems.push({ nodes: vectors.view(terms.nodes, from, from + sizes[s]), values });
      else if (vectors.trim(values).length > 0) return false;
    }
    const solutions = workforce.solve(systems, degree);
    if (!solutions) return false;
    spend(solutions.length);
    for (let s = 0, from = 0, at = 0; s < sizes.length; at += sizes[s] * degree, from = terms.ends[s++]) {
      for (let i = from, next = at; i < from + sizes[s]; i++) {
        for (let k = 1; k <= degree; k++) taylor[k * length + order[i]] = solutions[next++];
        if (!round.collides || !collided.has(order[i])) this.#kinds[order[i]] += SOLVED - UNKNOWN;
      }
    }
    return true;
  }

  /** The first values of one segment, from matrices with a row for each segment. */
  #column(parts: readonly Vector[], segment: number, segments: number, length: number): Vector {
    const { vectors } = this.#field;
    const firstRow = parts[0].length / segments;
    if (length <= firstRow) return vectors.view(parts[0], segment * firstRow, segment * firstRow + length);
    const values = vectors.zeros(length);
    for (let i = 0, at = 0; at < length; at += parts[i++].length / segments) {
      const row = parts[i].length / segments;
      vectors.copy(values, at, parts[i], segment * row, Math.min(row, length - at));
    }
    return values;
  }

  /** Takes away what the terms that earlier sequences have settled add to a system. */
  #withoutSolved(
    { terms, order, stateEnds }: Round,
    segment: number,
    values: Vector,
    degree: number,
  ): Vector {
    const { vectors } = this.#field;
    const [from, to] = [stateEnds[segment * STATES + UNKNOWN], stateEnds[segment * STATES + SOLVED]];
    if (from === to) return values;
    const indices = int32s((to - from) * degree);
    for (let i = from, at = 0; i < to; i++)
      for (let k = 1; k <= degree; k++) indices[at++] = k * this.length + order[i];
    const [nodes, rows] = [vectors.view(terms.nodes, from, to), values.length / degree];
    const known = vectors.gather(this.#taylor as Vector, indices);
    return vectors.sub(
      values,
      vectors.matmul(geometricRows(this.#field, nodes, nodes, rows), known, rows, to - from, degree),
    );
  }

  /** The factor with the new variable, once every coefficient is known. The earlier variables keep the terms in order. */
  lifted(variable: number, alpha: Scalar): Sparse {
    const field = this.#field;
    const { length, variables, degrees } = this.#factor;
    const degree = (this.#taylor as Vector).length / length - 1;
    const coefficients = shiftColumns(field, this.#taylor as Vector, length, field.neg(alpha));
    const { positions, terms } = occurring(coefficients, length, field.zero);
    requireTerms(terms.length);

    const old = this.#factor.repack(new Layout(variables, Math.max(degree, ...degrees)));
    const { layout } = old;
    const monomials = gatherMonomials(layout, old.monomials, terms);
    const [words, shift] = [layout.words, layout.shift(variable)];
    const exponents = int32s(terms.length);
    let highest = 0;
    for (let i = 0, at = layout.word(variable); i < terms.length; i++, at += words) {
      const power = (positions[i] / length) | 0;
      exponents[i] = power;
      monomials[at] += power << shift;
      highest = Math.max(highest, power);
    }
    const values = field.vectors.gather(coefficients, positions);
    const grown = new Sparse(field, layout, monomials, values, degrees.with(variable, highest));
    growTree(this.#factor, grown, variable, { parents: terms, exponents });
    return grown;
  }
}

function largest(values: ArrayLike<number>): number {
  let most = 0;
  for (let i = 0; i < values.length; i++) most = Math.max(most, values[i]);
  return most;
}

/** The entries of a matrix [power][term] that are not zero, by term and then by falling power. */
function occurring(matrix: Vector, length: number, zero: Scalar): Record<'positions' | 'terms', Int32Array> {
  const [positions, terms] = [int32s(matrix.length), int32s(matrix.length)];
  let count = 0;
  spend(matrix.length);
  for (let term = 0; term < length; term++) {
    for (let at = matrix.length - length + term; at >= 0; at -= length) {
      positions[count] = at;
      terms[count] = term;
      count += Number(matrix[at] !== zero);
    }
  }
  return { positions: positions.subarray(0, count), terms: terms.subarray(0, count) };
}

/** Rearranges a range of terms so that it begins with one for each node, and returns how many those are. */
function moveRepeatsBack(
  nodes: Vector,
  order: Int32Array,
  from: number,
  to: number,
  collided: Set<number>,
): number {
  const firsts = new Map<Scalar, number>();
  for (let i = from; i < to; i++) {
    const first = firsts.get(nodes[i]);
    if (first !== undefined) {
      collided.add(first).add(order[i]);
      continue;
    }
    const at = from + firsts.size;
    firsts.set(nodes[i], order[i]);
    [nodes[at], nodes[i], order[at], order[i]] = [nodes[i], nodes[at], order[i], order[at]];
  }
  return firsts.size;
}
