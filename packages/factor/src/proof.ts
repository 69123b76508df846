import { mul, normalize, pow, product, type Sparse, tryDiv } from '@poly/mpoly/internal';
import { reportStage } from '@poly/zp/internal';
import type { Factors } from './context.js';
import type { SharedPolynomial } from './sharing.js';
import { QUOTIENT_TERM_PRODUCTS } from './thresholds.js';

/** A lifted factor, or `undefined` for the one that was left out. */
export interface Candidate {
  readonly polynomial: Sparse | undefined;
  readonly multiplicity: number;
}

/**
 * Proves that the candidates multiply to f, which over Z is primitive. One that was left out is the
 * quotient by the others. The result is normalized, or is `undefined` if the candidates are wrong.
 */
export function prove(
  f: Sparse,
  candidates: readonly Candidate[],
  shared?: SharedPolynomial,
): Factors | undefined {
  reportStage('proving');
  const known = candidates.flatMap(({ polynomial, multiplicity }) =>
    polynomial ? [{ factor: normalize(polynomial), multiplicity }] : [],
  );
  const powers = known.map(({ factor, multiplicity }) => pow(factor, multiplicity));
  if (known.length === candidates.length) {
    return (shared?.isProduct(powers) ?? product(powers).equals(normalize(f))) ? known : undefined;
  }
  const quotient = divideByAll(f, powers);
  return quotient && [...known, { factor: normalize(quotient), multiplicity: 1 }];
}

/**
 * Short divisors go first where multiplying them into a long one would swell every step of the main division. But one
 * that shortens the long one shows that terms cancel, and then a quotient by the short ones is longer than f.
 */
function divideByAll(f: Sparse, divisors: readonly Sparse[]): Sparse | undefined {
  const [longest, ...others] = divisors.toSorted((a, b) => b.length - a.length);
  if (others.length === 0) return tryDiv(f, longest);
  const short = product(others);
  if ((short.length + QUOTIENT_TERM_PRODUCTS) * f.length > longest.length ** 2)
    return tryDiv(f, mul(short, longest));
  let long = longest;
  const apart = others.filter((other) => {
    const joined = other.length * long.length <= f.length && mul(other, long);
    if (joined && joined.length < long.length) long = joined;
    return long !== joined;
  });
  const inTurn = long === longest ? [short, long] : [long, ...apart];
  return inTurn.reduce<Sparse | undefined>((rest, divisor) => rest && tryDiv(rest, divisor), f);
}
