import { resultant } from '@poly/gcd';
import type { Polynomial } from '@poly/mpoly';
import {
  coefficientAt,
  denominatorOf,
  divRem,
  fromDense,
  fromSparse,
  type Sparse,
  scale,
  shift,
  termGroups,
  toDense,
  toSparse,
} from '@poly/mpoly/internal';
import * as upoly from '@poly/upoly/internal';
import type { Field, Vector } from '@poly/zp';
import {
  bitLength,
  Chance,
  type Integer,
  Remainders,
  spend,
  toInteger,
  upToBound,
  Z,
} from '@poly/zp/internal';
import { type Row, rowBits } from './lattice.js';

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
export function leadingElement(f: Polynomial, generators = 1): Polynomial {
  const sparse = toSparse(f);
  const variables = [...sparse.degrees.keys()].slice(0, -generators);
  return fromSparse(f, coefficientAt(sparse, variables, termGroups(sparse, variables)[0]), denominatorOf(f));
}

/** The total degree, without the generator. */
export function degreeOverField(f: Polynomial): number {
  const sparse = toSparse(f);
  const powers = sparse.column(sparse.variables - 1);
  return Array.from(sparse.termDegrees()).reduce(
    (most, degree, term) => Math.max(most, degree - powers[term]),
    0,
  );
}

/** The remainder over Q by a polynomial whose first term in lex order is its highest power of `name` alone. */
export function reduceBy(g: Polynomial, minimal: Polynomial, name: string): Polynomial {
  const excess = g.degree(name) - minimal.degree(name);
  if (excess < 0) return g;
  const divisor = toSparse(minimal);
  // With this multiplier, every step of the division is exact over Z.
  const multiplier = Z.pow(divisor.leadingCoefficient as Integer, excess + 1);
  const [, remainder] = divRem(scale(toSparse(g), multiplier), divisor);
  return fromSparse(g, remainder, denominatorOf(g) * BigInt(multiplier));
}

/** Arithmetic on polynomials over Q whose last variable is a root of a given polynomial. */
export class NumberField {
  /** Monic, in the same variables as the polynomials. */
  readonly minimal: Polynomial;
  readonly generator: string;
  readonly degree: number;
  /** The primitive minimal polynomial over Z. */
  readonly row: Row;

  /** @param minimal - Any multiple of the minimal polynomial by a constant. */
  constructor(minimal: Polynomial) {
    const sparse = toSparse(minimal);
    this.minimal = fromSparse(minimal, sparse, BigInt(sparse.leadingCoefficient));
    this.generator = minimal.variables[minimal.variables.length - 1];
    this.degree = minimal.degree();
    this.row = toRow(toSparse(this.minimal), minimal.variables.length - 1);
  }

  /** The field of a root of u, for polynomials in the variables of `like`. */
  static of(u: Row, like: Polynomial): NumberField {
    const count = like.variables.length;
    return new NumberField(fromSparse(like, fromDense(Z, count, count - 1, u.map(toInteger))));
  }

  reduce(g: Polynomial): Polynomial {
    return reduceBy(g, this.minimal, this.generator);
  }

  /** The product of the conjugates of g. */
  norm(g: Polynomial): Polynomial {
    return resultant(this.minimal, g, this.generator);
  }

  /** The inverse of a non-zero element. Its resultant with the minimal polynomial is a denominator. */
  inverse(element: Polynomial): Polynomial {
    const { minimal, degree, row } = this;
    const last = minimal.variables.length - 1;
    const given = toRow(toSparse(element), last);
    const normBits = (entries: Row): number => rowBits(entries) + bitLength(entries.length);
    const chance = new Chance();
    const known = upToBound({
      prime: () => chance.prime(),
      start: () => new Remainders(),
      image(field: Field): Vector | undefined {
        const [u, e] = [row, given].map((entries) => field.vectors.trim(field.vectors.fromIntegers(entries)));
        const inverse = u.length > degree && e.length === given.length && upoly.inverseMod(field, e, u);
        if (!inverse) return undefined;
        const entries = field.vectors.slice(inverse, 0, degree + 1);
        entries[degree] = field.one;
        return field.vectors.scale(entries, upoly.resultant(field, u, e));
      },
      bits: degree * normBits(given) + given.length * normBits(row),
    });
    const entries = Array.from((known as Remainders).integers(), BigInt);
    const numerator = fromDense(Z, last + 1, last, entries.slice(0, degree).map(toInteger));
    return fromSparse(minimal, numerator, entries[degree]).mul(denominatorOf(element));
  }

  /** The multiple of a non-zero g whose first coefficient in lex order is 1. */
  monic(g: Polynomial): Polynomial {
    return this.reduce(g.mul(this.inverse(leadingElement(g))));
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
      const powerOf = (e: number): number[] => f.variables.map((v) => (v === name ? e : 0));
      let quotient = zero;
      for (let exponent = dividend.degree(name); exponent >= 0; exponent--) {
        const top = rest.has(exponent) ? this.reduce(rest.get(exponent) as Polynomial) : zero;
        spend(20);
        if (top.isZero) continue;
        const part = exponent >= degree ? divide(top, leading) : undefined;
        if (!part) return undefined;
        quotient = quotient.add(
          fromSparse(part, shift(toSparse(part), powerOf(exponent - degree)), denominatorOf(part)),
        );
        for (const [k, coefficient] of lower) {
          const at = exponent - degree + k;
          rest.set(at, (rest.get(at) ?? zero).sub(part.mul(coefficient)));
        }
      }
      return quotient;
    };
    return divide(f, g);
  }
}
