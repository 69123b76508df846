/**
 * The large coefficients of a sparse factor G, from its image modulo one prime. Few terms meet in a sparse product.
 * So G times a vertex of its cofactor stands mostly unchanged among the terms of f, and the image tells where it
 * does. That replaces a lift for each further prime.
 */

import type { Sparse } from '@poly/mpoly/internal';
import { aligned } from '@poly/mpoly/internal';
import type { Field, Scalar } from '@poly/zp';
import { bigGcd, int32s, spend, toInteger, Z } from '@poly/zp/internal';
import { READ_OFF_VARIABLES } from '../thresholds.js';

/**
 * A candidate for G, up to a constant, or `undefined` if some term is hidden at each vertex that was tried.
 *
 * @param image - G modulo a prime, up to a constant.
 * @param multiplicity - That of G in f.
 */
export function readOff(f: Sparse, image: Sparse, multiplicity: number): Sparse | undefined {
  const field = image.ring as Field;
  const [whole, part] = aligned(f, image);
  const { words } = whole.layout;
  const monomial = int32s(words);
  let known: bigint[] = Array.from(image.coefficients, () => 0n);

  for (const [top, pivot] of vertices(f, image)) {
    if (known.some((c) => c !== 0n) && known[pivot] === 0n) continue;
    if (top < 0 || pivot < 0) continue;
    // In a power of G, the other terms meet the vertex once for each factor.
    const anchor = BigInt(f.coefficients[top]) * BigInt(multiplicity);
    const ratio = field.div(field.fromInteger(anchor), image.coefficients[pivot]);
    if (ratio === field.zero) continue;
    const scale = known[pivot] || 1n;
    known = known.map((c, i) => {
      if (c !== 0n) return c * anchor;
      if (i === pivot) return anchor;
      for (let w = 0; w < words; w++)
        monomial[w] =
          whole.monomials[top * words + w] -
          part.monomials[pivot * words + w] +
          part.monomials[i * words + w];
      const found = coefficientOf(whole, monomial);
      return field.fromInteger(found) === field.mul(ratio, image.coefficients[i])
        ? BigInt(found) * scale
        : 0n;
    });
    const common = known.reduce((divisor, c) => bigGcd(c, divisor));
    known = known.map((c) => c / common);
    if (!known.includes(0n)) return image.withCoefficients(Z.pack(known.map(toInteger)), Z);
  }
  return undefined;
}

/** Pairs of terms of f and of its factor that come first in one and the same monomial order. */
function* vertices(f: Sparse, factor: Sparse): Generator<[number, number]> {
  yield [0, 0];
  yield [f.length - 1, factor.length - 1];
  for (const v of factor.usedVariables.slice(0, READ_OFF_VARIABLES)) {
    const [whole, part] = [f.column(v), factor.column(v)];
    yield [whole.lastIndexOf(f.degrees[v]), part.lastIndexOf(factor.degrees[v])];
    yield [whole.indexOf(0), part.indexOf(0)];
  }
}

function coefficientOf({ layout, monomials, coefficients }: Sparse, monomial: Int32Array): Scalar {
  spend(64);
  const term = layout.positionOf(monomials, monomial);
  return term < 0 ? 0 : coefficients[term];
}
