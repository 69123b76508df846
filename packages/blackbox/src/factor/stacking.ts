/** Several polynomials as one, in which each has its own range of powers of x_0. The first has the lowest. */
import { stack } from '@poly/interp/internal';
import { identity, Layout, Sparse, shiftIn } from '@poly/mpoly/internal';
import type { Field } from '@poly/zp';
import { int32s } from '@poly/zp/internal';

/** @param offsets - Where each range begins. No polynomial is zero. */
export function stacked(field: Field, parts: readonly Sparse[], offsets: readonly number[]): Sparse {
  const raised = parts.map((f, i) => shiftIn(f, 0, offsets[i])).reverse();
  const degrees = raised[0].degrees.map((_, v) => Math.max(...raised.map((f) => f.degrees[v])));
  const layout = new Layout(degrees.length, Math.max(...degrees));
  const coefficients = stack(
    field,
    raised.map((f) => f.coefficients),
  );
  const monomials = int32s(coefficients.length * layout.words);
  let at = 0;
  for (const f of raised) {
    monomials.set(f.repack(layout).monomials, at * layout.words);
    at += f.length;
  }
  return new Sparse(field, layout, monomials, coefficients, degrees);
}

/** Undoes {@link stacked}, over any ring. */
export function unstacked(all: Sparse, offsets: readonly number[]): Sparse[] {
  const terms = identity(all.length);
  const ends = offsets.map((offset) => firstBelow(all, offset));
  return offsets.map((offset, i) =>
    shiftIn(all.select(terms.subarray(ends[i + 1] ?? 0, ends[i])), 0, -offset),
  );
}

/** The first term whose power of x_0 is below some bound. */
function firstBelow(f: Sparse, bound: number): number {
  let low = 0;
  for (let high = f.length; low < high; ) {
    const middle = (low + high) >> 1;
    if (f.exponents(middle)[0] >= bound) low = middle + 1;
    else high = middle;
  }
  return low;
}
