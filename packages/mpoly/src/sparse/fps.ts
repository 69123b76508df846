/**
 * Powering in one pass (Monagan and Pearce, "Sparse polynomial powering using heaps", 2012).
 *
 * Give each term of f, and of g = f^k, a depth: a linear form in the exponents, counted down from the
 * leading term. The identity f·g' = k·f'·g for the matching derivation says that a term of g of depth Δ is
 * Σ (k·depth(f_i) - depth(g_j))·f_i·g_j / (Δ·f_0), over the earlier terms g_j whose product with f_i falls there.
 */
import type { Ring, Scalar } from '@poly/zp';
import { bitLength, type Integer, spend, Z } from '@poly/zp/internal';
import { withScratch } from '../loops/scratch.js';
import { appendColumns, choosePrefix, drainProducts } from '../merges/chunk-products.js';
import { TermBuilder } from './builder.js';
import { chunkProducts, chunksOf, reserveColumns } from './chunks.js';
import { aligned, type Sparse } from './sparse.js';

/**
 * f^k for a non-zero f. In characteristic p it is `undefined` if a depth could reach p, since the identity
 * says nothing about such a term. The exponent limit must allow f^(k+1).
 */
export function powFps(base: Sparse, k: number): Sparse | undefined {
  const degrees = base.degrees.map((degree) => degree * (k + 1));
  const [f] = aligned(base, base, Math.max(0, ...degrees));
  const { ring } = f;
  const depths = depthsOf(f);
  if (ring.characteristic > 0n && Z.mul(depths[f.length - 1], k) >= ring.characteristic) return undefined;
  return withScratch(() => powerByDepths(f, depths, k));
}

function powerByDepths(f: Sparse, depths: readonly Integer[], k: number): Sparse {
  const { ring, layout } = f;
  const sums = new DepthSums(f, depths, k);
  const merge = chunkProducts(sums, layout.words, chunksOf(f, f.variables));
  const power = new TermBuilder(ring, layout);
  const highest = layout.monomial(f.degrees.map((degree) => degree * k));
  const cost = 64 + (ring.characteristic === 0n ? (k * bitLength(f.leadingCoefficient)) / 16 : 0);
  const append = (coefficient: Scalar): void => {
    reserveColumns(merge, 1);
    appendColumns(merge, sums.pushColumn(coefficient));
    power.pushPacked(coefficient, merge.columnPrefixes, merge.columnChunks - 1);
  };

  choosePrefix(merge, layout.monomial(f.exponents(0).map((exponent) => exponent * (k + 1))), 0);
  append(ring.pow(f.leadingCoefficient, k));
  while (merge.size > 0) {
    choosePrefix(merge, merge.monomials, merge.items[1]);
    drainProducts(merge);
    spend(cost * f.length);
    const sum = sums.take();
    let outside = 0;
    for (let w = 0; w < layout.words; w++) {
      const word = merge.prefix[w] - f.monomials[w];
      outside |= (word | (highest[w] - word)) & layout.guards;
    }
    if (outside) continue;
    if (sum !== ring.zero) append(ring.tryDiv(sum, ring.mul(sums.depth, f.leadingCoefficient)) as Scalar);
  }
  return power.build();
}

/** Kronecker substitution, under which the depths rise strictly from 0. */
function depthsOf(f: Sparse): Integer[] {
  const { degrees } = f;
  const weights = Array.from(f.coefficients, (_, term) => {
    spend(64 * degrees.length);
    return f.exponents(term).reduce<Integer>((weight, e, v) => Z.add(Z.mul(weight, degrees[v] + 1), e), 0);
  });
  return weights.map((weight) => Z.sub(weights[0], weight));
}

/** The sum above, in a single slot. */
class DepthSums {
  readonly ring: Ring;
  /** The depth of the last product, which the next column gets. */
  depth: Scalar;
  #sum: Scalar;
  readonly #rows: Sparse['coefficients'];
  readonly #rowDepths: Scalar[];
  readonly #scaledDepths: Scalar[];
  readonly #columns: Scalar[] = [];
  readonly #columnDepths: Scalar[] = [];

  constructor(f: Sparse, depths: readonly Integer[], k: number) {
    const { ring } = f;
    this.ring = ring;
    this.#rows = f.coefficients;
    this.#rowDepths = depths.map((depth) => ring.fromInteger(depth));
    this.#scaledDepths = this.#rowDepths.map((depth) => ring.mul(depth, ring.fromInteger(k)));
    this.depth = this.#sum = ring.zero;
  }

  /** Returns the number of columns. */
  pushColumn(coefficient: Scalar): number {
    this.#columnDepths.push(this.depth);
    return this.#columns.push(coefficient);
  }

  addProducts(row: number, _rowEnd: number, column: number): void {
    const { ring } = this;
    const factor = ring.mul(ring.sub(this.#scaledDepths[row], this.#columnDepths[column]), this.#rows[row]);
    this.#sum = ring.add(this.#sum, ring.mul(factor, this.#columns[column]));
    this.depth = ring.add(this.#rowDepths[row], this.#columnDepths[column]);
  }

  take(): Scalar {
    const sum = this.#sum;
    this.#sum = this.ring.zero;
    return sum;
  }
}
