import { Polynomial } from '@poly/factor';
import type { Random } from '@poly/zp';

export interface Shape {
  readonly variables: number;
  /** Terms drawn. Some may fall together. */
  readonly terms: number;
  /** The bound on the total degree. */
  readonly degree: number;
}

/** A sparse polynomial in x1, x2, … with coefficients of at most two digits. */
export function randomPolynomial(random: Random, { variables, terms, degree }: Shape): Polynomial {
  const drawn = Array.from({ length: terms }, () => {
    // The extra place takes up what the term lacks of the full degree.
    const exponents = new Array<number>(variables + 1).fill(0);
    for (let i = 0; i < degree; i++) exponents[random.below(variables + 1)]++;
    return {
      coefficient: (1 + random.below(99)) * (random.below(2) ? 1 : -1),
      exponents: exponents.slice(1),
    };
  });
  return Polynomial.fromTerms(drawn, { variables: Array.from({ length: variables }, (_, v) => `x${v + 1}`) });
}
