/** A polynomial over Z or Q from its images modulo primes. */
import { divScalar, reduce, type Sparse, SparseRemainders } from '@poly/mpoly/internal';
import { type Field, isPrime, LimitError, primeField, Random } from '@poly/zp';
import { bitLength, overPrimes, requireWithin, spend } from '@poly/zp/internal';
import {
  COFACTOR_BITS,
  DEFAULT_COEFFICIENT_BITS,
  GUESS_GROWTH,
  MOST_BAD_PRIMES,
  MOST_NEW_SUPPORTS,
} from '../thresholds.js';
import {
  areComplete,
  type Guesses,
  guessFractions,
  type OverQ,
  overOneDenominator,
  type PartlyKnown,
  settledIn,
} from './fractions.js';

/** An answer is checked under this many primes that had no part in it. */
export const CHECK_PRIMES = 2;

/** More bits than a fraction needs, beyond its own, to be told from chance. */
const SPARE_BITS = 48;

export interface PrimeChoice {
  /** The size of the primes, at least 26. */
  readonly primeBits: number;
  /** A bound on the bits in the numerator and the denominator of each coefficient. */
  readonly coefficientBits?: number | undefined;
  /** Problems with the same seed are asked for their images under the same primes. */
  readonly primeSeed?: number;
}

/** What {@link interpolateOverPrimes} needs to know of a problem. */
export interface ModularProblem extends PrimeChoice {
  /**
   * The answer modulo a prime, or `undefined` if the prime is no good.
   *
   * @param support - Has the monomials of the images so far, if there are any.
   * @param settled - Gives the terms that seem to be known already.
   */
  image(field: Field, support: Sparse | undefined, settled?: () => PartlyKnown): Sparse | undefined;
  /** Whether a candidate, reduced modulo a prime that had no part in it, passes a test at random points. */
  check(field: Field, candidate: Sparse): boolean;
  /** Positive if the image shows the earlier primes to be unlucky, negative if it is unlucky itself, else 0. */
  compare?(image: Sparse, earlier: Sparse): number;
}

/**
 * Distinct random primes of `bits` bits. The first few have p - 1 = k·2^twos, which makes transforms and
 * discrete logarithms fast. Later ones have ever fewer twos, so that they never run short.
 */
export function* randomPrimeFields(
  random: Random,
  bits: number,
  twos: number,
  used: Set<bigint> = new Set(),
): Generator<Field, never> {
  const least = 1n << BigInt(bits - 1);
  for (let step = twos, misses = 0; ; ) {
    spend(bits * bits);
    const p = least + (random.bigBelow(least >> BigInt(step)) << BigInt(step)) + 1n;
    if (used.has(p) || !isPrime(p)) {
      if (++misses % (4 * bits) === 0) step = Math.max(step - 1, 1);
      continue;
    }
    used.add(p);
    misses = 0;
    yield primeField(p);
  }
}

/** Primes for images and primes for checks, none of which comes twice. */
export function primesFor(
  { primeBits, primeSeed }: PrimeChoice,
  random: Random,
): Record<'working' | 'fresh', () => Field> {
  const used = new Set<bigint>();
  const source = primeSeed === undefined ? random : new Random(primeSeed);
  const working = randomPrimeFields(source, primeBits, primeBits - COFACTOR_BITS, used);
  const fresh = randomPrimeFields(random, Math.min(primeBits, 31), 1, used);
  return { working: (): Field => working.next().value, fresh: (): Field => fresh.next().value };
}

/** The size of the modulus at which to give up. */
export function mostBits({ coefficientBits = DEFAULT_COEFFICIENT_BITS }: PrimeChoice): number {
  return 2 * coefficientBits + SPARE_BITS;
}

export function coefficientsTooLarge({
  coefficientBits = DEFAULT_COEFFICIENT_BITS,
}: PrimeChoice): LimitError {
  const message = `no coefficients of ${coefficientBits} bits fit the values: raise coefficientBits if they are larger, and see that the function does not otherwise depend on the prime`;
  return new LimitError('coefficientBits', message);
}

/**
 * Joins images until the integers or fractions that they suggest pass a check under fresh primes. It
 * takes as many primes as the coefficients need, and no bound on them.
 *
 * @returns `undefined` if too many primes are no good, or if the images do not settle on one set of monomials.
 * @throws {@link LimitError} if the coefficients outgrow their bound.
 */
export function interpolateOverPrimes(problem: ModularProblem, random: Random): OverQ | undefined {
  const primes = primesFor(problem, random);
  const passes = ({ sparse, denominator }: OverQ): boolean => {
    for (let checks = 0; checks < CHECK_PRIMES; ) {
      const field = primes.fresh();
      if (denominator % field.order === 0n) continue;
      if (!problem.check(field, divScalar(reduce(sparse, field), field.fromInteger(denominator))))
        return false;
      checks++;
    }
    return true;
  };

  let latest: { readonly known: Sparse; readonly guesses: Guesses } | undefined;
  let supports = 0;
  const rounds = overPrimes<Sparse[], SparseRemainders>({
    prime: primes.working,
    start: () => new SparseRemainders(),
    image(field: Field, joined: SparseRemainders | undefined): Sparse[] | undefined {
      const last = latest;
      const settled = last && ((): PartlyKnown => settledIn(field, last.known, last.guesses));
      const image = problem.image(field, joined?.supports[0], settled);
      return image && [image];
    },
    compare: ([image], joined) => problem.compare?.(image, joined.supports[0]) ?? 0,
    bits: mostBits(problem),
    unlucky: [MOST_BAD_PRIMES - 1, MOST_BAD_PRIMES - 1],
    whenSettled: true,
    batches: [0, GUESS_GROWTH],
    stage: 'adding primes',
  });
  for (const { known: joined, modulus, isLast } of rounds) {
    requireWithin(
      'memory',
      (bitLength(modulus) / 8) * joined.supports[0].length,
      'the size of the coefficients in bytes',
    );
    const [known] = joined.polynomials();
    if (passes({ sparse: known, denominator: 1n })) return { sparse: known, denominator: 1n };
    if (known.length !== latest?.known.length && ++supports === MOST_NEW_SUPPORTS) break;
    const guesses = guessFractions(
      Array.from(known.coefficients),
      modulus,
      known.length + 1,
      latest?.guesses,
    );
    latest = { known, guesses };
    const fractions = areComplete(guesses) && overOneDenominator(known, guesses);
    if (fractions && fractions.denominator > 1n && passes(fractions)) return fractions;
    if (isLast) throw coefficientsTooLarge(problem);
  }
  return undefined;
}
