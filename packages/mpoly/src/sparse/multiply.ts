/** The choice of a method of multiplication, by estimates of their costs. */
import { Field } from '@poly/zp';
import { requireWithin } from '@poly/zp/internal';
import { HASHED_COSTS, HASHED_PRODUCTS, PRODUCT_COSTS, UNPLANNED_PRODUCTS } from '../thresholds.js';
import { type AccumulatorKind, kindForProduct } from './accumulator-kinds.js';
import { scale, shift } from './add.js';
import { cheapestBox, prefixCounts, productDegrees } from './box.js';
import { mulChunks } from './chunked.js';
import { type Grading, mulInClass } from './grading.js';
import { mostTerms, type Power, sampledEstimate } from './growth.js';
import { mulHashed } from './hashed.js';
import { productBits } from './height.js';
import { kroneckerCost, kroneckerSize, mulKronecker } from './kronecker.js';
import type { Sparse } from './sparse.js';

/** A method, and about how many nanoseconds it takes. */
export interface Plan<T = Sparse> {
  readonly cost: number;
  run(): T;
}

export function cheapest<P extends Plan<unknown>>(plans: readonly P[]): P {
  return plans.reduce((best, plan) => (plan.cost < best.cost ? plan : best));
}

export function mul(a: Sparse, b: Sparse): Sparse {
  if (a.length > b.length) return mul(b, a);
  if (a.isZero) return a;
  if (a.length === 1) return shift(scale(b, a.coefficients[0]), a.exponents(0));
  const degrees = productDegrees(a, b);
  if (degrees.every((degree, v) => degree === a.degrees[v] || degree === b.degrees[v])) {
    // With no variable in common, no two products combine.
    requireWithin('terms', a.length * b.length, 'the number of terms in a product');
  }
  return a.length * b.length <= UNPLANNED_PRODUCTS ? mulHashed(a, b) : planProduct(a, b).run();
}

/** The product of one or more polynomials, the shortest first. */
export function product(factors: readonly Sparse[]): Sparse {
  return factors.toSorted((a, b) => a.length - b.length).reduce((result, factor) => mul(result, factor));
}

/** A product that several threads may share, each taking one class of a grading. */
export interface SplitProduct {
  /** Whether a class is expected to take less time than the whole. */
  pays(): boolean;
  part(grade: number): Sparse;
}

/** For non-zero operands. */
export function splitProduct(a: Sparse, b: Sparse, grading: Grading): SplitProduct {
  const kind = likelyKind(a, b);
  const { first, cost } = boxFor(a, b, grading.variables, kind);
  return {
    pays: () => (cost + productsCost(a, b, kind)) / grading.classes < planProduct(a, b).cost,
    part: (grade) => mulInClass(a, b, first, kind, grading, grade),
  };
}

function planProduct(a: Sparse, b: Sparse): Plan {
  const products = a.length * b.length;
  const size = kroneckerSize(a, b);
  const kind = likelyKind(a, b);
  const { first, cost } = boxFor(a, b, 0, kind);
  const plans: Plan[] = [
    { cost: cost + productsCost(a, b, kind), run: () => mulChunks(a, b, first, kind) },
    { cost: kroneckerCost(a.ring, size, productBits(a, b)), run: () => mulKronecker(a, b) },
  ];
  if (products <= HASHED_PRODUCTS) {
    const { lookup, word, term } = HASHED_COSTS;
    const hashing = products * (lookup + word * b.layout.words) + Math.min(products, size) * term;
    // Only the table shows how few terms a thin product has, and it costs little next to bigints.
    const hoped = kindForProduct(a, b, Math.min(Math.sqrt(products * (a.length + b.length)), size));
    plans.push({ cost: hashing + productsCost(a, b, hoped), run: () => mulHashed(a, b) });
  }
  return cheapest(plans);
}

function productsCost(a: Sparse, b: Sparse, { cost, conversionCost }: AccumulatorKind): number {
  return a.length * b.length * cost + conversionCost;
}

/** Only for large coefficients does the kind depend on the number of terms. */
function likelyKind(a: Sparse, b: Sparse): AccumulatorKind {
  const kind = kindForProduct(a, b);
  if (a.ring instanceof Field || kind.cost <= PRODUCT_COSTS.wide) return kind;
  const powers = [a, b].map((f): Power => [f, 1]);
  const most = mostTerms(powers);
  // A bound that is far too high would rule out residues, and beside so many products a sample is cheap.
  return kindForProduct(
    a,
    b,
    a.length * b.length > HASHED_PRODUCTS ? sampledEstimate(powers, most / 64) : most,
  );
}

/** The cheapest box that leaves the first `outside` variables to the heap. */
function boxFor(
  a: Sparse,
  b: Sparse,
  outside: number,
  kind: AccumulatorKind,
): { first: number; cost: number } {
  const counts = prefixCounts(b);
  const pairs = prefixCounts(a).map((count, v) =>
    v < outside ? Number.POSITIVE_INFINITY : count * counts[v],
  );
  return cheapestBox({ degrees: productDegrees(a, b), words: b.layout.words, pairs, chunks: pairs }, kind);
}
