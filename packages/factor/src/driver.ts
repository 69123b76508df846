/**
 * The order of the work: the cheap exits, then a lift. Every step either divides exactly or changes the
 * variables in a way that it undoes, so the factors multiply to the input.
 */

import { splitContent } from '@poly/gcd/internal';
import { liftingOrder } from '@poly/hensel/internal';
import {
  compress,
  deflate,
  exponentGcds,
  homogenize,
  inflate,
  normalize,
  pickVariables,
  placeVariables,
  Sparse,
  withoutContents,
  withoutPthPower,
} from '@poly/mpoly/internal';
import { Field } from '@poly/zp';
import { limits } from '@poly/zp/internal';
import { type Context, collected, type Factors, mapFactors, once, raise } from './context.js';
import { factorOverField } from './finite/factor.js';
import { factorInseparable } from './finite/inseparable.js';
import { factorOverIntegers } from './integers/factor.js';
import { showsIrreducible } from './irreducible.js';
import { splitByDerivative } from './methods.js';
import { staysIrreducible } from './polytope/inflation.js';
import { polytopeShowsIrreducible } from './polytope/newton.js';
import { splitOffSegments } from './polytope/segments.js';
import { cheapQuadraticVariable, factorQuadratic } from './quadratic.js';
import { splitByRepeatedTerms } from './repeated-terms.js';
import {
  HIGH_DEGREE,
  LINE_DEFLATION,
  LINEAR_GUESS_TERMS,
  REPEATED_BY_GCD,
  SORTED_ONCE,
} from './thresholds.js';
import { factorUnivariate } from './univariate.js';

/** The distinct irreducible factors of a non-zero f, normalized, by total degree and then term by term. */
export function factorSparse(f: Sparse, context: Context): Factors {
  const monomials = f.lowDegrees.flatMap((multiplicity, v) =>
    multiplicity > 0 ? [{ factor: Sparse.variable(f.ring, f.variables, v), multiplicity }] : [],
  );
  return collected(mapFactors([...monomials, ...factorStripped(withoutContents(f), context)], normalize));
}

/** f has no integer or monomial content, and so neither has any factor. */
function factorStripped(f: Sparse, context: Context, mayDeflate = true): Factors {
  const recurse = (part: Sparse): Factors => factorStripped(part, context, mayDeflate);
  const apartFromContent = (variable: number): Factors | undefined => {
    const parts = splitContent(f, variable, context.chance);
    return parts[0].isConstant ? undefined : parts.flatMap(recurse);
  };

  const { usedVariables, degrees } = f;
  if (usedVariables.length === 0) return [];

  const strides = exponentGcds(f).map((stride) => stride || 1);
  const deflated = factorInseparable(f, strides, recurse);
  if (deflated) return deflated;

  if (usedVariables.length === 1) return factorUnivariate(f, usedVariables[0], context.chance.random);

  const linear = usedVariables.find((v) => degrees[v] === 1);
  const byContent = (variable: number): Factors => apartFromContent(variable) ?? once(f);
  if (linear !== undefined && f.length < LINEAR_GUESS_TERMS) return byContent(linear);

  if (linear === undefined && f.isHomogeneous) {
    const highest = usedVariables.reduce((best, v) => (degrees[v] >= degrees[best] ? v : best));
    const others = usedVariables.filter((v) => v !== highest);
    // Setting a variable to 1 unsorts the terms, so they may as well come into the order of a lift.
    const order = f.length < SORTED_ONCE ? others : liftingOrder(f, others, others);
    const factors = inOrder(f, order, context, (g, renamed) => factorStripped(g, renamed, mayDeflate));
    return mapFactors(factors, (factor) => homogenize(factor, highest));
  }

  // What does not deflate again is a product of conjugates, whose terms give nothing away.
  const isAuto = (context.lifting ?? 'auto') === 'auto';
  const guessed = isAuto && mayDeflate && (splitOffSegments(f, context.chance) ?? splitByRepeatedTerms(f));
  if (guessed) return guessed.flatMap(recurse);
  if (linear !== undefined) return byContent(linear);

  const inflated = (factors: Factors, restore: (factor: Sparse) => Sparse): Factors =>
    factors.flatMap(({ factor, multiplicity }) =>
      staysIrreducible(factor, context.chance)
        ? [withoutPthPower({ factor: restore(factor), multiplicity })]
        : raise(factorStripped(restore(factor), context, false), multiplicity),
    );
  // In one variable every deflated factor would have to be factored again.
  const compression = compress(
    [f],
    (rank) => mayDeflate && (rank > 1 || Math.max(...degrees) > LINE_DEFLATION * f.length),
  );
  if (compression) {
    const factors = recurse(compression.polynomials[0]);
    return (compression.isSaturated ? mapFactors : inflated)(factors, compression.restore);
  }
  if (mayDeflate && strides.some((stride) => stride > 1))
    return inflated(recurse(deflate(f, strides)), (factor) => inflate(factor, strides));
  if (polytopeShowsIrreducible(f)) return once(f);

  const quadratic = isAuto ? cheapQuadraticVariable(f) : undefined;
  if (quadratic !== undefined) {
    const factors = apartFromContent(quadratic) ?? factorQuadratic(f, quadratic, context.chance);
    if (factors) return factors;
  }

  const order = liftingOrder(f);
  return (
    apartFromContent(order[0]) ??
    splitRepeated(f, order[0], context, recurse) ??
    factorByLifting(f, order, context)
  );
}

/** The lift handles repeated factors itself. But it is dense in each variable, and a GCD need not be. */
function splitRepeated(
  f: Sparse,
  main: number,
  { chance, lifting = 'auto' }: Context,
  recurse: (part: Sparse) => Factors,
): Factors | undefined {
  const [degree, highest] = [f.degrees[main], Math.max(...f.degrees)];
  const isRefused = highest > limits().factorDegree;
  const isSparse =
    lifting === 'auto' &&
    degree >= REPEATED_BY_GCD.degree &&
    REPEATED_BY_GCD.sparsity * f.length <= degree * highest;
  if (isRefused ? degree >= HIGH_DEGREE : !isSparse) return undefined;
  return splitByDerivative(f, main, chance, recurse);
}

/** f is primitive and separable in the first variable of the order. */
function factorByLifting(f: Sparse, order: number[], context: Context): Factors {
  if (showsIrreducible(f, order[0], context.chance)) return once(f);
  const factorOver = f.ring instanceof Field ? factorOverField : factorOverIntegers;
  return inOrder(f, order, context, (g, renamed) =>
    factorOver(g, renamed, (part) => factorSparse(part, renamed)),
  );
}

/** Factors f with its variables in an order, and those that it omits set to 1. */
function inOrder(
  f: Sparse,
  order: readonly number[],
  context: Context,
  factor: (ordered: Sparse, renamed: Context) => Factors,
): Factors {
  const { observe } = context;
  const factors = factor(pickVariables(f, order), {
    ...context,
    observe: observe && ((record) => observe({ ...record, variable: order[record.variable] })),
  });
  const isWhole =
    factors.length === 1 && factors[0].multiplicity === 1 && order.length === f.usedVariables.length;
  return isWhole ? once(f) : mapFactors(factors, (g) => placeVariables(g, order, f.variables));
}
