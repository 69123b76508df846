/** The choice of a method of multiplication, by estimates of their costs. */
import { Field } from '@poly/zp';
import { requireWithin } from '@poly/zp/internal';
import { withScratch } from '../loops/scratch.js';
import { HASHED_COSTS, HASHED_PRODUCTS, PRODUCT_COSTS, UNPLANNED_PRODUCTS } from '../thresholds.js';
import { kindForProduct } from './accumulator-kinds.js';
import { scale, shift } from './add.js';
import { cheapestBox, prefixCounts, productDegrees } from './box.js';
import { mulChunks, type PrefixTest } from './chunked.js';
import { mostTerms } from './growth.js';
import { productPattern } from './hashed.js';
import { productBits } from './height.js';
import { kroneckerCost, kroneckerSize, mulKronecker, primeKroneckerCost } from './kronecker.js';
import { mulByPrimes, primesCost } from './many-primes.js';
import type { Sparse } from './sparse.js';

/** A method, and about how many nanoseconds it takes. */
export interface Plan<T = Sparse> {
  readonly cost: number;
  run(): T;
}

export function cheapest<T>(plans: readonly Plan<T>[]): Plan<T> {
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

/** A product that several threads may share, each taking the terms with certain exponents of the first variables. */
export interface SplitProduct {
  /** Whether one of so many equal parts is expected to take less time than the whole. */
  pays(parts: number): boolean;
  part(wanted: PrefixTest): Sparse;
}

/** For non-zero operands. The test of a part sees at least the first `variables` of each monomial. */
export function splitProduct(a: Sparse, b: Sparse, variables: number): SplitProduct {
  const { first, cost } = boxFor(a, b, variables);
  const kind = kindForProduct(a, b);
  return {
    pays: (parts) => cost + (a.length * b.length * kind.cost) / parts < planProduct(a, b).cost,
    part: (wanted) => mulChunks(a, b, first, kind, wanted),
  };
}

function planProduct(a: Sparse, b: Sparse): Plan {
  const { ring } = a;
  const products = a.length * b.length;
  const [size, bits] = [kroneckerSize(a, b), productBits(a, b)];
  const kind = kindForProduct(a, b);
  const { first, cost } = boxFor(a, b, 0);
  const { lookup, word, term } = HASHED_COSTS;
  const hashing = products * (lookup + word * b.layout.words) + Math.min(products, size) * term;
  const plans: Plan[] = [
    { cost: cost + products * kind.cost, run: () => mulChunks(a, b, first, kind) },
    { cost: kroneckerCost(ring, size, bits), run: () => mulKronecker(a, b) },
  ];
  if (products <= HASHED_PRODUCTS)
    plans.push({ cost: hashing + products * kind.cost, run: () => mulHashed(a, b) });
  if (!(ring instanceof Field)) {
    const terms =
      kind.cost > PRODUCT_COSTS.wide || size < products
        ? mostTerms([
            [a, 1],
            [b, 1],
          ])
        : products;
    const image = Math.min(cost + products * PRODUCT_COSTS.wide, primeKroneckerCost(size));
    plans.push({ cost: primesCost(bits, terms, image), run: () => mulByPrimes(a, b, mul) });
    // Only the pattern of a thin product shows how few terms it has, and it costs little next to bigints.
    if (products <= HASHED_PRODUCTS && kind.cost > PRODUCT_COSTS.wide) {
      const hoped = primesCost(bits, a.length + b.length, products * PRODUCT_COSTS.wide);
      plans.push({ cost: hashing + hoped, run: () => mulHashed(a, b) });
    }
  }
  return cheapest(plans);
}

function mulHashed(a: Sparse, b: Sparse): Sparse {
  const products = a.length * b.length;
  const kind = kindForProduct(a, b);
  return withScratch(() => {
    const pattern = productPattern(a, b, Math.max(...productDegrees(a, b)));
    const byPrimes =
      !(a.ring instanceof Field) &&
      primesCost(productBits(a, b), pattern.terms, products * PRODUCT_COSTS.wide) < products * kind.cost;
    if (!byPrimes) return pattern.mul(a, b, kind);
    return mulByPrimes(a, b, (left, right) => pattern.mul(left, right, kindForProduct(left, right)));
  });
}

/** The cheapest box that leaves the first `outside` variables to the heap. */
function boxFor(a: Sparse, b: Sparse, outside: number): { first: number; cost: number } {
  const counts = prefixCounts(b);
  const pairs = prefixCounts(a).map((count, v) =>
    v < outside ? Number.POSITIVE_INFINITY : count * counts[v],
  );
  return cheapestBox(
    { degrees: productDegrees(a, b), words: b.layout.words, pairs, chunks: pairs },
    kindForProduct(a, b).slotCost,
  );
}
