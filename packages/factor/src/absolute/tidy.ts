/** Moves and scales the generator of a number field, so that a^2 + 2a + 5 becomes a^2 + 1. */
import type { Polynomial } from '@poly/mpoly';
import { denominatorOf, fromSparse, normalize, toSparse } from '@poly/mpoly/internal';
import { abs, bigGcd, bitLength, integerSqrt, spend } from '@poly/zp/internal';
import type { Row } from '../number-field/lattice.js';
import { NumberField } from '../number-field/number-field.js';
import type { Presentation } from './component.js';
import { SMALL_PRIME_BOUND } from './thresholds.js';

/** About the bits that it takes to write these fractions. Denominators count double. */
export function writtenSize(numerators: Iterable<number | bigint>, denominator: bigint): number {
  const log = (n: bigint): number => Math.min(Math.log2(Number(n)), bitLength(n));
  let size = 0;
  for (const numerator of numerators) {
    const top = abs(BigInt(numerator));
    const common = bigGcd(top, denominator);
    spend(200);
    if (top !== 0n) size += 1 + log(top / common) + 2 * log(denominator / common);
  }
  return size;
}

function sizeOf(f: Polynomial): number {
  return writtenSize(toSparse(f).coefficients, denominatorOf(f));
}

/** The one with the smallest minimal polynomial, and then the smallest factor. The first wins a tie. */
export function smallest(choices: readonly Presentation[]): Presentation {
  const compare = (a: Presentation, b: Presentation): number =>
    sizeOf(a.minimal) - sizeOf(b.minimal) || sizeOf(a.factor) - sizeOf(b.factor);
  return choices.reduce((best, choice) => (compare(choice, best) < 0 ? choice : best));
}

/** The same factor up to a constant, primitive over Z, in a generator r·a + t for rational r and t. */
export function tidy({ factor, minimal }: Presentation): Presentation {
  const { generator, degree } = new NumberField(minimal);
  const zero = minimal.mul(0);
  const a = zero.add(generator);
  const replace = (f: Polynomial, value: Polynomial): Polynomial =>
    value.equals(a) ? f : f.substitute({ [generator]: value });
  const rescaled = (center: Polynomial): Polynomial => {
    const [top, bottom] = rootScale(new NumberField(replace(minimal, a.add(center))).row);
    return fromSparse(a, toSparse(a.mul(top)), bottom).add(center);
  };
  const mean = minimal
    .coefficientsIn(generator)
    .get(degree - 1)
    ?.divExact(-degree);
  const best = [rescaled(zero), ...(mean ? [rescaled(mean)] : []), a]
    .map((value) => ({ value, minimal: new NumberField(replace(minimal, value)).minimal }))
    .reduce((least, choice) => (sizeOf(choice.minimal) < sizeOf(least.minimal) ? choice : least));
  return {
    factor: fromSparse(factor, normalize(toSparse(replace(factor, best.value)))),
    minimal: best.minimal,
  };
}

/** A fraction r, as large as is easily found, such that the roots of u over r are algebraic integers. */
function rootScale(u: Row): [top: bigint, bottom: bigint] {
  const degree = u.length - 1;
  const bottom = abs(u[degree]);
  // The roots times `bottom` are integral. Entry k - 1 is their k-th symmetric function, up to sign.
  let symmetric = u
    .slice(0, -1)
    .reverse()
    .map((c, i) => c * bottom ** BigInt(i));
  let top = 1n;
  const takeOut = (divisor: bigint): void => {
    while (divisor > 1n && symmetric.every((c, i) => c % divisor ** BigInt(i + 1) === 0n)) {
      symmetric = symmetric.map((c, i) => c / divisor ** BigInt(i + 1));
      spend(1000 * degree);
      top *= divisor;
    }
  };
  let rest = symmetric.reduce(bigGcd, 0n);
  for (let divisor = 2n; divisor < SMALL_PRIME_BOUND && rest > 1n; divisor++) {
    if (rest % divisor === 0n) takeOut(divisor);
    while (rest % divisor === 0n) rest /= divisor;
  }
  takeOut(integerSqrt(rest));
  takeOut(bigGcd(rest, bottom));
  return [top, bottom];
}
