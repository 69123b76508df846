import { type Polynomial, parse, type RingOptions } from '@poly/mpoly';
import type { Random } from '@poly/zp';

/** x1, x2, … */
export function names(count: number): string[] {
  return Array.from({ length: count }, (_, i) => `x${i + 1}`);
}

/** Exponents drawn uniformly from those of at most this total degree. */
export function uniformMonomial(random: Random, variables: number, degree: number): number[] {
  const bars = new Set<number>();
  while (bars.size < variables) bars.add(random.below(degree + variables));
  const sorted = [...bars].sort((a, b) => a - b);
  return sorted.map((bar, i) => bar - (i === 0 ? 0 : sorted[i - 1] + 1));
}

/** Exponents of this total degree, each unit of which goes to a variable with the given odds. */
export function monomialOfDegree(random: Random, odds: readonly number[], degree: number): number[] {
  const total = odds.reduce((sum, odd) => sum + odd);
  const exponents = odds.map(() => 0);
  for (let i = 0; i < degree; i++) {
    let [v, rest] = [0, (random.uint32() / 2 ** 32) * total];
    while (v < odds.length - 1 && rest >= odds[v]) rest -= odds[v++];
    exponents[v]++;
  }
  return exponents;
}

export interface Shape extends Pick<RingOptions, 'modulus'> {
  /** Terms drawn. Some may fall together. */
  readonly terms: number;
  /** Coefficients are non-zero integers of at most this many bits. */
  readonly bits: number;
  monomial(term: number): readonly number[];
}

/** A polynomial in x1, x2, … */
export function randomPolynomial(random: Random, { terms, bits, modulus, monomial }: Shape): Polynomial {
  const monomials = Array.from({ length: terms }, (_, term) => monomial(term));
  const variables = names(monomials[0].length);
  const texts = monomials.map((exponents) => {
    const coefficient = `${random.below(2) === 0 ? '+' : '-'}${1n + random.bigBelow((1n << BigInt(bits)) - 1n)}`;
    return [coefficient, ...exponents.map((exponent, v) => `${variables[v]}^${exponent}`)].join('*');
  });
  return parse(texts.join(''), { variables, modulus });
}
