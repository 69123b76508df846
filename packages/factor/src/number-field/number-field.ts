import type { Polynomial } from '@poly/mpoly';
import {
  coefficientAt,
  denominatorOf,
  fromDense,
  fromSparse,
  type Sparse,
  termGroups,
  toDense,
  toSparse,
} from '@poly/mpoly/internal';
import { spend, toInteger, Z } from '@poly/zp/internal';
import type { Row } from './lattice.js';

/** Zero, in the variables of f and then the generator, over Q or the finite field of f. */
export function withGenerator(f: Polynomial, generator: string): Polynomial {
  const variables = [...f.variables.filter((name) => name !== generator), generator];
  return f.mul(0).convert(typeof f.domain === 'string' ? { variables, rational: true } : { variables });
}

/** The coefficients of a polynomial over Z in which only one variable occurs, constant term first. */
export function toRow(f: Sparse, variable: number): bigint[] {
  return Array.from(toDense(f, variable), BigInt);
}

/** The coefficient in the field of the first monomial in lex order. */
export function leadingElement(f: Polynomial): Polynomial {
  const sparse = toSparse(f);
  const variables = [...sparse.degrees.keys()].slice(0, -1);
  return fromSparse(f, coefficientAt(sparse, variables, termGroups(sparse, variables)[0]), denominatorOf(f));
}

/** The total degree, without the generator. */
export function degreeOverField(f: Polynomial): number {
  const sparse = toSparse(f);
  const powers = sparse.column(sparse.variables - 1);
  return sparse.termDegrees().reduce((most, degree, term) => Math.max(most, degree - powers[term]), 0);
}

/** Arithmetic on polynomials over Q whose last variable is a root of a given polynomial. */
export class NumberField {
  /** Monic, in the same variables as the polynomials. */
  readonly minimal: Polynomial;
  readonly generator: string;
  readonly degree: number;

  /** @param minimal - Any multiple of the minimal polynomial by a constant. */
  constructor(minimal: Polynomial) {
    const sparse = toSparse(minimal);
    this.minimal = fromSparse(minimal, sparse, BigInt(sparse.leadingCoefficient));
    this.generator = minimal.variables[minimal.variables.length - 1];
    this.degree = minimal.degree();
  }

  /** The field of a root of u, for polynomials in the variables of `like`. */
  static of(u: Row, like: Polynomial): NumberField {
    const count = like.variables.length;
    return new NumberField(fromSparse(like, fromDense(Z, count, count - 1, u.map(toInteger))));
  }

  /** The primitive minimal polynomial over Z. */
  get row(): Row {
    return toRow(toSparse(this.minimal), this.minimal.variables.length - 1);
  }

  reduce(g: Polynomial): Polynomial {
    return g.degree(this.generator) < this.degree ? g : g.divRem(this.minimal)[1];
  }

  /** The product of the conjugates of g. */
  norm(g: Polynomial): Polynomial {
    const { constant } = this.#characteristic(g);
    return this.degree % 2 === 1 ? constant : constant.neg();
  }

  /** The inverse of a non-zero element. */
  inverse(element: Polynomial): Polynomial {
    const { adjugate, constant } = this.#characteristic(element);
    return adjugate.divExact(constant);
  }

  /** f/g for a non-zero g, or `undefined` if g does not divide f. It is long division, one variable inside another. */
  tryDiv(f: Polynomial, g: Polynomial): Polynomial | undefined {
    const inverse = this.inverse(leadingElement(g));
    const zero = f.mul(0);
    const divide = (dividend: Polynomial, divisor: Polynomial): Polynomial | undefined => {
      const name = divisor.variables.find((v) => v !== this.generator && divisor.degree(v) > 0);
      if (name === undefined) return this.reduce(dividend.mul(inverse));
      const [[degree, leading], ...lower] = divisor.coefficientsIn(name);
      const rest = dividend.coefficientsIn(name);
      const variable = zero.add(name);
      let quotient = zero;
      for (let exponent = dividend.degree(name); exponent >= 0; exponent--) {
        const top = rest.has(exponent) ? this.reduce(rest.get(exponent) as Polynomial) : zero;
        spend(20);
        if (top.isZero) continue;
        const part = exponent >= degree ? divide(top, leading) : undefined;
        if (!part) return undefined;
        quotient = quotient.add(part.mul(variable.pow(exponent - degree)));
        for (const [k, coefficient] of lower) {
          const at = exponent - degree + k;
          rest.set(at, (rest.get(at) ?? zero).sub(part.mul(coefficient)));
        }
      }
      return quotient;
    };
    return divide(f, g);
  }

  /** The method of Faddeev and LeVerrier: g·adjugate is the norm up to sign, after one product for each conjugate. */
  #characteristic(g: Polynomial): { adjugate: Polynomial; constant: Polynomial } {
    const { minimal, generator, degree } = this;
    if (g.degree(generator) <= 0) {
      const adjugate = g.neg().pow(degree - 1);
      return { adjugate, constant: adjugate.mul(g) };
    }
    const zero = minimal.mul(0);
    // u′/u is the sum of Tr(a^k)/a^(k + 1).
    const [series] = minimal.derivative(generator).mul(zero.add(generator).pow(degree)).divRem(minimal);
    const traces = series.coefficientsIn(generator);
    let adjugate = zero.add(1);
    for (let k = 1; ; k++) {
      const product = this.reduce(adjugate.mul(g));
      let trace = zero;
      for (const [exponent, coefficient] of product.coefficientsIn(generator)) {
        trace = trace.add(coefficient.mul(traces.get(degree - 1 - exponent) ?? 0));
      }
      const constant = trace.divExact(k);
      if (k === degree) return { adjugate, constant };
      adjugate = product.sub(constant);
    }
  }
}
