import { randomPolynomial, uniformMonomial } from '@poly/generators';
import { expect } from 'vitest';
import { factor, parse } from './index.js';

/** Factors the product of irreducible polynomials, given as text or as [text, multiplicity], and expects them back. */
export function expectFactors(parts, options = {}) {
  const powers = parts.map((part) => (Array.isArray(part) ? part : [part, 1]));
  const f = parse(powers.map(([text, e]) => `(${text})^${e}`).join('*'), options);
  const result = factor(f, options);
  expect(result.expand().equals(f)).toBe(true);
  expect(result.factors).toHaveLength(powers.length);
  for (const [text, multiplicity] of powers) {
    const expected = parse(String(text), { ...options, variables: f.variables });
    const scaled = (g, h) => g.mul(h.leadingCoefficient);
    const match = result.factors.find(({ factor }) =>
      scaled(factor, expected).equals(scaled(expected, factor)),
    );
    expect(match?.multiplicity, String(text)).toBe(multiplicity);
  }
}

/**
 * A random polynomial that is irreducible by Eisenstein's criterion at x2, and primitive in x1 since its
 * leading and trailing coefficients are coprime. `tag` keeps those of one test apart.
 */
export function eisenstein(random, { variables, degree, terms, bits = 8, modulus }, tag) {
  const monomial = () => {
    const exponents = uniformMonomial(random, variables, degree);
    return exponents.with(0, 1 + (exponents[0] % degree)).with(1, exponents[1] + 1);
  };
  const middle = randomPolynomial(random, { terms, bits, modulus, monomial });
  const leading = randomPolynomial(random, {
    terms: 2,
    bits,
    modulus,
    monomial: () => monomial().with(0, 0),
  });
  return middle.add(leading.add(1).mul(`x1^${degree + tag + 1}`)).add('x2');
}
