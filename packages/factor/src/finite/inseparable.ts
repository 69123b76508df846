/** Variables whose derivative vanishes (Schultz, "Algorithms for multivariate polynomials", 8.1). */
import { pthRoot, separableVariables } from '@poly/gcd/internal';
import { deflate, exponentGcds, inflate, type Sparse } from '@poly/mpoly/internal';
import type { Factors } from '../context.js';

/**
 * Divides the exponents by the powers of the characteristic p that they share, and factors the result. An
 * irreducible factor stays so when they are put back, unless it becomes a p-th power.
 *
 * @param strides - For each variable, the GCD of its exponents, or 1 if it does not occur.
 * @returns `undefined` if no derivative vanishes.
 */
export function factorInseparable(
  f: Sparse,
  strides: readonly number[],
  factor: (deflated: Sparse) => Factors,
): Factors | undefined {
  const p = Number(f.ring.characteristic);
  const powerIn = (stride: number): number => (p > 0 && stride % p === 0 ? p * powerIn(stride / p) : 1);
  const powers = strides.map(powerIn);
  if (powers.every((power) => power === 1)) return undefined;
  return factor(deflate(f, powers)).map((found) => {
    let [root, { multiplicity }] = [inflate(found.factor, powers), found];
    for (; separableVariables(root, exponentGcds(root)).length === 0; multiplicity *= p) root = pthRoot(root);
    return { factor: root, multiplicity };
  });
}
