/** The GCD by cheap reductions, and by sparse Hensel lifting for what they leave. */
import { type Chance, liftingOrder } from '@poly/hensel/internal';
import {
  coefficientAt,
  content,
  deflate,
  dehomogenize,
  divExact,
  exponentGcds,
  fromDense,
  homogenize,
  inflate,
  mul,
  normalize,
  type Sparse,
  scale,
  shift,
  strip,
  termGroups,
  toDense,
  tryDiv,
} from '@poly/mpoly/internal';
import * as upoly from '@poly/upoly/internal';
import { Field, RetriesExhaustedError } from '@poly/zp';
import { integerGcd, toInteger } from '@poly/zp/internal';
import { liftedGcd } from './lifted.js';
import { GCD_ATTEMPTS, HIGH_DEGREE } from './thresholds.js';

/** Over Z it includes the integer content and has a positive leading coefficient. Over a field it is monic. */
export function gcd(a: Sparse, b: Sparse, chance: Chance): Sparse {
  const constant = a.ring instanceof Field ? a.ring.one : integerGcd(content(a), content(b));
  if (a.isZero || b.isZero) return scale(normalize(a.isZero ? b : a), constant);
  const lowOfB = b.lowDegrees;
  const monomial = a.lowDegrees.map((exponent, v) => Math.min(exponent, lowOfB[v]));
  return shift(scale(strippedGcd(strip(a), strip(b), chance), constant), monomial);
}

/**
 * The GCD of all the coefficients that non-zero polynomials have in some variables, without its constant
 * and monomial factors. The shortest coefficients come first, and usually settle it.
 */
export function commonContent(
  polynomials: readonly Sparse[],
  variables: readonly number[],
  chance: Chance,
): Sparse {
  const groups = polynomials
    .flatMap((f) => termGroups(f, variables).map((terms) => ({ f, terms })))
    .sort((a, b) => a.terms.length - b.terms.length);
  if (groups[0].terms.length === 1) return polynomials[0].constant(polynomials[0].ring.one);
  const [first, ...rest] = groups;
  let divisor = strip(coefficientAt(first.f, variables, first.terms));
  for (const { f, terms } of rest) {
    if (divisor.isConstant) break;
    const coefficient = coefficientAt(f, variables, terms);
    if (!tryDiv(coefficient, divisor)) divisor = strippedGcd(divisor, strip(coefficient), chance);
  }
  return divisor;
}

/** f without its constant and monomial factors, and without its content in a variable. */
export function primitivePartIn(f: Sparse, variable: number, chance: Chance): Sparse {
  const divisor = commonContent([f], [variable], chance);
  return strip(divisor.isConstant ? f : divExact(f, divisor));
}

/** For normalized polynomials without monomial content. */
function strippedGcd(a: Sparse, b: Sparse, chance: Chance): Sparse {
  if (a.isConstant || a.equals(b)) return a;
  if (b.isConstant) return b;
  if (a.length > b.length) return strippedGcd(b, a, chance);

  const unshared = [...a.degrees.keys()].filter((v) => a.degrees[v] > 0 !== b.degrees[v] > 0);
  if (unshared.length > 0) return commonContent([a, b], unshared, chance);

  const stridesOfB = exponentGcds(b);
  const strides = exponentGcds(a).map((stride, v) => Number(integerGcd(stride, stridesOfB[v])) || 1);
  if (strides.some((stride) => stride > 1)) {
    return inflate(strippedGcd(deflate(a, strides), deflate(b, strides), chance), strides);
  }

  const { usedVariables } = a;
  if (usedVariables.length === 1) return univariateGcd(a, b, usedVariables[0]);
  if (a.isHomogeneous && b.isHomogeneous) {
    const last = usedVariables[usedVariables.length - 1];
    return homogenize(strippedGcd(dehomogenize(a, last), dehomogenize(b, last), chance), last);
  }

  // A lift is dense in each variable, even in one that the GCD lacks.
  for (const v of usedVariables.filter((v) => Math.max(a.degrees[v], b.degrees[v]) >= HIGH_DEGREE)) {
    const common = commonContent([a, b], [v], chance);
    if (!common.isConstant) return mul(common, strippedGcd(divExact(a, common), divExact(b, common), chance));
  }
  return gcdByLifting(a, b, chance);
}

function univariateGcd(a: Sparse, b: Sparse, variable: number): Sparse {
  const { ring } = a;
  const [left, right] = [toDense(a, variable), toDense(b, variable)];
  const dense =
    ring instanceof Field
      ? upoly.gcd(ring, left, right)
      : upoly.gcdIntegers(Array.from(left, BigInt), Array.from(right, BigInt)).map(toInteger);
  return fromDense(ring, a.variables, variable, dense);
}

function gcdByLifting(a: Sparse, b: Sparse, chance: Chance): Sparse {
  const order = liftingOrder(a);
  const primitivePart = (f: Sparse): Sparse => primitivePartIn(f, order[0], chance);
  for (let attempt = 0; attempt < GCD_ATTEMPTS; attempt++) {
    const found = liftedGcd({ a, b, order, primitivePart }, chance, attempt);
    if (found) return mul(found.divisor, commonContent(found.cofactors, [order[0]], chance));
  }
  throw new RetriesExhaustedError(`the GCD did not lift at any of ${GCD_ATTEMPTS} random points`);
}
