/**
 * In a field of q elements, one monomial in q vanishes at the point. That breaks the sparse Hensel assumption, and the lift
 * starts over. A dense factor has few gaps, so it costs little to expect a monomial in each.
 */
import { boxSize, Sparse } from '@poly/mpoly/internal';
import type { Field } from '@poly/zp';
import { int32s } from '@poly/zp/internal';
import { FILLED_SUPPORT } from '../thresholds.js';

/** f with a term, zero if need be, for each monomial within its degrees. Where that would not pay, it is f itself. */
export function filled({ order, vectors }: Field, f: Sparse): Sparse {
  const { layout, length, degrees, totalDegree, usedVariables } = f;
  const simplex = usedVariables.reduce((count, _, i) => (count * (totalDegree + i + 1)) / (i + 1), 1);
  const most = Math.min(simplex, boxSize(degrees));
  if (order > FILLED_SUPPORT.order * length || most > FILLED_SUPPORT.growth * length || most === length)
    return f;

  const [monomials, coefficients] = [int32s(most * layout.words), vectors.zeros(most)];
  const exponents = int32s(f.variables);
  let [count, term] = [0, 0];
  function descend(depth: number, room: number): void {
    const v = usedVariables[depth];
    if (v !== undefined) {
      for (let e = Math.min(room, degrees[v]); e >= 0; e--) {
        exponents[v] = e;
        descend(depth + 1, room - e);
      }
      return;
    }
    layout.pack(exponents, monomials, count);
    if (term < length && layout.compare(monomials, count, f.monomials, term) === 0)
      coefficients[count] = f.coefficients[term++];
    count++;
  }
  descend(0, totalDegree);
  return new Sparse(
    f.ring,
    layout,
    monomials.subarray(0, count * layout.words),
    vectors.view(coefficients, 0, count),
    degrees,
  );
}
