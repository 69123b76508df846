import { repeated } from '@poly/interp/internal';
import type { PrefixTree } from '@poly/mpoly/internal';
import type { Field, Scalar, Vector } from '@poly/zp';
import { requireWithin } from '@poly/zp/internal';
import type { BivariateImages } from '../bivariate/lanes.js';
import { VALUES_PER_PASS } from '../thresholds.js';
import { Cycle } from './cycle.js';
import type { ImageCosts, ImageRequest, ImageSource } from './image-source.js';
import { type Groups, groupsOf, sumByGroup } from './term-groups.js';

/** The images of a polynomial whose terms are known. It is over Z or over the field itself. */
export class ExplicitSource implements ImageSource {
  readonly field: Field;
  readonly point: readonly Scalar[];
  readonly degrees: readonly number[];
  readonly tree: PrefixTree;
  readonly #coefficients: Vector[];
  /** The values of the monomials of one level, under the ratios that led to them. */
  #known: { ratios: readonly Scalar[]; depth: number; values: Vector } | undefined;

  constructor(tree: PrefixTree, field: Field, point: readonly Scalar[]) {
    this.field = field;
    this.point = point;
    this.degrees = tree.polynomial.degrees;
    this.tree = tree;
    this.#coefficients = tree.partialValues(field, point);
  }

  get totalDegree(): number {
    return this.tree.polynomial.totalDegree;
  }

  /** a(x_0, α), trimmed. */
  univariateImage(): Vector {
    const { vectors } = this.field;
    requireWithin('denseDegree', this.degrees[0], 'the degree of an image');
    const image = vectors.zeros(this.degrees[0] + 1);
    this.tree.levels[0].slots.forEach((exponent, i) => {
      image[exponent] = this.#coefficients[0][i];
    });
    return vectors.trim(image);
  }

  costs(variable: number): ImageCosts {
    return { image: 0, terms: this.tree.levels[this.#depthOf(variable)].slots.length };
  }

  *images({ variable, ratios, classes, first, count, blockLanes }: ImageRequest): Generator<BivariateImages> {
    const { field, tree } = this;
    const { period = 1, weights = [] } = classes ?? {};
    requireWithin(
      'factorDegree',
      Math.max(this.degrees[0], this.degrees[variable]),
      'the degree of a polynomial to lift',
    );
    const depth = this.#depthOf(variable);
    const level = tree.levels[depth];
    const groups = groupsOf(tree, depth, variable);
    const terms = {
      level,
      coefficients: this.#coefficients[depth],
      weighLater: level.weigher(
        field,
        this.point.map((value, v) => (v > variable ? value : undefined)),
      ),
      parentValues: this.#monomialValues(depth - 1, ratios.slice(0, level.first)),
      weighEarlier: level.weigher(field, ratios.slice(0, variable)),
      classes: classes && {
        period,
        ofParents: tree.grades(weights, period, depth),
        ofSlots: level.grades(weights, period),
      },
    };
    const cycle = classes && new Cycle(field, period);
    const width = groups.exponentsX.length;
    const passCount = Math.max(Math.floor(VALUES_PER_PASS / (width * period)), 1);
    for (let done = 0; done < count; done += passCount) {
      const sums = sumByGroup(field, terms, groups, first + done, Math.min(passCount, count - done));
      const values = cycle?.evaluate(sums, width) ?? sums;
      for (let lane = 0, lanes = values.length / width; lane < lanes; lane += blockLanes)
        yield this.#block(variable, groups, values, lane, Math.min(blockLanes, lanes - lane));
    }
  }

  #depthOf(variable: number): number {
    return this.tree.levels.findLastIndex(({ first }) => first <= variable);
  }

  /** x_0 counts as 1. Consecutive steps share all levels but the last. */
  #monomialValues(depth: number, ratios: readonly Scalar[]): Vector {
    const { field, tree } = this;
    const fits = this.#known?.ratios.every((ratio, v) => ratio === ratios[v]);
    const known = fits ? this.#known : undefined;
    const values = tree.levels
      .slice((known?.depth ?? 0) + 1, depth + 1)
      .reduce(
        (above, level) => tree.valuesBelow(field, level, above, ratios),
        known?.values ?? repeated(field, field.one, tree.levels[0].slots.length),
      );
    this.#known = { ratios, depth, values };
    return values;
  }

  #block(variable: number, groups: Groups, sums: Vector, first: number, lanes: number): BivariateImages {
    const { exponentsX, exponentsY } = groups;
    const [degreeX, degreeY] = [this.degrees[0], this.degrees[variable]];
    const width = exponentsX.length;
    const coefficients = this.field.vectors.zeros((degreeY + 1) * lanes * (degreeX + 1));
    for (let g = 0; g < width; g++) {
      let to = exponentsY[g] * lanes * (degreeX + 1) + exponentsX[g];
      for (let lane = first; lane < first + lanes; lane++, to += degreeX + 1)
        coefficients[to] = sums[lane * width + g];
    }
    return { lanes, degreeX, degreeY, coefficients };
  }
}
