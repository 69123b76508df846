/**
 * In a field of q elements, one monomial in q vanishes at the point. That breaks the sparse Hensel assumption, and the lift
 * starts over. A dense factor has few gaps, so it costs little to expect a monomial in each.
 */
import { binomial, boxSize, Sparse } from '@poly/mpoly/internal';
import type { Field, Scalar } from '@poly/zp';
import { int32s } from '@poly/zp/internal';
import { FILLED_GROWTH, FILLED_ORDER } from '../thresholds.js';

/** f, over a field, with a term, zero if need be, for each monomial within its degrees. Where that would not pay, it is f itself. */
export function filled(f: Sparse): Sparse {
  const { ring, layout, length } = f;
  if ((ring as Field).order > FILLED_ORDER * length) return f;
  const { degrees, totalDegree, usedVariables } = f;
  const most = Math.min(binomial(usedVariables.length, totalDegree), boxSize(degrees));
  if (most > FILLED_GROWTH * length || most === length) return f;

  const monomials = int32s(most * layout.words);
  const exponents = int32s(f.variables);
  const coefficients: Scalar[] = [];
  let term = 0;
  function descend(depth: number, room: number): void {
    if (depth < usedVariables.length) {
      const v = usedVariables[depth];
      for (exponents[v] = Math.min(room, degrees[v]); exponents[v] >= 0; exponents[v]--)
        descend(depth + 1, room - exponents[v]);
    } else {
      layout.pack(exponents, monomials, coefficients.length);
      const occurs = term < length && layout.compare(monomials, coefficients.length, f.monomials, term) === 0;
      coefficients.push(occurs ? f.coefficients[term++] : ring.zero);
    }
  }
  descend(0, totalDegree);
  return new Sparse(
    ring,
    layout,
    monomials.subarray(0, coefficients.length * layout.words),
    ring.pack(coefficients),
  );
}
