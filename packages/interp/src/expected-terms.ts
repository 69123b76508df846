import { binomial } from '@poly/mpoly/internal';
import { InvalidArgumentError } from '@poly/zp';
import { requireCount, requireWithin, spend } from '@poly/zp/internal';

/** A polynomial whose terms are drawn uniformly from the monomials up to a total degree. */
export interface RandomShape {
  readonly variables: number;
  readonly totalDegree: number;
  readonly terms: number;
}

/** A product of more factors than this is replaced by a power of its middle one. */
const EXACT_FACTORS = 1000;

/**
 * The expected number of terms that a random polynomial keeps when `evaluated` of its variables get
 * random values (Tuncer's thesis, 2017, equation 6.2). A monomial of degree k in the other variables
 * survives unless all the monomials that lie over it are absent.
 *
 * @throws {@link InvalidArgumentError} if there are fewer monomials than terms, or fewer variables than values.
 */
export function expectedTerms(shape: RandomShape, evaluated = 1): number {
  return survivors(shape, evaluated, 0);
}

/**
 * The expected number of terms in the coefficient of (y - α)^`order`, when a random polynomial is expanded in one
 * variable y about a random α (Tuncer's thesis, 2017, section 6.3). Only the terms that y^`order` divides count there.
 *
 * @throws {@link InvalidArgumentError} if there are fewer monomials than terms, or no variable.
 */
export function expectedTaylorTerms(shape: RandomShape, order: number): number {
  return survivors(shape, 1, order);
}

function survivors(shape: RandomShape, evaluated: number, order: number): number {
  const { variables, totalDegree, terms } = shape ?? {};
  for (const [name, value] of Object.entries({ variables, totalDegree, terms, evaluated, order }))
    requireCount(value, 0, name);
  requireWithin('variables', variables, 'the number of variables');
  requireWithin('denseDegree', totalDegree, 'the total degree');
  const all = binomial(variables, totalDegree);
  if (terms > all) throw new InvalidArgumentError(`expected at most ${all} terms, got ${terms}`);
  if (evaluated > variables) {
    throw new InvalidArgumentError(`expected at most ${variables} evaluated variables, got ${evaluated}`);
  }
  if (terms === 0 || order > totalDegree) return 0;
  if (evaluated === variables) return order === 0 ? 1 : chanceToMeet(all, all - order, terms);
  if (all === Number.POSITIVE_INFINITY) {
    throw new InvalidArgumentError('the number of possible monomials is past the range of a double');
  }
  let expected = 0;
  for (let k = 0; k <= totalDegree - order; k++) {
    spend(variables + EXACT_FACTORS);
    const above = binomial(evaluated, totalDegree - order - k);
    expected += binomial(variables - evaluated - 1, k) * chanceToMeet(all, above, terms);
  }
  return expected;
}

/** The probability that random subsets of sizes a and b of `all` things meet: 1 - C(all - a, b) / C(all, b). */
function chanceToMeet(all: number, a: number, b: number): number {
  if (a + b > all) return 1;
  const [few, many] = a < b ? [a, b] : [b, a];
  if (few > EXACT_FACTORS) return -Math.expm1(few * Math.log1p(-many / (all - (few - 1) / 2)));
  let logOfMiss = 0;
  for (let i = 0; i < few; i++) logOfMiss += Math.log1p(-many / (all - i));
  return -Math.expm1(logOfMiss);
}
