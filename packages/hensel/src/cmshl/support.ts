import { areDistinct, powerSums, solveVandermondeColumns } from '@poly/interp/internal';
import { Layout, monomialValues, type Sparse, TermBuilder } from '@poly/mpoly/internal';
import type { Field, Scalar, Vector } from '@poly/zp';
import { int32s } from '@poly/zp/internal';
import { shiftColumns } from '../bivariate/lanes.js';

/**
 * The monomials that a factor has before the next variable y is lifted. By the sparse Hensel assumption
 * the factor has no others afterwards: only their coefficients become polynomials in y.
 */
export class Support {
  readonly #field: Field;
  readonly #factor: Sparse;
  /** The terms from the last to the first, so that the powers of x_0 ascend, and where each power ends. */
  readonly #ascending: Int32Array;
  readonly #ends: Int32Array;
  /** For each power of x_0, the terms whose coefficients may depend on y. */
  readonly #unknowns: number[][];

  /** @param totalDegree - A bound for the lifted factor. A monomial that reaches it has no room for y. */
  constructor(field: Field, factor: Sparse, totalDegree: number) {
    const [powers, degrees] = [factor.column(0), factor.termDegrees()];
    this.#field = field;
    this.#factor = factor;
    this.#ascending = int32s(factor.length);
    this.#ends = int32s(factor.degrees[0] + 1);
    this.#unknowns = Array.from(this.#ends, () => []);
    for (let i = 0; i < factor.length; i++) {
      const term = factor.length - 1 - i;
      this.#ascending[i] = term;
      this.#ends[powers[term]]++;
      if (degrees[term] < totalDegree) this.#unknowns[powers[term]].push(term);
    }
    for (let power = 1; power < this.#ends.length; power++) this.#ends[power] += this.#ends[power - 1];
  }

  /** How many images determine the lifted factor. */
  get images(): number {
    return this.#unknowns.reduce((most, terms) => Math.max(most, terms.length), 0);
  }

  /** The values of the monomials, or `undefined` if two that one system has to tell apart are equal. */
  nodes(ratios: readonly Scalar[]): Vector | undefined {
    const nodes = monomialValues(this.#field, this.#factor, [undefined, ...ratios.slice(1)]);
    return this.#unknowns.every((terms) => areDistinct(this.#pick(nodes, terms))) ? nodes : undefined;
  }

  /** The factor at the first `count` points of the geometric sequence, as [lane][power of x_0]. */
  starts(nodes: Vector, count: number): Vector {
    const { vectors } = this.#field;
    const first = vectors.gather(vectors.mul(this.#factor.coefficients, nodes), this.#ascending);
    return powerSums(this.#field, first, vectors.gather(nodes, this.#ascending), this.#ends, count);
  }

  /**
   * The lifted factor, or `undefined` if its images do not fit the support.
   *
   * @param images - The coefficients of (y - α)^1 to (y - α)^degree, as [lane][power of x_0][order].
   */
  interpolate(
    nodes: Vector,
    images: Vector,
    degree: number,
    variable: number,
    alpha: Scalar,
  ): Sparse | undefined {
    const field = this.#field;
    const { vectors } = field;
    const { length, coefficients } = this.#factor;
    const powers = this.#ends.length;
    const lanes = images.length / (powers * degree);
    const byPower = vectors.transpose(images, lanes, powers, degree);
    const taylor = vectors.slice(coefficients, 0, (degree + 1) * length);
    for (const [power, terms] of this.#unknowns.entries()) {
      const start = power * lanes * degree;
      const values = vectors.slice(byPower, start, start + Math.min(terms.length + 1, lanes) * degree);
      const solved = solveVandermondeColumns(field, this.#pick(nodes, terms), values, degree);
      if (!solved) return undefined;
      for (let i = 0; i < terms.length; i++) {
        for (let order = 1; order <= degree; order++)
          taylor[order * length + terms[i]] = solved[i * degree + order - 1];
      }
    }
    return this.#assemble(shiftColumns(field, taylor, length, field.neg(alpha)), degree, variable);
  }

  #pick(values: Vector, terms: readonly number[]): Vector {
    const picked = this.#field.vectors.zeros(terms.length);
    for (let i = 0; i < terms.length; i++) picked[i] = values[terms[i]];
    return picked;
  }

  /** From coefficients as [power of y][term]. The earlier variables come first, so the terms are in order. */
  #assemble(coefficients: Vector, degree: number, variable: number): Sparse {
    const { length, variables, degrees } = this.#factor;
    const { layout, monomials } = this.#factor.repack(new Layout(variables, Math.max(degree, ...degrees)));
    const [word, shift] = [layout.word(variable), layout.shift(variable)];
    const terms = new TermBuilder(this.#field, layout);
    const monomial = int32s(layout.words);
    for (let term = 0; term < length; term++) {
      for (let power = degree; power >= 0; power--) {
        const coefficient = coefficients[power * length + term];
        if (coefficient === this.#field.zero) continue;
        for (let w = 0; w < monomial.length; w++) monomial[w] = monomials[term * monomial.length + w];
        monomial[word] += power << shift;
        terms.pushPacked(coefficient, monomial, 0);
      }
    }
    return terms.buildInOrder();
  }
}
