/**
 * An exact check of one class of a product. It runs the chunked multiplication of `@poly/mpoly`, passes over the
 * chunks of other classes, and compares each term with the expected one, so the product is never stored.
 */
import {
  accumulatorKinds,
  Box,
  ChunkProducts,
  Chunks,
  cheapestBox,
  height,
  kroneckerCost,
  prefixCounts,
  productDegrees,
  type Sparse,
} from '@poly/mpoly/internal';
import { int32s } from '@poly/zp/internal';
import { classOf, type Grading } from './grading.js';

const NO_SUMS = { addProducts: (): void => undefined };

/** Whether the classes of a·b side by side are expected to take less time than the whole on one thread. */
export function paysToSplit(a: Sparse, b: Sparse, { classes, variables }: Grading): boolean {
  const products = a.length * b.length * accumulatorKinds(a, b.length, height(b))[0].cost;
  const whole = Math.min(kroneckerCost(productDegrees(a, b), a, b), boxAfter(a, b, 0).cost + products);
  return boxAfter(a, b, variables).cost + products / classes < whole;
}

/**
 * Whether `expected` consists of the terms of a·b in one class.
 *
 * @param expected - Its layout has room for the degrees of the product.
 */
export function isClassOfProduct(
  expected: Sparse,
  left: Sparse,
  right: Sparse,
  grading: Grading,
  grade: number,
): boolean {
  const { ring, layout, monomials, coefficients } = expected;
  const [a, b] = [left.repack(layout), right.repack(layout)];
  const box = new Box(layout, productDegrees(a, b), boxAfter(a, b, grading.variables).first);
  const [{ create, cost }] = accumulatorKinds(a, b.length, height(b));
  const sums = create(box.slots(a.monomials), box.size);
  const chunks = new ChunkProducts(layout, Chunks.of(box, a.monomials), Chunks.of(box, b.monomials), 0);
  const [prefix, monomial] = [int32s(layout.words), int32s(layout.words)];
  let term = 0;
  try {
    for (const [j, slot] of box.slots(b.monomials).entries()) sums.pushColumn(slot, b.coefficients[j]);
    for (chunks.resume(); chunks.peek(prefix); ) {
      chunks.drain(prefix, classOf(layout, prefix, grading) === grade ? sums : NO_SUMS, cost);
      for (let slot = sums.pop(); slot >= 0; slot = sums.pop()) {
        const sum = sums.take(slot);
        if (sum === ring.zero) continue;
        box.decode(prefix, slot, monomial);
        if (sum !== coefficients[term] || layout.compare(monomial, 0, monomials, term++) !== 0) return false;
      }
    }
    return term === expected.length;
  } finally {
    sums.release();
  }
}

/** The cheapest box that leaves the first `outside` variables to the heap. Then each chunk lies within one class. */
function boxAfter(a: Sparse, b: Sparse, outside: number): { first: number; cost: number } {
  const counts = prefixCounts(b);
  const pairs = prefixCounts(a).map((count, v) =>
    v < outside ? Number.POSITIVE_INFINITY : count * counts[v],
  );
  return cheapestBox(productDegrees(a, b), pairs);
}
