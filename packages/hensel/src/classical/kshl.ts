/**
 * KSHL (Kaltofen, "Sparse Hensel lifting", 1985, in the form of Tuncer 2017, Algorithm 9). It takes each σ_i to
 * have the monomials of f_i, and compares coefficients in Σ σ_i·b_i = c. The matrix is the same for every c.
 */
import { type Sparse, shift } from '@poly/mpoly/internal';
import type { Scalar } from '@poly/zp';
import { spend } from '@poly/zp/internal';
import { cofactorsOf, type Equation, reductum, type Solve } from '../diophantine/equation.js';
import { LinearSystem } from './linear-system.js';

export function kshlSolver({ field, factors }: Equation): Solve | undefined {
  const supports = factors.map(reductum);
  const offsets = [0];
  for (const [i, { length }] of supports.entries()) offsets.push(offsets[i] + length);
  const system = new LinearSystem(field, offsets[supports.length]);
  for (const [i, cofactor] of cofactorsOf(factors).entries()) {
    for (let term = 0; term < supports[i].length; term++) {
      for (const [monomial, value] of termsOf(shift(cofactor, supports[i].exponents(term))))
        system.add(monomial, offsets[i] + term, value);
    }
  }
  const square = system.invert();
  if (!square) return undefined;

  return (c) => {
    const terms = termsOf(c);
    const unknowns = square.solve(square.monomials.map((monomial) => terms.get(monomial) ?? field.zero));
    return supports.map((support, i) =>
      support.withCoefficients(field.vectors.slice(unknowns, offsets[i], offsets[i + 1])),
    );
  };
}

function termsOf(f: Sparse): Map<string, Scalar> {
  spend(256 * f.length);
  return new Map(Array.from(f.coefficients, (value, term) => [f.exponents(term).join(), value]));
}
