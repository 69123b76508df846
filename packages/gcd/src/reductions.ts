/** The GCD by cheap reductions, which all methods share, and by a method for what they leave. */

import {
  coefficientAt,
  coefficientIn,
  compress,
  content,
  deflate,
  dehomogenize,
  divExact,
  exponentGcds,
  homogenize,
  inflate,
  loops,
  normalize,
  type Sparse,
  scale,
  shift,
  strip,
  termGroups,
  withoutContents,
} from '@poly/mpoly/internal';
import { Field } from '@poly/zp';
import type { Chance } from '@poly/zp/internal';
import { int32s, integerGcd } from '@poly/zp/internal';
import { isLopsided } from './images/image-pair.js';
import { gcdByMethod, type Recursion } from './methods/attempts.js';
import type { GcdMethod } from './methods/choice.js';
import { shortQuotient } from './shortcuts/budgets.js';
import { sumsExclude } from './shortcuts/coefficient-sums.js';
import { shortcut } from './shortcuts/shortcuts.js';
import { denseGcd } from './shortcuts/univariate.js';

/** Over Z it includes the integer content and has a positive leading coefficient. Over a field it is monic. */
export function gcd(a: Sparse, b: Sparse, chance: Chance, method: GcdMethod = 'auto'): Sparse {
  if (a.isZero || b.isZero) {
    const other = a.isZero ? b : a;
    return a.ring instanceof Field ? normalize(other) : scale(other, other.leadingCoefficient < 0 ? -1 : 1);
  }
  const constants = [a, b].map(content);
  const [left, right] = [a, b].map((f, i) => withoutContents(f, constants[i]));
  const constant = a.ring instanceof Field ? a.ring.one : integerGcd(constants[0], constants[1]);
  const monomial = a.lowDegrees.map((exponent, v) => Math.min(exponent, b.lowDegrees[v]));
  return shift(scale(normalize(strippedGcd(left, right, chance, method)), constant), monomial);
}

/** The GCD of all the coefficients that non-zero polynomials have in some variables, without its constant and monomial factors. */
export function commonContent(
  polynomials: readonly Sparse[],
  variables: readonly number[],
  chance: Chance,
  method: GcdMethod = 'auto',
): Sparse {
  return normalize(findContent(polynomials, variables, chance, method).divisor);
}

/** Two factors of f: its content in a variable, which has no constant or monomial factor, and the rest. */
export function splitContent(
  f: Sparse,
  variable: number,
  chance: Chance,
  method: GcdMethod = 'auto',
): [content: Sparse, rest: Sparse] {
  const { divisor, quotient } = findContent([f], [variable], chance, method);
  return [divisor, quotient ?? (divisor.isConstant ? f : divExact(f, divisor))];
}

/** f without its constant and monomial factors, and without its content in a variable. */
export function primitivePartIn(f: Sparse, variable: number, chance: Chance, method?: GcdMethod): Sparse {
  return strip(splitContent(f, variable, chance, method)[1]);
}

/**
 * {@link commonContent} up to a unit, and the quotient of the last polynomial if that was found on the way. The shortest
 * coefficients come first, and usually settle it.
 */
function findContent(
  polynomials: readonly Sparse[],
  variables: readonly number[],
  chance: Chance,
  method: GcdMethod,
): { divisor: Sparse; quotient?: Sparse } {
  const trivial = { divisor: polynomials[0].constant(polynomials[0].ring.one) };
  const samples = polynomials.map((f) => shortCoefficient(f, variables[0]));
  if (samples.some((sample) => sample.length === 1)) return trivial;
  let divisor =
    variables.length === 1
      ? samples.map(strip).reduce((f, g) => strippedGcd(f, g, chance, method))
      : undefined;
  if (divisor?.isConstant) return trivial;

  const groups = polynomials
    .flatMap((f) => termGroups(f, variables).map((terms) => ({ f, terms })))
    .sort((a, b) => a.terms.length - b.terms.length);
  divisor ??= strip(coefficientAt(groups[0].f, variables, groups[0].terms));
  let survived = 0;
  for (const { f, terms } of groups) {
    const candidate: Sparse = divisor;
    if (candidate.isConstant) break;
    // One that has divided two coefficients mostly divides all, and a single division shows that sooner.
    if (survived === 2) {
      let quotient: Sparse | undefined;
      for (const g of polynomials) {
        quotient = shortQuotient(g, candidate);
        if (!quotient) break;
      }
      if (quotient) return { divisor, quotient };
    }
    const coefficient = coefficientAt(f, variables, terms);
    if (shortQuotient(coefficient, candidate)) survived++;
    else [divisor, survived] = [strippedGcd(candidate, strip(coefficient), chance, method), 1];
  }
  return divisor.isConstant ? trivial : { divisor };
}

/** One of the shortest coefficients in a variable, found without sorting. Exponents are counted modulo 256. */
function shortCoefficient(f: Sparse, variable: number): Sparse {
  return coefficientIn(f, variable, loops.findRarest(f.length, int32s(256), f.column(variable), 255));
}

/** For polynomials without constant and monomial contents. Over Z the signs are left open. */
function strippedGcd(a: Sparse, b: Sparse, chance: Chance, method: GcdMethod): Sparse {
  const recurse = (left: Sparse, right: Sparse): Sparse => strippedGcd(left, right, chance, method);
  if (a.isConstant || a.equals(b)) return a;
  if (b.isConstant) return b;
  if (a.length > b.length) return recurse(b, a);

  const unshared = [...a.degrees.keys()].filter((v) => a.degrees[v] > 0 !== b.degrees[v] > 0);
  if (unshared.length > 0) return commonContent([a, b], unshared, chance, method);

  const [first, ...later] = a.usedVariables;
  if (method === 'auto' && later.length > 0 && sumsExclude(a, b, first, chance))
    return commonContent([a, b], [first], chance, method);

  const stridesOfB = exponentGcds(b);
  const strides = exponentGcds(a).map((stride, v) => Number(integerGcd(stride, stridesOfB[v])) || 1);
  if (strides.some((stride) => stride > 1)) {
    return inflate(recurse(deflate(a, strides), deflate(b, strides)), strides);
  }

  const recursion: Recursion = {
    chance,
    method,
    gcd: (left, right) => gcd(left, right, chance, method),
    commonContent: (polynomials, variables) => commonContent(polynomials, variables, chance, method),
    primitivePartIn: (f, variable) => primitivePartIn(f, variable, chance, method),
  };
  const quick = method === 'auto' ? shortcut(a, b, recursion) : undefined;
  if (quick) return quick;

  const { usedVariables } = a;
  const last = usedVariables[usedVariables.length - 1];
  if (usedVariables.length === 1) {
    if (method !== 'prs' && !isLopsided(a.degrees[last], b.degrees[last])) return denseGcd(a, b, last);
  } else if (a.isHomogeneous && b.isHomogeneous) {
    return homogenize(recurse(dehomogenize(a, last), dehomogenize(b, last)), last);
  }

  const compression = compress([a, b]);
  if (compression)
    return compression.restore(recurse(compression.polynomials[0], compression.polynomials[1]));
  return gcdByMethod(a, b, recursion);
}
