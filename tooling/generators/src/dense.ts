import { type Polynomial, parse } from '@poly/mpoly';
import type { Random } from '@poly/zp';
import { randomPolynomial, type Shape } from './random.js';

/** A random polynomial with every monomial up to this degree in each variable. */
export function densePolynomial(
  random: Random,
  variables: number,
  degree: number,
  coefficients: Pick<Shape, 'bits' | 'modulus'>,
): Polynomial {
  const base = degree + 1;
  const monomial = (term: number): number[] =>
    Array.from({ length: variables }, (_, v) => Math.floor(term / base ** v) % base);
  return randomPolynomial(random, { ...coefficients, terms: base ** variables, monomial });
}

/**
 * The product of x1 ± √p ± √q ± … over all signs, for distinct primes. It is irreducible over Z, but modulo
 * any prime its factors have degree at most 2.
 */
export function swinnertonDyer(primes: readonly number[]): Polynomial {
  const variables = ['x1', 'root'];
  const adjoin = (f: Polynomial, prime: number): Polynomial =>
    f
      .substitute({ x1: 'x1 + root' })
      .mul(f.substitute({ x1: 'x1 - root' }))
      .pseudoDivRem(`root^2 - ${prime}`, 'root')[1];
  return parse(String(primes.reduce(adjoin, parse('x1', { variables }))));
}
