/**
 * How large a product of powers will be, told before any of it is computed. Upper bounds clear most
 * products. But they can be far too high, as for the 45 binomials of a Vandermonde determinant, so a
 * product is refused only on an estimate that errs on the low side.
 */
import { Field, Random } from '@poly/zp';
import { bitLength, int32s, limits, requireWithin, spend } from '@poly/zp/internal';
import { boxSize } from './box.js';
import { heightBits } from './height.js';
import { Layout } from './layout.js';
import type { Sparse } from './sparse.js';

export type Power = readonly [base: Sparse, exponent: number];

/** The most random choices of a term in one estimate, which take about 0.2 s. */
const SAMPLING_BUDGET = 20_000_000;
/** The share of its box or simplex that a polynomial must fill to count as dense. */
const DENSE_SHARE = 0.75;

/** Throws a `LimitError` if the product of these powers of non-zero polynomials is clearly too large. */
export function requireRoom(powers: readonly Power[]): void {
  const [[{ ring, variables }]] = powers;
  const layout = new Layout(variables, Math.max(0, ...sumOver(powers, (f) => f.degrees)));
  const bits =
    ring instanceof Field ? bitLength(ring.order) : powers.reduce((sum, [f, k]) => sum + k * normBits(f), 0);
  if (!(ring instanceof Field)) requireWithin('coefficientBits', bits, 'the bit length of a coefficient');
  // Building takes two copies of each term. A bigint costs a pointer and a header besides its digits.
  const bytesPerTerm = 2 * (4 * layout.words + (bits > 53 ? 24 + bits / 8 : 8));
  const allowed = Math.min(limits().terms, limits().memory / bytesPerTerm);
  const sums = powers.filter(([f]) => f.length > 1);
  if (choices(sums) <= allowed || mostTerms(sums) <= allowed) return;
  const terms = Math.max(denseEstimate(sums), sampledEstimate(sums, allowed));
  requireWithin('terms', terms, 'the number of terms in the expansion');
  requireWithin('memory', terms * bytesPerTerm, 'the size of the expansion in bytes');
}

/** The logarithm of the sum of the magnitudes of integer coefficients. For many bigints it is an estimate. */
export function normBits(f: Sparse): number {
  const { coefficients } = f;
  if (f.length > 32 && heightBits(f) > 53) return heightBits(f) + Math.log2(f.length) / 2;
  let sum = 0;
  let hugeBits = 0;
  spend(8 * coefficients.length);
  for (let i = 0; i < coefficients.length; i++) {
    const magnitude = Math.abs(Number(coefficients[i]));
    if (magnitude < 1e290) sum += magnitude;
    else hugeBits = Math.max(hugeBits, bitLength(coefficients[i]));
  }
  return Math.max(Math.log2(sum), hugeBits);
}

/** An upper bound on the number of terms. */
export function mostTerms(powers: readonly Power[]): number {
  return powers.length === 0 ? 1 : Math.min(choices(powers), boxBound(powers), simplexBound(powers));
}

/** The number of ways to choose terms, with no regard to their order within a power. */
function choices(powers: readonly Power[]): number {
  return powers.reduce((count, [f, k]) => count * binomial(f.length - 1, k), 1);
}

/** The number of monomials in the smallest box around the product. */
export function boxBound(powers: readonly Power[]): number {
  return boxSize(sumOver(powers, spans));
}

function simplexBound(powers: readonly Power[]): number {
  const used = sumOver(powers, spans).filter((span) => span > 0).length;
  const degree = powers.reduce(
    (sum, [f, k]) => sum + k * f.lowDegrees.reduce((d, low) => d - low, f.totalDegree),
    0,
  );
  return binomial(powers.every(([f]) => f.isHomogeneous) ? used - 1 : used, degree);
}

function spans(f: Sparse): number[] {
  return f.lowDegrees.map((low, v) => f.degrees[v] - low);
}

/** Σ exponent · measure(base), for each variable. */
function sumOver(powers: readonly Power[], measure: (f: Sparse) => readonly number[]): number[] {
  const sums = new Array<number>(powers[0][0].variables).fill(0);
  for (const [f, k] of powers) {
    spend(64 + 8 * sums.length);
    measure(f).forEach((amount, v) => {
      sums[v] += k * amount;
    });
  }
  return sums;
}

/** (a + b)! / (a!·b!), or infinity. So many monomials in a variables have a total degree of at most b. */
export function binomial(a: number, b: number): number {
  let result = 1;
  for (let i = 1; i <= Math.min(a, b) && result < Number.POSITIVE_INFINITY; i++)
    result = (result * (Math.max(a, b) + i)) / i;
  return result;
}

/** Factors that all fill their boxes, or all fill simplices in the same variables, have a product that does so too. */
function denseEstimate(powers: readonly Power[]): number {
  const filled = (bound: typeof boxBound): number => {
    const share = powers.reduce((least, [f]) => Math.min(least, f.length / bound([[f, 1]])), 1);
    return share >= DENSE_SHARE ? share * bound(powers) : 0;
  };
  const shapes = new Set(powers.map(([f]) => `${f.isHomogeneous} ${spans(f).map(Math.sign)}`));
  return Math.max(filled(boxBound), shapes.size === 1 ? filled(simplexBound) : 0);
}

/**
 * Draws monomials of the product at random, and counts the pairs that are equal. However m draws are
 * spread over n monomials, at least m²/2n equal pairs are expected.
 *
 * @param allowed - It tells counts apart up to about this.
 */
export function sampledEstimate(powers: readonly Power[], allowed: number): number {
  const random = new Random();
  const picksPerDraw = powers.reduce((sum, [f, k]) => sum + Math.min(k, 4 * f.length), 0);
  const draws = Math.ceil(Math.min(20 * Math.sqrt(allowed) + 100, SAMPLING_BUDGET / picksPerDraw, 2 ** 20));
  // Two linear forms in the exponents, modulo 2^32, stand for a monomial.
  const forms = [0, 1].map(() => powers[0][0].degrees.map(() => random.uint32() | 0));
  const drawn = new Int32Array(2 * draws);
  for (const [f, k] of powers) addDraws(drawn, fingerprints(f, forms), k, random);
  const sorted = new BigInt64Array(drawn.buffer).sort();
  let equalPairs = 0;
  for (let i = 1, run = 0; i < draws; i++) {
    run = sorted[i] === sorted[i - 1] ? run + 1 : 0;
    equalPairs += run;
  }
  const pairs = (draws * (draws - 1)) / 2;
  const noise = 2 * Math.sqrt(equalPairs);
  const most = mostTerms(powers);
  const low = pairs / (equalPairs + noise + 3);
  // Where the draws agree with the upper bound, that is the better figure.
  return low > allowed / 2 && equalPairs - noise <= pairs / most && equalPairs > 16
    ? most
    : Math.min(low, most);
}

/** The two forms of each term's exponents, side by side. */
function fingerprints(f: Sparse, [first, second]: readonly number[][]): Int32Array {
  const prints = int32s(2 * f.length);
  for (const v of f.usedVariables) {
    const column = f.column(v);
    for (let i = 0; i < column.length; i++) {
      prints[2 * i] += Math.imul(column[i], first[v]);
      prints[2 * i + 1] += Math.imul(column[i], second[v]);
    }
  }
  return prints;
}

/** Multiplies each draw by k terms. All multisets of terms are about equally likely. */
function addDraws(drawn: Int32Array, prints: Int32Array, k: number, random: Random): void {
  const terms = prints.length / 2;
  const byUrn = k <= 4 * terms;
  const scratch = new Float64Array(byUrn ? k : terms);
  const take = (at: number, term: number, times: number): void => {
    drawn[at] += Math.imul(prints[2 * term], times);
    drawn[at + 1] += Math.imul(prints[2 * term + 1], times);
  };
  for (let at = 0; at < drawn.length; at += 2) {
    spend(8 * scratch.length);
    if (byUrn) {
      // Pólya's urn: each term that is drawn goes back with a copy of itself.
      for (let j = 0; j < k; j++) {
        const ball = Math.floor((random.uint32() / 2 ** 32) * (terms + j));
        scratch[j] = ball < terms ? ball : scratch[ball - terms];
        take(at, scratch[j], 1);
      }
    } else {
      // Exponential gaps cut k into uniformly random parts.
      let total = 0;
      for (let t = 0; t < terms; t++) scratch[t] = total -= Math.log((random.uint32() + 0.5) / 2 ** 32);
      for (let t = 0, given = 0; t < terms; t++) {
        const upTo = Math.round((scratch[t] / total) * k);
        take(at, t, upTo - given);
        given = upTo;
      }
    }
  }
}
