/** Which method takes the fewest probes. */
import type { Field } from '@poly/zp';
import { isSmall, pointsToCheck } from './confidence.js';
import { blocksOf } from './encodings.js';
import { expectedTerms, monomialCount } from './expected-terms.js';
import { boxSize } from './newton.js';
import { DEGREE_SEARCH, MOST_CHECK_POINTS, SMALL_GRID } from './thresholds.js';

/** A way to interpolate over one field. */
export type Method = 'newton' | 'zippel' | 'ben-or-tiwari';

/** What is known of a polynomial before it is interpolated. */
export interface Shape {
  /** Bounds on the degrees. */
  readonly degrees: readonly number[];
  /** A bound on the total degree. */
  readonly totalDegree?: number | undefined;
  /** A bound on the number of terms, which is taken to be close. */
  readonly terms?: number | undefined;
  /** A number of terms that it is known to reach. */
  readonly leastTerms?: number | undefined;
}

/** Whether random points can tell a wrong answer from the right one, as the sparse methods need. */
export function canCheck(field: Field, degrees: readonly number[]): boolean {
  return pointsToCheck(field, degrees) <= MOST_CHECK_POINTS;
}

/** The methods to try, in order. Where the number of terms is unknown, it is presumed small. */
export function chooseMethods(field: Field, shape: Shape): Method[] {
  const { degrees, terms, leastTerms = 1 } = shape;
  if (!canCheck(field, degrees) || boxSize(degrees) <= SMALL_GRID) return ['newton'];
  const blocks = blocksOf(field, degrees, 'kronecker')?.length ?? Number.POSITIVE_INFINITY;
  const probes: Record<Method, number> = {
    newton: boxSize(degrees),
    'ben-or-tiwari': (blocks + 1) * Math.max(terms ?? leastTerms, 1),
    zippel: terms === undefined ? Number.MAX_VALUE : zippelProbes(shape, terms),
  };
  const methods = (Object.keys(probes) as Method[]).sort((a, b) => probes[a] - probes[b]);
  if (!isSmall(field)) return [methods[0]];
  // A small field can defeat either sparse method, but never the dense one.
  return methods[0] === 'newton'
    ? ['newton']
    : [...methods.filter((method) => method !== 'newton'), 'newton'];
}

/** Each variable costs its degree times the terms that are left when it and all later ones have values. */
function zippelProbes({ degrees, totalDegree }: Shape, terms: number): number {
  const variables = degrees.length;
  const all =
    totalDegree === undefined || totalDegree > DEGREE_SEARCH
      ? Number.NaN
      : monomialCount(variables, totalDegree);
  let [probes, box] = [1, 1];
  for (const [v, degree] of degrees.entries()) {
    const expected = Number.isFinite(all)
      ? expectedTerms(
          { variables, totalDegree: totalDegree as number, terms: Math.min(terms, Math.floor(all)) },
          variables - v,
        )
      : terms;
    probes += degree * (Math.min(expected, box) + 1);
    box *= degree + 1;
  }
  return probes;
}
