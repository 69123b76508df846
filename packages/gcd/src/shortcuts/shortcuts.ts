/** Ways in which sparse operands give their GCD away without an image, whatever their degrees. */
import { mul, type Sparse } from '@poly/mpoly/internal';
import type { Recursion } from '../methods/attempts.js';
import { HIGH_DEGREE, TRIAL_TERMS } from '../thresholds.js';
import { ifCheap, shortQuotient } from './budgets.js';
import { closeGaps } from './gaps.js';
import { polygonsExclude } from './polygons.js';
import { divisorFromSharedTerms } from './shared-terms.js';
import { sparseRemainder } from './univariate.js';

type Shortcut = (a: Sparse, b: Sparse, recursion: Recursion, high: readonly number[]) => Sparse | undefined;

/** For polynomials in the same variables, without constant and monomial contents. `a` is not the longer. */
export function shortcut(a: Sparse, b: Sparse, recursion: Recursion): Sparse | undefined {
  const { usedVariables } = a;
  const high = usedVariables.filter(
    (v) => Math.max(a.degrees[v], b.degrees[v]) >= Math.max(HIGH_DEGREE, b.length),
  );
  const univariate = usedVariables.length === 1;
  // In one variable no monomial stops a trial division early.
  if (univariate && (high.length === 0 || b.length > TRIAL_TERMS)) return undefined;
  const steps: Shortcut[] = [bySharedTerms];
  if (high.length > 0)
    steps.push(byDivision, ...(univariate ? [byRemainder] : [byContents, byPolygons]), byGaps);
  return steps.reduce<Sparse | undefined>((found, step) => found ?? step(a, b, recursion, high), undefined);
}

function bySharedTerms(a: Sparse, b: Sparse, { gcd }: Recursion): Sparse | undefined {
  const shared = divisorFromSharedTerms(a, b);
  return shared && mul(shared.divisor, gcd(...shared.cofactors));
}

function byDivision(a: Sparse, b: Sparse): Sparse | undefined {
  if (shortQuotient(b, a)) return a;
  return shortQuotient(a, b) && b;
}

function byRemainder(a: Sparse, b: Sparse, { gcd }: Recursion, [x]: readonly number[]): Sparse | undefined {
  const [upper, lower] = a.degrees[x] > b.degrees[x] ? [a, b] : [b, a];
  const remainder = sparseRemainder(upper, lower, x);
  return remainder && gcd(lower, remainder);
}

function byContents(a: Sparse, b: Sparse, recursion: Recursion, high: readonly number[]): Sparse | undefined {
  for (const x of high) {
    const contents = ifCheap(b.length, () => [a, b].map((f) => recursion.commonContent([f], [x])));
    if (!contents || contents.every((content) => content.isConstant)) continue;
    const [left, right] = [shortQuotient(a, contents[0]), shortQuotient(b, contents[1])];
    if (left && right) return mul(recursion.gcd(contents[0], contents[1]), recursion.gcd(left, right));
  }
  return undefined;
}

function byPolygons(a: Sparse, b: Sparse, recursion: Recursion, high: readonly number[]): Sparse | undefined {
  // With a variable of low degree the images are cheap.
  if (high.length < a.usedVariables.length) return undefined;
  const areCoprime = (left: Sparse, right: Sparse): boolean =>
    ifCheap(b.length, () => recursion.gcd(left, right).isConstant) ?? false;
  const pair = [high[0], high[1]] as const;
  return polygonsExclude(a, b, pair, areCoprime) ? recursion.commonContent([a, b], pair) : undefined;
}

function byGaps(a: Sparse, b: Sparse, { gcd }: Recursion, high: readonly number[]): Sparse | undefined {
  const closed = high.length === a.usedVariables.length ? closeGaps(a, b, high) : undefined;
  const divisor = closed && ifCheap(b.length, () => closed.reopen(gcd(...closed.operands)));
  if (!divisor || divisor.isConstant) return undefined;
  const [left, right] = [shortQuotient(a, divisor), shortQuotient(b, divisor)];
  return left && right && mul(divisor, gcd(left, right));
}
