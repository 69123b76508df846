import { int32s, requireWithin } from '@poly/zp/internal';
import { HEAP_ONLY_TERMS } from '../thresholds.js';
import { type AccumulatorKind, accumulatorKinds } from './accumulators.js';
import { scale, shift } from './add.js';
import { Box, cheapestBox, prefixCounts } from './box.js';
import { TermBuilder } from './builder.js';
import { ChunkProducts, Chunks } from './chunks.js';
import { height } from './height.js';
import { kroneckerCost, mulKronecker, productDegrees } from './kronecker.js';
import { aligned, type Sparse } from './sparse.js';

/** The product, by a heap, an array, a mix of the two or Kronecker substitution, whichever is cheapest. */
export function mul(left: Sparse, right: Sparse): Sparse {
  if (left.length > right.length) return mul(right, left);
  if (left.isZero) return left;
  if (left.length === 1) return shift(scale(right, left.coefficients[0]), left.exponents(0));
  const degrees = productDegrees(left, right);
  if (degrees.every((degree, v) => degree === left.degrees[v] || degree === right.degrees[v])) {
    // With no variable in common, no two products combine.
    requireWithin('terms', left.length * right.length, 'the number of terms in a product');
  }
  const [kind] = accumulatorKinds(left, right.length, height(right));
  if (left.length * right.length <= HEAP_ONLY_TERMS) return mulChunks(left, right, left.variables, kind);
  const rightCounts = prefixCounts(right);
  const { first, cost } = cheapestBox(
    degrees,
    prefixCounts(left).map((count, v) => count * rightCounts[v]),
  );
  const dense = kroneckerCost(degrees, left, right) < cost + left.length * right.length * kind.cost;
  return dense ? mulKronecker(left, right) : mulChunks(left, right, first, kind);
}

/** The product of non-zero polynomials, with a heap for the variables before `first` and an array for the rest. */
export function mulChunks(left: Sparse, right: Sparse, first: number, kind: AccumulatorKind): Sparse {
  const degrees = productDegrees(left, right);
  const [a, b] = aligned(left, right, Math.max(0, ...degrees));
  const { ring, layout } = a;
  const box = new Box(layout, degrees, first);
  const sums = kind.create(box.slots(a.monomials), box.size);
  box.slots(b.monomials).forEach((slot, j) => {
    sums.pushColumn(slot, b.coefficients[j]);
  });
  const products = new ChunkProducts(layout, Chunks.of(box, a.monomials), Chunks.of(box, b.monomials), 0);
  const result = new TermBuilder(ring, layout);
  const [prefix, monomial] = [int32s(layout.words), int32s(layout.words)];
  products.resume();
  while (products.peek(prefix)) {
    products.drain(prefix, sums, kind.cost);
    for (let slot = sums.pop(); slot >= 0; slot = sums.pop()) {
      const coefficient = sums.take(slot);
      if (coefficient === ring.zero) continue;
      box.decode(prefix, slot, monomial);
      result.pushPacked(coefficient, monomial, 0);
    }
  }
  sums.release();
  return result.buildInOrder();
}

/** The product of one or more polynomials, the shortest first. */
export function product(factors: readonly Sparse[]): Sparse {
  return factors.toSorted((a, b) => a.length - b.length).reduce((result, factor) => mul(result, factor));
}
