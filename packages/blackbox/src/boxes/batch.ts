import { type Oracle, polynomialOracle, repeated, type Values } from '@poly/interp/internal';
import type { Sparse } from '@poly/mpoly/internal';
import type { Field, Scalar, Vector } from '@poly/zp';
import { int32s } from '@poly/zp/internal';
import { KEPT_POWERS, SEQUENCE_LEAST_TERMS, VECTOR_CALL_COST } from '../thresholds.js';

/** The points start·ratio^k. */
export interface Progression {
  readonly start: readonly Scalar[];
  readonly ratio: readonly Scalar[];
}

/** Points at which a program runs in lockstep, one for each lane. */
export class Batch {
  readonly field: Field;
  readonly coordinates: readonly Vector[];
  readonly lanes: number;
  /** The lanes in which some step has had no value. */
  readonly #undefined = new Set<number>();
  readonly #progression: Progression | undefined;
  readonly #powers: Map<number, Vector>[];

  /** @param progression - Says that the points form it, which makes long polynomials cheaper. */
  constructor(field: Field, coordinates: readonly Vector[], progression?: Progression) {
    this.field = field;
    this.coordinates = coordinates;
    this.lanes = coordinates[0].length;
    this.#progression = progression;
    this.#powers = coordinates.map((coordinate) => new Map([[1, coordinate]]));
  }

  constant(value: Scalar): Vector {
    return repeated(this.field, value, this.lanes);
  }

  /** The lanes where the divisor is zero become undefined. */
  divide(dividend: Vector, divisor: Vector): Vector {
    const { vectors, zero, one } = this.field;
    const patched = vectors.slice(divisor);
    for (let lane = 0; lane < this.lanes; lane++) {
      if (patched[lane] !== zero) continue;
      patched[lane] = one;
      this.#undefined.add(lane);
    }
    return vectors.mul(dividend, vectors.invert(patched) as Vector);
  }

  /** An oracle's values at a point for each lane. The lanes where it has none become undefined. */
  ask(oracle: Oracle, coordinates: readonly Vector[]): Vector {
    const { values, undefinedAt } = oracle.evaluate(coordinates);
    for (const lane of undefinedAt) this.#undefined.add(lane);
    return values;
  }

  /** The last values of a computation, with the lanes where any step was undefined. */
  finish(last: Vector): Values {
    const undefinedAt = [...this.#undefined].sort((a, b) => a - b);
    const values = undefinedAt.length > 0 ? this.field.vectors.slice(last) : last;
    for (const lane of undefinedAt) values[lane] = this.field.zero;
    return { values, undefinedAt };
  }

  /** The values of a polynomial over the field. The result may be one of the coordinates. */
  valuesOf(f: Sparse): Vector {
    const { lanes } = this;
    const progression = this.#progression;
    if (progression && f.length >= SEQUENCE_LEAST_TERMS)
      return polynomialOracle(f).sequence(progression.start, progression.ratio, lanes) as Vector;
    // Either the lanes or the terms make up the vectors.
    const byPoint = lanes * f.variables * (f.length + 2 * VECTOR_CALL_COST);
    return byPoint < f.length * (lanes + VECTOR_CALL_COST) && f.variables > 0
      ? polynomialOracle(f).evaluate(this.coordinates).values
      : this.#sumOfTerms(f);
  }

  /** Neighbouring terms share the product of the powers that they begin with. */
  #sumOfTerms({ length, layout, monomials, coefficients, variables }: Sparse): Vector {
    const { vectors, one } = this.field;
    const prefixes: (Vector | undefined)[] = [];
    let [previous, exponents] = [int32s(variables).fill(-1), int32s(variables)];
    let sum: Vector | undefined;
    for (let term = 0; term < length; term++, [previous, exponents] = [exponents, previous]) {
      layout.unpack(monomials, term, exponents);
      let v = 0;
      while (v < variables && exponents[v] === previous[v]) v++;
      for (; v < variables; v++) {
        const [prefix, power] = [prefixes[v], exponents[v] > 0 ? this.#power(v, exponents[v]) : undefined];
        prefixes[v + 1] = prefix && power ? vectors.mul(prefix, power) : (prefix ?? power);
      }
      const monomial = prefixes[variables] ?? this.constant(one);
      if (length === 1 && coefficients[0] === one) return monomial;
      sum ??= vectors.zeros(this.lanes);
      vectors.axpy(sum, 0, coefficients[term], monomial);
    }
    return sum ?? vectors.zeros(this.lanes);
  }

  #power(variable: number, exponent: number): Vector {
    const known = this.#powers[variable];
    const power = known.get(exponent) ?? this.field.vectors.pow(this.coordinates[variable], exponent);
    if (known.size < KEPT_POWERS) known.set(exponent, power);
    return power;
  }
}
