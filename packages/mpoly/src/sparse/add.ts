/** The operations that are linear in the number of terms. */
import { Field, type Ring, type Scalar } from '@poly/zp';
import { int32s, spend } from '@poly/zp/internal';
import { TermBuilder } from './builder.js';
import { aligned, Sparse } from './sparse.js';

export function add(left: Sparse, right: Sparse): Sparse {
  if (left.isZero) return right;
  if (right.isZero) return left;
  const [a, b] = aligned(left, right);
  const { ring, layout } = a;
  const sum = new TermBuilder(ring, layout);
  for (let i = 0, j = 0; i < a.length || j < b.length; ) {
    const order = i === a.length ? -1 : j === b.length ? 1 : layout.compare(a.monomials, i, b.monomials, j);
    if (order > 0) sum.pushPacked(a.coefficients[i], a.monomials, i++);
    else if (order < 0) sum.pushPacked(b.coefficients[j], b.monomials, j++);
    else {
      const coefficient = ring.add(a.coefficients[i++], b.coefficients[j++]);
      if (coefficient !== ring.zero) sum.pushPacked(coefficient, a.monomials, i - 1);
    }
  }
  return sum.buildInOrder();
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
  const { ring } = f;
  if (factor === ring.one) return f;
  if (ring instanceof Field) return f.withCoefficients(ring.vectors.scale(f.coefficients, factor));
  return mapCoefficients(f, (c) => ring.mul(c, factor));
}

/** Applies a function to each coefficient. Its results lie in `ring`, and may be zero. */
export function mapCoefficients(
  f: Sparse,
  map: (c: Scalar, term: number) => Scalar,
  ring: Ring = f.ring,
): Sparse {
  const mapped: Scalar[] = [];
  for (let i = 0; i < f.length; i++) {
    spend(32);
    mapped.push(map(f.coefficients[i], i));
  }
  return f.withCoefficients(ring.pack(mapped), ring);
}

/** Multiplies by a monomial. An exponent may be negative if every term can afford it. */
export function shift(f: Sparse, exponents: readonly number[]): Sparse {
  if (f.isZero || exponents.every((e) => e === 0)) return f;
  const [{ layout, monomials }] = aligned(f, f, Math.max(...f.degrees.map((d, v) => d + exponents[v])));
  const up = layout.monomial(exponents.map((e) => Math.max(e, 0)));
  const down = layout.monomial(exponents.map((e) => Math.max(-e, 0)));
  const shifted = int32s(monomials.length);
  spend(monomials.length);
  for (let w = 0, { words } = layout; w < words; w++) {
    const change = up[w] - down[w];
    for (let at = w; at < shifted.length; at += words) shifted[at] = monomials[at] + change;
  }
  return new Sparse(f.ring, layout, shifted, f.coefficients);
}
