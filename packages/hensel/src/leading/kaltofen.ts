/**
 * Kaltofen's leading coefficients ("Sparse Hensel lifting", 1985; Schultz, "Algorithms for multivariate
 * polynomials", 8.4.2). The factors of an image in x_0 and y show their leading coefficients as polynomials in y.
 * The square-free parts of those factor an image of the whole leading coefficient, and are lifted against it. What
 * is left lacks y, and another variable shares it out. So the leading coefficient is never factored.
 */

import type { Sparse } from '@poly/mpoly/internal';
import {
  factorBits,
  fromDense,
  inseparablePart,
  leadingCoefficientIn,
  mul,
  normalize,
  normBits,
  PrefixTree,
  pickVariables,
  placeVariables,
  pow,
  product,
  recoverIntegers,
  reduce,
  scale,
  tryDiv,
  univariateImage,
  withoutPthPower,
} from '@poly/mpoly/internal';
import * as upoly from '@poly/upoly/internal';
import type { Scalar, Vector } from '@poly/zp';
import { Field } from '@poly/zp';
import type { Chance } from '@poly/zp/internal';
import { liftBivariateLanes } from '../bivariate/bivariate-lift.js';
import { column } from '../bivariate/lanes.js';
import { SamplePoints } from '../bivariate/sample-points.js';
import { cmshlAtGivenPoint } from '../cmshl/cmshl.js';
import { ExplicitSource } from '../cmshl/explicit-source.js';
import { liftVariables } from '../lift.js';
import type { LiftingProblem } from './impose.js';

/** A square-free polynomial in y, and how often it divides the leading coefficient of each factor. */
interface Part {
  readonly image: Vector;
  readonly shares: readonly number[];
}

/** The normalized leading coefficients in x_0 of the true factors, or `undefined` after bad luck or if there are none. */
export function kaltofenLeading(problem: LiftingProblem, chance: Chance): Sparse[] | undefined {
  const whole = normalize(leadingCoefficientIn(problem.polynomial, 0));
  if (whole.ring instanceof Field) return leadingOver(problem, whole, problem.point, chance);
  const images = (field: Field): Sparse[] | undefined => {
    const [image, point] = [reduce(whole, field), problem.point.map((value) => field.fromInteger(value))];
    const multiple = field.fromInteger(whole.leadingCoefficient);
    return multiple === field.zero
      ? undefined
      : leadingOver(problem, image, point, chance)?.map((g) => scale(g, multiple));
  };
  const accept = (candidates: readonly Sparse[]): Sparse[] | undefined =>
    product(candidates.map(normalize)).equals(whole) ? candidates.map(normalize) : undefined;
  return recoverIntegers({ images, accept, bits: factorBits(whole) + normBits(whole) }, chance);
}

function leadingOver(
  problem: LiftingProblem,
  whole: Sparse,
  point: readonly Scalar[],
  chance: Chance,
): Sparse[] | undefined {
  const field = whole.ring as Field;
  const leadingIn = bivariateLeading(problem, field, point, chance);
  const known = problem.factors.map(() => whole.constant(field.one));
  for (let rest = whole; !rest.isConstant; ) {
    const y = rest.usedVariables.reduce((v, w) => (rest.degrees[w] < rest.degrees[v] ? w : v));
    const unexplained = leadingIn(y)?.map((leading, i) => {
      const explained = univariateImage(field, known[i], y, point);
      return explained.length > 0 && explained.length <= leading.length
        ? upoly.quotient(field, leading, explained)
        : undefined;
    });
    if (!unexplained?.every((leading) => leading !== undefined)) return undefined;
    const shares = liftParts(rest, y, point, coprimeParts(field, unexplained), chance);
    const left = shares && tryDiv(rest, product(shares));
    if (!shares || !left || left.degrees[y] > 0) return undefined;
    for (const [i, share] of shares.entries()) known[i] = mul(known[i], share);
    rest = left;
  }
  return known.map(normalize);
}

/** For each variable y, the leading coefficients of the factors of the image in x_0 and y, unless they do not lift. */
export function bivariateLeading(
  { polynomial, factors }: LiftingProblem,
  field: Field,
  point: readonly Scalar[],
  chance: Chance,
): (variable: number) => Vector[] | undefined {
  const source = new ExplicitSource(new PrefixTree(polynomial), field, point);
  const samples = new SamplePoints(field, polynomial.degrees[0], chance.random);
  const shapes = factors.map((factor) => ({ degree: factor.degrees[0], multiplicity: 1 }));
  const starts = factors.map((factor) => univariateImage(field, factor, 0, point));
  return (variable) => {
    if (starts.some(({ length }, i) => length <= shapes[i].degree)) return undefined;
    const [image] = source.images({ variable, ratios: point, first: 1, count: 1, blockLanes: 1 });
    return liftBivariateLanes(samples, image, point[variable], shapes, starts, chance.random)?.map(
      (factor, i) => {
        const leading = field.vectors.trim(column(field, factor, shapes[i].degree + 1, shapes[i].degree));
        return upoly.taylorShift(field, leading, field.neg(point[variable]));
      },
    );
  };
}

/** Refines the square-free parts of all the polynomials until they are coprime. */
function coprimeParts(field: Field, polynomials: readonly Vector[]): Part[] {
  let parts: Part[] = [];
  for (const [i, polynomial] of polynomials.entries()) {
    for (const { factor, multiplicity } of upoly.squareFree(field, polynomial)) {
      let rest = factor;
      parts = parts.flatMap(({ image, shares }) => {
        const common = upoly.gcd(field, image, rest);
        rest = upoly.quotient(field, rest, common);
        return [
          { image: common, shares: shares.with(i, multiplicity) },
          { image: upoly.quotient(field, image, common), shares },
        ];
      });
      parts.push({ image: rest, shares: polynomials.map((_, k) => (k === i ? multiplicity : 0)) });
      parts = parts.filter(({ image }) => image.length > 1);
    }
  }
  return parts;
}

/** Lifts the parts against f with y as the main variable, and gives each factor its share of the results. */
function liftParts(
  f: Sparse,
  y: number,
  point: readonly Scalar[],
  parts: readonly Part[],
  chance: Chance,
): Sparse[] | undefined {
  const field = f.ring as Field;
  const order = [y, ...f.usedVariables.filter((v) => v !== y)];
  // The lift divides by the multiplicities, so a power of the characteristic goes into the part, and out again after it.
  const totals = parts.map(({ shares }) => shares.reduce((a, b) => a + b));
  const powers = totals.map((total) => inseparablePart(total, field));
  const starts = parts.map(({ image }, k) => ({
    degree: (image.length - 1) * powers[k],
    multiplicity: totals[k] / powers[k],
    polynomial: fromDense(field, order.length, 0, upoly.pow(field, image, powers[k])),
  }));
  if (starts.reduce((sum, { degree, multiplicity }) => sum + degree * multiplicity, 0) !== f.degrees[y])
    return undefined;
  const source = new ExplicitSource(
    new PrefixTree(pickVariables(f, order)),
    field,
    order.map((v) => point[v]),
  );
  const roots = liftVariables(cmshlAtGivenPoint(source, chance), order.length, starts)?.map(
    ({ polynomial }) =>
      withoutPthPower({ factor: placeVariables(polynomial as Sparse, order, f.variables), multiplicity: 1 }),
  );
  const exponents = roots?.map(({ multiplicity }, k) =>
    parts[k].shares.map((share) => (share * multiplicity) / powers[k]),
  );
  if (!roots || !exponents?.flat().every(Number.isInteger)) return undefined;
  return parts[0].shares.map((_, i) => product(roots.map(({ factor }, k) => pow(factor, exponents[k][i]))));
}
