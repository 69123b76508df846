/**
 * The large coefficients of a sparse factor G, from its image modulo one prime. Few terms meet in a sparse product.
 * So G times a term of its cofactor stands mostly unchanged among the terms of f, and the image tells where it
 * does. One such copy shows what another hides. That replaces a lift for each further prime.
 */

import { aligned, heightBits, type Sparse } from '@poly/mpoly/internal';
import type { Field, Scalar } from '@poly/zp';
import { bigGcd, int32s, spend, toInteger, Z } from '@poly/zp/internal';
import { READ_OFF } from '../thresholds.js';

/**
 * A candidate for G, up to a constant, or `undefined` if some terms stay hidden.
 *
 * @param image - G modulo a prime, up to a constant.
 * @param multiplicity - That of G in f.
 */
export function readOff(f: Sparse, image: Sparse, multiplicity: number): Sparse | undefined {
  const partnerOf = partners(f, image, multiplicity);
  const terms = [...Array(image.length).keys()];
  let known = terms.map((i): bigint => (i === 0 ? 1n : 0n));
  const reach = Math.min(f.length, READ_OFF.termsPerBit * heightBits(f));
  let patience = heightBits(f) / READ_OFF.missBits;

  /** A known term, and where it stands among those of f in a copy that shows a hidden one. */
  function nextCopy(): [pivot: number, top: number] | undefined {
    const [seen, hidden] = [terms.filter((i) => known[i] !== 0n), terms.filter((i) => known[i] === 0n)];
    for (let shift = 0; shift < hidden.length; shift++) {
      for (const [k, pivot] of seen.entries()) {
        const wanted = hidden[(k + shift) % hidden.length];
        for (let top = 0; top < reach; top++) if (partnerOf(top, pivot, wanted) >= 0) return [pivot, top];
        patience -= hidden.length;
        if (patience < 0) return undefined;
      }
    }
    return undefined;
  }

  for (let copies = 0; known.includes(0n); copies++) {
    const copy = copies < READ_OFF.copies && nextCopy();
    if (!copy) return undefined;
    const [pivot, top] = copy;
    const [anchor, scale] = [BigInt(f.coefficients[top]) * BigInt(multiplicity), known[pivot]];
    known = known.map((c, i) => c * anchor || BigInt(f.coefficients[partnerOf(top, pivot, i)] ?? 0) * scale);
    const common = known.reduce((divisor, c) => bigGcd(c, divisor));
    known = known.map((c) => c / common);
  }
  return image.withCoefficients(Z.pack(known.map(toInteger)), Z);
}

/**
 * A function that finds the term of f which is to term `top` as one term of G is to term `pivot`, in its monomial and
 * modulo the prime, or else gives -1. In a power of G, the other terms meet the pivot once for each factor.
 */
function partners(
  f: Sparse,
  image: Sparse,
  multiplicity: number,
): (top: number, pivot: number, term: number) => number {
  const field = image.ring as Field;
  const [{ layout, monomials }, part] = aligned(f, image);
  const { words } = layout;
  const monomial = int32s(words);
  const residues = new Array<Scalar>(f.length);
  function residue(term: number): Scalar {
    residues[term] ??= field.fromInteger(f.coefficients[term]);
    return residues[term];
  }
  const multiples = field.vectors.scale(image.coefficients, field.fromInteger(multiplicity));
  return (top, pivot, term) => {
    spend(64);
    for (let w = 0; w < words; w++)
      monomial[w] =
        monomials[top * words + w] - part.monomials[pivot * words + w] + part.monomials[term * words + w];
    const found = layout.positionOf(monomials, monomial);
    const expected = found < 0 ? field.zero : field.mul(residue(top), multiples[term]);
    return expected !== field.zero && expected === field.mul(residue(found), image.coefficients[pivot])
      ? found
      : -1;
  };
}
