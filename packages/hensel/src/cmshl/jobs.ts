/**
 * The two kinds of job that make up nearly all of a step of CMSHL. Each is a function of plain data and of the source,
 * so that other threads and machines can run them.
 */
import { powerSums, solveVandermondeColumns } from '@poly/interp/internal';
import * as upoly from '@poly/upoly/internal';
import type { Field, Random, Scalar, Vector } from '@poly/zp';
import { liftBivariateLanes } from '../bivariate/bivariate-lift.js';
import type { BivariateImages, FactorShape } from '../bivariate/lanes.js';
import { SamplePoints } from '../bivariate/sample-points.js';
import { LANE_BLOCK_ELEMENTS } from '../thresholds.js';
import { Cycle } from './cycle.js';
import type { ImageSource, Sequence } from './image-source.js';

/** A factor before the step, as terms c·m^k. There is a segment for each class and each power of x_0, in that order. */
export interface Terms {
  readonly coefficients: Vector;
  readonly nodes: Vector;
  readonly ends: Int32Array;
}

/** All that the jobs of one sequence need to know. */
export interface Plan extends Sequence {
  /** A factor that is left out has no terms. */
  readonly factors: readonly (FactorShape & { readonly terms: Terms | undefined })[];
}

/** What a range of k yields of one factor: its coefficients of (y - α)^1 to (y - α)^degree. */
export interface Lifts {
  readonly degree: number;
  /** As [class][power of x_0][k][order], so that each system's values lie together. */
  readonly values: Vector;
}

/** The equations Σ c[j]·nodes[j]^k = values[k - 1], for as many k as there are nodes or one more, in several columns. */
export interface System {
  readonly nodes: Vector;
  readonly values: Vector;
}

/** Whoever runs the jobs. Both methods give `undefined` if any job does. */
export interface Workforce {
  /** The lifts for k from 1 to `count`, as [range][factor]. */
  lift(plan: Plan, count: number): Lifts[][] | undefined;
  /** The solutions one after another, as [node][column]. */
  solve(systems: readonly System[], columns: number): Vector | undefined;
}

/** Runs jobs on this thread. */
export class Jobs implements Workforce {
  readonly #source: Omit<ImageSource, 'costs'>;
  readonly #random: Random;
  readonly #isRandomPoint: boolean;
  #samples: SamplePoints | undefined;

  /** @param isRandomPoint - About a chosen point, a factor may go on after an order without terms. */
  constructor(source: Omit<ImageSource, 'costs'>, random: Random, isRandomPoint = true) {
    this.#isRandomPoint = isRandomPoint;
    this.#source = source;
    this.#random = random;
  }

  lift(plan: Plan, count: number): Lifts[][] | undefined {
    const lifts = this.liftRange(plan, 1, count);
    return lifts && [lifts];
  }

  /** Takes the images of a range of k from the source, and lifts the factors in each. A factor that is left out gets degree 0. */
  liftRange({ factors, ...sequence }: Plan, first: number, count: number): Lifts[] | undefined {
    const { field, degrees, point } = this.#source;
    const { vectors } = field;
    const { variable, classes } = sequence;
    const total = factors.reduce((sum, { degree }) => sum + degree, 0);
    if (this.#samples?.count !== total) this.#samples = new SamplePoints(field, total, this.#random);
    const cycle = classes && new Cycle(field, classes.period);
    const allStarts = factors.map(({ terms, degree }) => {
      if (!terms) return undefined;
      const { coefficients, nodes, ends } = terms;
      const starts = vectors.mul(coefficients, first === 1 ? nodes : vectors.pow(nodes, first));
      const sums = powerSums(field, starts, nodes, ends, count);
      return cycle?.evaluate(sums, degree + 1) ?? sums;
    });

    const laneElements = total * total + (degrees[0] + 1) * (degrees[variable] + 1);
    const blockLanes = Math.ceil(LANE_BLOCK_ELEMENTS / laneElements);
    const blocks: Block[][] = factors.map(() => []);
    const wanted = this.#isRandomPoint ? [...factors.keys()].filter((i) => factors[i].terms) : undefined;
    let done = 0;
    for (const images of this.#source.images({ ...sequence, first, count, blockLanes })) {
      const known = allStarts.map((all, i) => {
        const width = factors[i].degree + 1;
        return all && vectors.view(all, done * width, (done + images.lanes) * width);
      });
      const starts = known.map(
        (start, i) => start ?? cofactors(field, images, point[variable], factors, known, i),
      );
      const lifted = liftBivariateLanes(
        this.#samples,
        images,
        point[variable],
        factors,
        starts,
        this.#random,
        wanted,
      );
      if (!lifted) return undefined;
      lifted.forEach((coefficients, i) => {
        if (allStarts[i]) blocks[i].push({ coefficients, row: starts[i].length });
      });
      done += images.lanes;
    }
    return blocks.map((own, i) => {
      const { degree, values } = joinBlocks(field, own);
      const width = factors[i].degree + 1;
      const byClass = cycle?.interpolate(values, width * degree) ?? values;
      return { degree, values: vectors.transpose(byClass, count, (classes?.period ?? 1) * width, degree) };
    });
  }

  solve(systems: readonly System[], columns: number): Vector | undefined {
    return solveSystems(this.#source.field, systems, columns);
  }
}

/** As {@link Workforce.solve}. It is `undefined` if a spare equation does not hold. */
export function solveSystems(field: Field, systems: readonly System[], columns: number): Vector | undefined {
  const solutions = field.vectors.zeros(columns * systems.reduce((sum, { nodes }) => sum + nodes.length, 0));
  let at = 0;
  for (const { nodes, values } of systems) {
    const solved = solveVandermondeColumns(field, nodes, values, columns);
    if (!solved) return undefined;
    field.vectors.copy(solutions, at, solved);
    at += solved.length;
  }
  return solutions;
}

/** The lifts of one factor in one block of lanes, as [order][lane][power of x]. */
interface Block {
  readonly coefficients: Vector;
  readonly row: number;
}

/** The factor that is left out, at y = α in each lane. A lane that is unlucky gets a start that the lift refuses. */
function cofactors(
  field: Field,
  { lanes, degreeX, degreeY, coefficients }: BivariateImages,
  alpha: Scalar,
  factors: readonly FactorShape[],
  starts: readonly (Vector | undefined)[],
  missing: number,
): Vector {
  const { vectors } = field;
  const width = factors[missing].degree + 1;
  const lanePart = (all: Vector, degree: number, lane: number): Vector =>
    vectors.trim(vectors.slice(all, lane * (degree + 1), (lane + 1) * (degree + 1)));
  const univariate = vectors.matmul(
    vectors.powers(alpha, degreeY + 1),
    coefficients,
    1,
    degreeY + 1,
    lanes * (degreeX + 1),
  );
  const result = vectors.zeros(lanes * width);
  for (let lane = 0; lane < lanes; lane++) {
    const others = factors.flatMap(({ degree, multiplicity }, i) => {
      const start = starts[i];
      return start ? [upoly.pow(field, lanePart(start, degree, lane), multiplicity)] : [];
    });
    const divisor = upoly.product(field, others);
    if (divisor.length + width !== degreeX + 2) continue;
    vectors.copy(result, lane * width, upoly.quotient(field, lanePart(univariate, degreeX, lane), divisor));
  }
  return result;
}

/** A factor's degree in y, and its coefficients past order 0 in all lanes, as [lane][power of x][order]. */
function joinBlocks({ vectors }: Field, blocks: readonly Block[]): Lifts {
  const degree = blocks.reduce(
    (most, { coefficients, row }) => Math.max(most, coefficients.length / row - 1),
    0,
  );
  const values = vectors.zeros(degree * blocks.reduce((sum, { row }) => sum + row, 0));
  let at = 0;
  for (const { coefficients, row } of blocks) {
    vectors.copy(
      values,
      at,
      vectors.transpose(vectors.slice(coefficients, row, (degree + 1) * row), degree, row),
    );
    at += degree * row;
  }
  return { degree, values };
}
