/** Expansions about x = α over a field, where x is the last variable that occurs. */
import { add, fromDense, mul, type Sparse } from '@poly/mpoly/internal';
import type { Field, Scalar } from '@poly/zp';
import { requireWithin, spend } from '@poly/zp/internal';

/**
 * The coefficients of (x - α)^0, (x - α)^1, … up to the degree, each computed when it is asked for.
 * Terms that differ only in x are neighbours, so a coefficient is one weighted sum over each run.
 */
export function* taylorSeries(f: Sparse, variable: number, alpha: Scalar): Generator<Sparse, void> {
  const degree = f.degrees[variable];
  if (degree === 0) return yield f;
  requireWithin('denseDegree', degree, 'the degree of a Taylor expansion');
  const field = f.ring as Field;
  const { vectors } = field;
  const exponents = f.column(variable);
  const { heads, ends } = runs(f, variable);
  // At order k, weight e is binomial(e, k)·α^(e - k).
  for (let order = 0, weights = vectors.powers(alpha, degree + 1); order <= degree; order++) {
    const weighted = vectors.mulGathered(f.coefficients, weights, exponents);
    yield heads.withCoefficients(vectors.segmentSums(weighted, ends));
    const next = vectors.zeros(degree + 1);
    for (let e = order; e < degree; e++) next[e + 1] = field.add(field.mul(alpha, next[e]), weights[e]);
    weights = next;
  }
}

/** f at x = α. */
export function evaluateLast(f: Sparse, variable: number, alpha: Scalar): Sparse {
  const [value] = taylorSeries(f, variable, alpha);
  return value;
}

/** Undoes {@link taylorSeries}. There is at least one coefficient. */
export function fromTaylorSeries(series: readonly Sparse[], variable: number, alpha: Scalar): Sparse {
  const { ring, variables } = series[0];
  const linear = fromDense(ring, variables, variable, [ring.neg(alpha), ring.one]);
  return series.reduceRight((sum, coefficient) => add(mul(sum, linear), coefficient));
}

/** The distinct monomials without the variable, and where the terms of each end. */
function runs(f: Sparse, variable: number): { heads: Sparse; ends: Int32Array } {
  const { layout } = f;
  const differences = layout.firstDifferences(f.monomials);
  const starts: number[] = [];
  spend(4 * f.length);
  for (let term = 0; term < f.length; term++) if (differences[term] < variable) starts.push(term);
  const bounds = new Int32Array(starts.length + 1).fill(f.length);
  bounds.set(starts);
  const heads = f.select(bounds.subarray(0, -1));
  const others = ~(layout.capacity << layout.shift(variable));
  for (let at = layout.word(variable); at < heads.monomials.length; at += layout.words)
    heads.monomials[at] &= others;
  return { heads, ends: bounds.subarray(1) };
}
