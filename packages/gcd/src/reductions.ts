/** The GCD by cheap reductions, which all methods share, and by a method for what they leave. */
import type { Chance } from '@poly/hensel/internal';
import {
  coefficientAt,
  content,
  deflate,
  dehomogenize,
  divExact,
  exponentGcds,
  homogenize,
  inflate,
  mul,
  normalize,
  type Sparse,
  scale,
  shift,
  strip,
  termGroups,
} from '@poly/mpoly/internal';
import { Field } from '@poly/zp';
import { int32s, integerGcd } from '@poly/zp/internal';
import type { GcdMethod } from './choice.js';
import { isLopsided } from './image-pair.js';
import { gcdByMethod } from './modular.js';
import { shareNoEdge } from './polygons.js';
import { shortQuotient } from './quotients.js';
import { divisorFromSharedTerms } from './shared-terms.js';
import { HIGH_DEGREE } from './thresholds.js';
import { denseGcd, sparseRemainder } from './univariate.js';

/** Over Z it includes the integer content and has a positive leading coefficient. Over a field it is monic. */
export function gcd(a: Sparse, b: Sparse, chance: Chance, method: GcdMethod = 'auto'): Sparse {
  const constant = a.ring instanceof Field ? a.ring.one : integerGcd(content(a), content(b));
  if (a.isZero || b.isZero) return scale(normalize(a.isZero ? b : a), constant);
  const lowOfB = b.lowDegrees;
  const monomial = a.lowDegrees.map((exponent, v) => Math.min(exponent, lowOfB[v]));
  return shift(scale(strippedGcd(strip(a), strip(b), chance, method), constant), monomial);
}

/**
 * The GCD of all the coefficients that non-zero polynomials have in some variables, without its constant
 * and monomial factors. The shortest coefficients come first, and usually settle it.
 */
export function commonContent(
  polynomials: readonly Sparse[],
  variables: readonly number[],
  chance: Chance,
  method: GcdMethod = 'auto',
): Sparse {
  const one = polynomials[0].constant(polynomials[0].ring.one);
  if (polynomials.some((f) => hasLoneExponent(f, variables[0]))) return one;
  const [first, ...rest] = polynomials
    .flatMap((f) => termGroups(f, variables).map((terms) => ({ f, terms })))
    .sort((a, b) => a.terms.length - b.terms.length);
  if (first.terms.length === 1) return one;
  let divisor = strip(coefficientAt(first.f, variables, first.terms));
  for (const { f, terms } of rest) {
    if (divisor.isConstant) break;
    const coefficient = coefficientAt(f, variables, terms);
    if (!shortQuotient(coefficient, divisor))
      divisor = strippedGcd(divisor, strip(coefficient), chance, method);
  }
  return divisor;
}

/** f without its constant and monomial factors, and without its content in a variable. */
export function primitivePartIn(f: Sparse, variable: number, chance: Chance, method?: GcdMethod): Sparse {
  const divisor = commonContent([f], [variable], chance, method);
  return strip(divisor.isConstant ? f : divExact(f, divisor));
}

/** Whether a coefficient in the variable is seen to be one term, without sorting. Exponents are counted modulo 256. */
function hasLoneExponent(f: Sparse, variable: number): boolean {
  const [exponents, counts] = [f.column(variable), int32s(256)];
  for (let i = 0; i < exponents.length; i++) counts[exponents[i] & 255]++;
  return counts.includes(1);
}

/** For normalized polynomials without monomial content. */
function strippedGcd(a: Sparse, b: Sparse, chance: Chance, method: GcdMethod): Sparse {
  const recurse = (left: Sparse, right: Sparse): Sparse => strippedGcd(left, right, chance, method);
  if (a.isConstant || a.equals(b)) return a;
  if (b.isConstant) return b;
  if (a.length > b.length) return recurse(b, a);

  const unshared = [...a.degrees.keys()].filter((v) => a.degrees[v] > 0 !== b.degrees[v] > 0);
  if (unshared.length > 0) return commonContent([a, b], unshared, chance, method);

  const stridesOfB = exponentGcds(b);
  const strides = exponentGcds(a).map((stride, v) => Number(integerGcd(stride, stridesOfB[v])) || 1);
  if (strides.some((stride) => stride > 1)) {
    return inflate(recurse(deflate(a, strides), deflate(b, strides)), strides);
  }

  const quick = method === 'auto' ? shortcut(a, b, chance) : undefined;
  if (quick) return quick;

  const { usedVariables } = a;
  const last = usedVariables[usedVariables.length - 1];
  if (usedVariables.length === 1) {
    if (method !== 'prs' && !isLopsided(a.degrees[last], b.degrees[last])) return denseGcd(a, b, last);
  } else if (a.isHomogeneous && b.isHomogeneous) {
    return homogenize(recurse(dehomogenize(a, last), dehomogenize(b, last)), last);
  }

  return gcdByMethod(a, b, {
    chance,
    method,
    gcd: (left, right) => gcd(left, right, chance, method),
    commonContent: (polynomials, variables) => commonContent(polynomials, variables, chance, method),
    primitivePartIn: (f, variable) => primitivePartIn(f, variable, chance, method),
  });
}

/** The GCD, where sparse operands give it away without an image. Their degrees may be of any size. */
function shortcut(a: Sparse, b: Sparse, chance: Chance): Sparse | undefined {
  const recurse = (left: Sparse, right: Sparse): Sparse => strippedGcd(left, right, chance, 'auto');
  const { usedVariables } = a;
  const high = usedVariables.filter((v) => Math.max(a.degrees[v], b.degrees[v]) >= HIGH_DEGREE);
  if (usedVariables.length === 1 && high.length === 0) return undefined;
  const shared = divisorFromSharedTerms(a, b);
  if (shared) return mul(shared.divisor, recurse(...shared.cofactors));
  if (high.length === 0) return undefined;

  if (shortQuotient(b, a)) return a;
  if (shortQuotient(a, b)) return b;
  if (usedVariables.length === 1) {
    const [x] = usedVariables;
    const [upper, lower] = a.degrees[x] > b.degrees[x] ? [a, b] : [b, a];
    const remainder = sparseRemainder(upper, lower, x);
    return remainder && (remainder.isZero ? lower : recurse(lower, strip(remainder)));
  }
  for (const x of high) {
    const y = usedVariables[(usedVariables.indexOf(x) + 1) % usedVariables.length];
    if (shareNoEdge(a, b, x, y)) return commonContent([a, b], [x, y], chance);
    const common = commonContent([a, b], [x], chance);
    if (!common.isConstant) return mul(common, recurse(divExact(a, common), divExact(b, common)));
  }
  return undefined;
}
