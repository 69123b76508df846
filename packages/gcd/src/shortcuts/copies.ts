/**
 * Guesses at divisors, in linear time and whatever the degrees. In a sparse product G·H few terms meet, so a multiple
 * of G stands among the terms once for each term of H. Where terms do meet, one copy shows what another hides.
 */
import { aligned, gather, loops, mapCoefficients, pick, type Sparse, strip } from '@poly/mpoly/internal';
import { wordPrimes } from '@poly/upoly/internal';
import { Field, type Scalar, type Vector } from '@poly/zp';
import { int32s } from '@poly/zp/internal';
import { COPIES } from '../thresholds.js';

/** From which end of the terms to look: down from the first, or up from the last. */
export type End = 1 | -1;

export const ENDS: readonly End[] = [1, -1];

/** The position of the term that lies so far from an end. */
export function fromEnd(f: Sparse, end: End, distance = 0): number {
  return end > 0 ? distance : f.length - 1 - distance;
}

/** The positions in a and in b of up to `most` terms whose monomials have the ratio of two anchors. */
function matches(
  left: Sparse,
  right: Sparse,
  anchors: readonly [number, number],
  end: End,
  most: number,
): [Int32Array, Int32Array] {
  const [a, b] = aligned(left, right);
  const [inA, inB] = [int32s(most), int32s(most)];
  const found = loops.matchMonomials(
    a.length + b.length,
    inA,
    inB,
    most,
    a.monomials,
    a.length,
    anchors[0],
    b.monomials,
    anchors[1],
    a.layout.words,
    end,
  );
  return [inA.subarray(0, found), inB.subarray(0, found)];
}

/** The coefficients of some terms over that of the one at `anchor` in the list. Over Z they are taken modulo a prime. */
function ratios(f: Sparse, terms: Int32Array, anchor: number): Vector {
  const field = f.ring instanceof Field ? f.ring : wordPrimes(f.coefficients[terms[anchor]])();
  const coefficients = gather(f.ring, f.coefficients, terms);
  const values = f.ring === field ? coefficients : field.vectors.fromIntegers(coefficients);
  return field.vectors.scale(values, field.inv(values[anchor]));
}

/**
 * Some terms of a that b has too, once each is divided by its anchor. They begin with the anchor, which lies at an end of a.
 */
export function sharedTerms(a: Sparse, b: Sparse, anchor: number, end: End): number[] {
  const most = Math.min(Math.ceil(COPIES.matches * Math.sqrt(a.length)), a.length);
  const [inA, inB] = matches(a, b, [fromEnd(a, end), anchor], end, most);
  // Where most monomials match, either the terms are dense or a few matches are as good as all.
  const isCrowded = fromEnd(a, end, inA[inA.length - 1]) < COPIES.spread * inA.length;
  const count = isCrowded ? Math.min(inA.length, COPIES.crowded) : inA.length;
  const [left, right] = [ratios(a, inA.subarray(0, count), 0), ratios(b, inB.subarray(0, count), 0)];
  const shared: number[] = [];
  for (let k = 0; k < count; k++) if (left[k] === right[k]) shared.push(inA[k]);
  return shared;
}

/**
 * A candidate for G, normalized. Its monomials are those that all of a few copies have, and its
 * coefficients those on which two of them agree.
 *
 * @param starts - Some terms of H, as they stand in f times the term of G at an end. Each begins a copy of G.
 */
export function divisorFromCopies(f: Sparse, starts: readonly number[], end: End): Sparse | undefined {
  if (starts.length < 2) return undefined;
  const count = Math.min(starts.length, COPIES.compared);
  // Two copies alone have more in common than G, but not most of the terms, and not vastly more.
  const most = Math.ceil(f.length / Math.max(COPIES.spread, starts.length / COPIES.excess));
  const reached = fromEnd(f, end, starts[starts.length - 1]) + 1;
  let [common, copies] = [f, [] as Int32Array[]];
  // The terms of a power repeat one another, so more copies are compared for as long as they rule some out.
  for (let k = 1, shrunk = 0; k < count || k < Math.min(2 * shrunk, starts.length, COPIES.most); k++) {
    const share = k < count ? (count - k) / (count - 1) : (0.618_034 * k) % 1;
    const start = starts[Math.floor(share * (starts.length - 1))];
    const [kept, copy] = matches(common, f, [fromEnd(common, end), start], 1, most);
    // The products of the two must about make up the terms as far as the last start, and not far more than all terms.
    if (kept.length === most || COPIES.spread * kept.length * starts.length < reached) return undefined;
    if (k > 2 && kept.length < common.length) shrunk = k;
    copies = k === 1 ? [kept] : copies.map((terms) => pick(terms, kept));
    if (k < count) copies.push(copy);
    common = common.select(kept);
  }
  if (common.length * starts.length > COPIES.spread * f.length) return undefined;

  const { ring, coefficients } = f;
  const anchor = fromEnd(common, end);
  const votes = copies.map((terms) => ratios(f, terms, anchor));
  const agreed = (term: number): Scalar => {
    const k = votes.findIndex((vote, i) => votes.some((other, j) => j > i && other[term] === vote[term]));
    if (k <= 0) return k === 0 ? common.coefficients[term] : ring.zero;
    const scaled = ring.mul(coefficients[copies[k][term]], common.coefficients[anchor]);
    return ring.tryDiv(scaled, coefficients[copies[k][anchor]]) ?? ring.zero;
  };
  const divisor = mapCoefficients(common, (c, term) =>
    votes[0][term] === votes[1][term] ? c : agreed(term),
  );
  return strip(divisor);
}
