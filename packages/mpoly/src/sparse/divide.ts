/** The choice of a method of division, by estimates of their costs. */
import * as upoly from '@poly/upoly/internal';
import { DivisionByZeroError, Field, InexactDivisionError, Random } from '@poly/zp';
import { limits } from '@poly/zp/internal';
import {
  HASHED_COSTS,
  HASHED_DIVIDEND,
  IMAGE_TEST_COST,
  KRONECKER_COSTS,
  QUOTIENT_PACE,
  UNPLANNED_PRODUCTS,
} from '../thresholds.js';
import { type AccumulatorKind, kindsForQuotient } from './accumulator-kinds.js';
import { shift } from './add.js';
import { boxSize, cheapestBox, prefixCounts } from './box.js';
import { type Allowance, divChunks, divRemChunks } from './chunked.js';
import { dividesCoefficients, divScalar } from './content.js';
import { univariateImage } from './evaluate.js';
import { divHashed } from './hashed.js';
import { heightBits } from './height.js';
import { divKronecker, kroneckerCost } from './kronecker.js';
import { cheapest, type Plan } from './multiply.js';
import { estimateQuotient } from './quotient-size.js';
import type { Sparse } from './sparse.js';

/** a / b, or `undefined` if b does not divide a. */
export function tryDiv(a: Sparse, b: Sparse): Sparse | undefined {
  if (b.isZero) throw new DivisionByZeroError();
  if (a.isZero) return a;
  if (b.degrees.some((degree, v) => degree > a.degrees[v]) || !dividesLastTerm(a, b)) return undefined;
  if (b.length === 1) return divideByTerm(a, b);
  if (a.length * b.length <= 4 * UNPLANNED_PRODUCTS) return hashedOrOther(a, b, a.length);
  const plan = planQuotient(a, b, estimateQuotient(a, b), a.length <= HASHED_DIVIDEND);
  const used = a.usedVariables;
  const testCost =
    (a.length + 1000) * (IMAGE_TEST_COST.variable * used.length + IMAGE_TEST_COST.bit * heightBits(a));
  const paysToTest = used.length > 1 && plan.cost > testCost;
  return paysToTest && !dividesImage(a, b) ? undefined : plan.run();
}

/** @throws {@link InexactDivisionError} if b does not divide a. */
export function divExact(a: Sparse, b: Sparse): Sparse {
  const quotient = tryDiv(a, b);
  if (!quotient) throw new InexactDivisionError();
  return quotient;
}

/** The quotient and remainder in lex order. The leading term of b divides no term of the remainder. */
export function divRem(a: Sparse, b: Sparse): [quotient: Sparse, remainder: Sparse] {
  if (b.isZero) throw new DivisionByZeroError();
  return divRemChunks(a, b);
}

function divideByTerm(a: Sparse, b: Sparse): Sparse | undefined {
  const { ring, leadingCoefficient } = b;
  const low = b.isConstant ? b.degrees : a.lowDegrees;
  if (b.degrees.some((exponent, v) => exponent > low[v])) return undefined;
  if (!(ring instanceof Field) && !dividesCoefficients(a, leadingCoefficient)) return undefined;
  return shift(
    divScalar(a, leadingCoefficient),
    b.degrees.map((exponent) => -exponent),
  );
}

function dividesLastTerm(a: Sparse, b: Sparse): boolean {
  const [i, j] = [a.length - 1, b.length - 1];
  const exponents = a.exponents(i);
  if (b.exponents(j).some((exponent, v) => exponent > exponents[v])) return false;
  return a.ring instanceof Field || a.ring.tryDiv(a.coefficients[i], b.coefficients[j]) !== undefined;
}

/** A necessary condition, in the variable of b that has the lowest degree in a. */
function dividesImage(a: Sparse, b: Sparse): boolean {
  const [variable] = b.usedVariables.sort((u, v) => a.degrees[u] - a.degrees[v]);
  if (a.degrees[variable] > Math.min(a.length, limits().denseDegree)) return true;
  const field = a.ring instanceof Field ? a.ring : upoly.wordPrimes()();
  const random = new Random();
  const point = a.degrees.map(() => field.randomNonZero(random));
  const [top, bottom] = [a, b].map((f) => univariateImage(field, f, variable, point));
  return (bottom.length === 0 ? top : upoly.rem(field, top, bottom)).length === 0;
}

/** A quotient that proves far longer than was expected gets a new plan. */
function hashedOrOther(
  a: Sparse,
  b: Sparse,
  quotientTerms: number,
  kinds?: AccumulatorKind[],
): Sparse | undefined {
  let most = 4 * quotientTerms + 64;
  const quotient = divHashed(
    a,
    b,
    (terms) => {
      if (terms <= most) return true;
      most = 4 * terms;
      return planQuotient(a, b, Math.min(2 * terms, a.length), true).hashes === true;
    },
    kinds,
  );
  return quotient === 'crowded' ? planQuotient(a, b, Math.min(most, a.length), false).run() : quotient;
}

interface QuotientPlan extends Plan<Sparse | undefined> {
  readonly hashes?: boolean;
}

function planQuotient(a: Sparse, b: Sparse, quotientTerms: number, mayHash: boolean): QuotientPlan {
  const { ring } = a;
  const products = quotientTerms * b.length;
  const [size, bits] = [boxSize(a.degrees), heightBits(a)];
  const kinds = kindsForQuotient(a, b, quotientTerms);
  const [kind] = kinds;
  const boxFor = boxesFor(a, b, kind);
  const { words } = a.layout;
  const { first, cost } = boxFor(quotientTerms);
  const { lookup, word } = HASHED_COSTS;
  const hashing =
    mayHash && 4 * a.length < kind.mostSlots
      ? (a.length + products) * (lookup + word * words)
      : Number.POSITIVE_INFINITY;
  const merging = Math.min(cost, hashing);
  const { division } = KRONECKER_COSTS;
  const dense = division * kroneckerCost(ring, size, bits);
  const affordable = dense / (b.length * kind.cost);
  function sparseOrDense(first: number, allowance: Allowance): Sparse | undefined {
    const quotient = divChunks(a, b, first, allowance, kinds);
    return quotient === 'crowded' ? divKronecker(a, b) : quotient;
  }
  // A dividend that fills its box hides how few terms the quotient has, so only a trial shows that.
  function denseAfterTrial(): Sparse | undefined {
    const hoped = affordable / (2 * QUOTIENT_PACE.gain);
    const box = boxFor(hoped);
    const gain = dense / (box.cost + hoped * b.length * kind.cost + kind.conversionCost);
    const mayWin = gain > QUOTIENT_PACE.gain && hoped * b.length > a.length;
    return mayWin
      ? sparseOrDense(box.first, [QUOTIENT_PACE.start * gain * hoped, gain * hoped])
      : divKronecker(a, b);
  }
  const plans: QuotientPlan[] = [
    {
      cost: merging + products * kind.cost + kind.conversionCost,
      hashes: hashing < cost,
      run: () =>
        hashing < cost
          ? hashedOrOther(a, b, quotientTerms, kinds)
          : sparseOrDense(first, [affordable, affordable]),
    },
    { cost: dense, run: denseAfterTrial },
  ];
  return cheapest(plans);
}

/** The cheapest box for a quotient of so many terms. */
function boxesFor(
  a: Sparse,
  b: Sparse,
  kind: AccumulatorKind,
): (quotientTerms: number) => { first: number; cost: number } {
  const [chunks, divisorCounts] = [prefixCounts(a), prefixCounts(b)];
  return (quotientTerms) => {
    // For each prefix of the variables, the quotient has enough monomials to make the dividend's, and is as dense.
    let share = 1;
    const pairs = chunks.map((count, v) => {
      if (v > 0) share *= 1 - b.degrees[v - 1] / (a.degrees[v - 1] + 1);
      return Math.max(
        count,
        Math.min(count * Math.max(share, quotientTerms / a.length), quotientTerms) * divisorCounts[v],
      );
    });
    return cheapestBox({ degrees: a.degrees, words: a.layout.words, pairs, chunks }, kind);
  };
}
