import { powerSums, repeated } from '@poly/interp/internal';
import type { Field, Scalar, Vector } from '@poly/zp';
import { requireWithin } from '@poly/zp/internal';
import type { BivariateImages } from '../bivariate/lanes.js';
import { VALUES_PER_PASS } from '../thresholds.js';
import type { ImageRequest, ImageSource } from './image-source.js';
import type { Grouping, PrefixTree } from './prefix-tree.js';

/** The images of a polynomial whose terms are known. It is over Z or over the field itself. */
export class ExplicitSource implements ImageSource {
  readonly field: Field;
  readonly point: readonly Scalar[];
  readonly degrees: readonly number[];
  readonly tree: PrefixTree;
  readonly #coefficients: Vector[];
  /** The values of the monomials of one level, under the ratios that led to them. */
  #known: { ratios: readonly Scalar[]; values: Vector } | undefined;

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
    this.tree.mainExponents.forEach((exponent, i) => {
      image[exponent] = this.#coefficients[0][i];
    });
    return vectors.trim(image);
  }

  *images({ variable, ratios, first, count, blockLanes }: ImageRequest): Generator<BivariateImages> {
    const { vectors } = this.field;
    requireWithin(
      'factorDegree',
      Math.max(this.degrees[0], this.degrees[variable]),
      'the degree of a polynomial to lift',
    );
    const grouping = this.tree.grouping(variable);
    const coefficients = vectors.gather(this.#coefficients[variable], grouping.order);
    const nodes = vectors.gather(this.#monomialValues(ratios.slice(1, variable)), grouping.parents);
    const passLanes = Math.max(Math.floor(VALUES_PER_PASS / grouping.ends.length), 1);
    for (let done = 0; done < count; done += passLanes) {
      const lanes = Math.min(passLanes, count - done);
      const starts = vectors.mul(coefficients, first + done === 1 ? nodes : vectors.pow(nodes, first + done));
      const sums = powerSums(this.field, starts, nodes, grouping.ends, lanes);
      for (let lane = 0; lane < lanes; lane += blockLanes) {
        yield this.#block(variable, grouping, sums, lane, Math.min(blockLanes, lanes - lane));
      }
    }
  }

  /** The values at the level of the last of these ratios. Consecutive steps share all but that one. */
  #monomialValues(ratios: readonly Scalar[]): Vector {
    const { field, tree } = this;
    const known = this.#known?.ratios.every((ratio, i) => ratio === ratios[i]) ? this.#known : undefined;
    let values = known?.values ?? repeated(field, field.one, tree.mainExponents.length);
    for (let i = known?.ratios.length ?? 0; i < ratios.length; i++) {
      values = tree.extendValues(field, i + 1, values, ratios[i]);
    }
    this.#known = { ratios, values };
    return values;
  }

  #block(variable: number, grouping: Grouping, sums: Vector, first: number, lanes: number): BivariateImages {
    const { exponentsX, exponentsY } = grouping;
    const [degreeX, degreeY] = [this.degrees[0], this.degrees[variable]];
    const groups = grouping.ends.length;
    const coefficients = this.field.vectors.zeros((degreeY + 1) * lanes * (degreeX + 1));
    for (let g = 0; g < groups; g++) {
      let to = exponentsY[g] * lanes * (degreeX + 1) + exponentsX[g];
      for (let lane = first; lane < first + lanes; lane++, to += degreeX + 1)
        coefficients[to] = sums[lane * groups + g];
    }
    return { lanes, degreeX, degreeY, coefficients };
  }
}
