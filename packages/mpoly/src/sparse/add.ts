/** The operations that are linear in the number of terms. */

import type { Ring, Scalar, Vector } from '@poly/zp';
import { int32s } from '@poly/zp/internal';
import { loops } from '../loops/loops.js';
import { scratch, withScratch } from '../loops/scratch.js';
import { requireTerms } from './builder.js';
import { addPointwise, gather, scalePointwise, tabulate } from './coefficients.js';
import { aligned, Sparse } from './sparse.js';

export function add(left: Sparse, right: Sparse): Sparse {
  if (left.isZero) return right;
  if (right.isZero) return left;
  return withScratch(() => merge(...aligned(left, right)));
}

function merge(a: Sparse, b: Sparse): Sparse {
  const { ring, layout } = a;
  const { words } = layout;
  const most = a.length + b.length;
  const [monomials, fromA, fromB] = [int32s(most * words), scratch(most), scratch(most)];
  const count = loops.mergeMonomials(
    most,
    monomials,
    fromA,
    fromB,
    a.monomials,
    a.length,
    b.monomials,
    words,
  );
  const spread = (f: Sparse, sources: Int32Array): Vector =>
    f.length === count ? f.coefficients : gather(ring, f.coefficients, sources.subarray(0, count));
  const sums = addPointwise(ring, spread(a, fromA), spread(b, fromB));
  const total = new Sparse(ring, layout, monomials.subarray(0, count * words), sums).withCoefficients(sums);
  requireTerms(total.length);
  return total;
}

export function sub(a: Sparse, b: Sparse): Sparse {
  return add(a, neg(b));
}

export function neg(f: Sparse): Sparse {
  return scale(f, f.ring.neg(f.ring.one));
}

/** The sum of one or more polynomials, as a balanced tree of merges. */
export function sum(parts: readonly Sparse[]): Sparse {
  const half = parts.length >> 1;
  return half === 0 ? parts[0] : add(sum(parts.slice(0, half)), sum(parts.slice(half)));
}

export function scale(f: Sparse, factor: Scalar): Sparse {
  return factor === f.ring.one ? f : f.withCoefficients(scalePointwise(f.ring, f.coefficients, factor));
}

/** Applies a function to each coefficient. Its results lie in `ring`, and may be zero. */
export function mapCoefficients(
  f: Sparse,
  map: (c: Scalar, term: number) => Scalar,
  ring: Ring = f.ring,
): Sparse {
  return f.withCoefficients(
    tabulate(ring, f.length, (i) => map(f.coefficients[i], i)),
    ring,
  );
}

/** Multiplies by a monomial. An exponent may be negative if every term can afford it. */
export function shift(f: Sparse, exponents: readonly number[]): Sparse {
  if (f.isZero || exponents.every((e) => e === 0)) return f;
  const degrees = f.degrees.map((d, v) => d + exponents[v]);
  const [{ layout, monomials }] = aligned(f, f, Math.max(...degrees));
  const change = int32s(layout.words);
  exponents.forEach((exponent, v) => {
    change[layout.word(v)] += exponent << layout.shift(v);
  });
  const shifted = int32s(monomials.length);
  loops.addToEach(f.length, shifted, monomials, layout.words, change);
  return new Sparse(f.ring, layout, shifted, f.coefficients, degrees);
}
