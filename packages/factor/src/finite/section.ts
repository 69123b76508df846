import type { LatticePoint } from '@poly/gcd/internal';
import { convexHull } from '@poly/gcd/internal';
import type { Series } from '@poly/hensel/internal';
import { liftRelaxed, shiftColumns, trimRows } from '@poly/hensel/internal';
import type { Sparse } from '@poly/mpoly/internal';
import { weighMonomials } from '@poly/mpoly/internal';
import type { Field, Scalar, Vector } from '@poly/zp';
import { spend } from '@poly/zp/internal';
/** A polynomial in x and y over a field, about a value α of y at which it keeps its degree in x and is square-free. */
export class Section {
  readonly field: Field;
  readonly alpha: Scalar;
  /** The degree in x, plus 1. */
  readonly width: number;
  /** As [power of y][power of x]. */
  readonly coefficients: Vector;
  /** Entry j is the height of the Newton polygon, j powers of x below the highest. */
  readonly heights: readonly number[];

  constructor(field: Field, coefficients: Vector, width: number, alpha: Scalar) {
    this.field = field;
    this.alpha = alpha;
    this.width = width;
    this.coefficients = trimRows(field, coefficients, width);
    this.heights = polygonHeights(field, this.coefficients, width);
  }

  /** The degree in y. */
  get degree(): number {
    return this.coefficients.length / this.width - 1;
  }

  /** The factors as series in y - α. The first has the leading coefficient, and the rest are monic. */
  lift(starts: readonly Vector[], precision: number): Series[] {
    const { field, width } = this;
    const coefficients = shiftColumns(field, this.coefficients, width, this.alpha, precision);
    return liftRelaxed(field, { coefficients, width }, starts);
  }
}

function polygonHeights({ zero }: Field, coefficients: Vector, width: number): number[] {
  const points: LatticePoint[] = [];
  spend(coefficients.length);
  for (let j = 0; j < width; j++) {
    let at = coefficients.length - 1 - j;
    while (at >= 0 && coefficients[at] === zero) at -= width;
    points.push([j, Math.floor(at / width)]);
  }
  const heights = points.map(([, height]) => height);
  const hull = convexHull(points);
  hull.forEach(([right, y], i) => {
    const [left, other] = hull[(i + 1) % hull.length];
    for (let j = left + 1; j < right; j++)
      heights[j] = Math.floor(other + ((y - other) * (j - left)) / (right - left));
  });
  return heights;
}

/** f over a field with values for all but its first two variables, as [power of y][power of x]. */
export function bivariateImage(f: Sparse, point: readonly Scalar[]): Vector {
  const field = f.ring as Field;
  const values = weighMonomials(field, f, [undefined, undefined, ...point.slice(2)], f.coefficients);
  const [width, height] = [f.degrees[0] + 1, f.degrees[1] + 1];
  return field.vectors.sumsAt(values, f.linearForm([1, width]), width * height);
}
