/** Univariate images over Z. */

import { ExplicitSource } from '@poly/hensel/internal';
import { normBits, type PrefixTree, type Sparse } from '@poly/mpoly/internal';
import type { IntegerFactorization } from '@poly/upoly/internal';
import type { Field, Vector } from '@poly/zp';
import { type Chance, type Integer, Remainders, requireWithin, spend, upToBound, Z } from '@poly/zp/internal';
import { BIGINT_TERM_COST, PRIME_COSTS } from '../thresholds.js';

/** f(x_0, point) = content · ∏ factor^multiplicity. */
export interface IntegerImage extends IntegerFactorization {
  readonly point: readonly number[];
}

/** The dense polynomial in x_0 at a point, by bigints or modulo enough primes. Its top coefficients may be zero. */
export function integerImage(tree: PrefixTree, point: readonly number[], chance: Chance): bigint[] {
  const f = tree.polynomial;
  const sizes = point.map((value, v) => (v === 0 ? 0 : Math.log2(Math.abs(value) || 1)));
  const growth = Math.min(
    f.totalDegree * Math.max(...sizes),
    sizes.reduce((sum, size, v) => sum + size * f.degrees[v], 0),
  );
  const norm = normBits(f);
  const bits = norm + growth + 3;
  const words = f.coefficients instanceof Float64Array ? 0 : (f.length * norm) / 32;
  const { node, degree, word, split } = PRIME_COSTS;
  const perPrime = node * tree.size + degree * (f.degrees[0] + f.variables) + word * words;
  if ((bits / 30) * perPrime + split * words > BIGINT_TERM_COST * f.length) return hornerImage(f, point);

  const known = upToBound({
    prime: () => chance.prime(),
    start: () => new Remainders(),
    image(field: Field): Vector {
      const values = point.map((value) => field.fromInteger(value));
      return field.vectors.slice(
        new ExplicitSource(tree, field, values).univariateImage(),
        0,
        f.degrees[0] + 1,
      );
    },
    bits,
  });
  return Array.from((known as Remainders).integers(), BigInt);
}

/** {@link integerImage} by Horner's rule in each variable. */
export function hornerImage(f: Sparse, point: readonly number[]): bigint[] {
  const { layout, monomials, coefficients, length, variables } = f;
  requireWithin('denseDegree', f.degrees[0], 'the degree of an image');
  const image = new Array<bigint>(f.degrees[0] + 1).fill(0n);
  const exponentOf = (term: number, v: number): number =>
    (monomials[term * layout.words + layout.word(v)] >> layout.shift(v)) & layout.capacity;
  const differences = layout.firstDifferences(monomials);
  const powers = point.map((): Integer[] => []);
  // For each variable, the sum of the terms so far that agree with the current one in the variables before it.
  const sums = new Array<Integer>(variables).fill(0);
  for (let term = 0; term < length; term++) {
    const changed = term + 1 < length ? differences[term + 1] : 0;
    let sum: Integer = coefficients[term];
    for (let v = variables - 1; v >= Math.max(changed, 1); v--) {
      const gap = exponentOf(term, v) - (v === changed ? exponentOf(term + 1, v) : 0);
      spend(64 + gap);
      if (sums[v] !== 0) sum = Z.add(sum, sums[v]);
      if (gap > 0) {
        powers[v][gap] ??= Z.pow(point[v], gap);
        sum = Z.mul(sum, powers[v][gap]);
      }
      sums[v] = v === changed ? sum : 0;
    }
    if (changed === 0) image[exponentOf(term, 0)] = BigInt(sum);
  }
  return image;
}

/** The dense polynomial in one variable when each other is 1 or -1 at random. It takes no multiplication. */
export function signImage(f: Sparse, variable: number, chance: Chance): bigint[] {
  const { layout, monomials, coefficients } = f;
  const { words } = layout;
  const negative = layout.monomial(f.degrees.map((_, v) => (v === variable ? 0 : chance.random.below(2))));
  const exponents = f.column(variable);
  // For each power, the terms that keep their sign and then those that change it.
  const sums = new Array<Integer>(2 * f.degrees[variable] + 2).fill(0);
  spend(8 * f.length);
  for (let i = 0; i < f.length; i++) {
    let odd = 0;
    for (let w = 0; w < words; w++) odd ^= monomials[i * words + w] & negative[w];
    odd ^= odd >> 1;
    odd ^= odd >> 2;
    // The product adds up the parities of the eight groups of four bits.
    const at = 2 * exponents[i] + ((Math.imul(odd & 0x1111_1111, 0x1111_1111) >> 28) & 1);
    sums[at] = Z.add(sums[at], coefficients[i]);
  }
  return Array.from({ length: sums.length / 2 }, (_, e) => BigInt(sums[2 * e]) - BigInt(sums[2 * e + 1]));
}
