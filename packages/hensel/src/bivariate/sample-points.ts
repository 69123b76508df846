import { lagrangeBasis, repeated } from '@poly/interp/internal';
import type { Field, Random, Scalar, Vector } from '@poly/zp';
import { InvalidArgumentError } from '@poly/zp';

/** Distinct values of x, with the matrices that lead between coefficients and values on the first few. */
export class SamplePoints {
  readonly field: Field;
  readonly count: number;
  readonly #points: Vector;
  readonly #evaluation = new Map<number, Vector>();
  readonly #interpolation = new Map<number, Vector>();

  constructor(field: Field, count: number, random: Random) {
    if (field.order < count) throw new InvalidArgumentError(`${field} has fewer than ${count} points`);
    const points = new Set<Scalar>();
    while (points.size < count) points.add(field.random(random));
    this.field = field;
    this.count = count;
    this.#points = field.vectors.from([...points]);
  }

  /** The values on the first `count` points of polynomials with `length` coefficients, one per row. */
  evaluate(polynomials: Vector, length: number, count: number): Vector {
    const key = length * (this.count + 1) + count;
    const matrix = this.#evaluation.get(key) ?? this.#powers(length, count);
    this.#evaluation.set(key, matrix);
    return this.field.vectors.matmul(polynomials, matrix, polynomials.length / length, length, count);
  }

  /** The polynomials of degree below `count` with these values on the first `count` points, one per row. */
  interpolate(values: Vector, count: number): Vector {
    const matrix =
      this.#interpolation.get(count) ??
      lagrangeBasis(this.field, this.field.vectors.view(this.#points, 0, count));
    this.#interpolation.set(count, matrix);
    return this.field.vectors.matmul(values, matrix, values.length / count, count, count);
  }

  #powers(length: number, count: number): Vector {
    const { vectors, one } = this.field;
    const points = vectors.slice(this.#points, 0, count);
    const ones = repeated(this.field, one, count);
    const singletons = Int32Array.from({ length: count }, (_, i) => i + 1);
    return vectors.powerSums(ones, points, singletons, length);
  }
}
