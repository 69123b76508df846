import { cmshl, ExplicitSource, liftVariables } from '@poly/hensel/internal';
import { fromDense, type Point, PrefixTree, type Sparse, weighMonomials } from '@poly/mpoly/internal';
import type { Power } from '@poly/upoly/internal';
import type { Field, Vector } from '@poly/zp';
import type { Context, Factors } from '../context.js';
import { cmshlForProduct, type SharedPolynomial } from '../sharing.js';
import type { IntegerImage } from './image.js';
import { recoverFactors } from './recover.js';

/** Lifts the factors of an image by CMSHL, and proves the result. */
export function liftImage(
  f: Sparse,
  terms: PrefixTree | SharedPolynomial,
  image: IntegerImage,
  { chance, observe }: Context,
): Factors | undefined {
  /** The positions of the factors that are lifted. The first prime decides whether one is left out. */
  let kept: number[] | undefined;
  /** Their terms. Later primes lift only as many variables as it takes to tell those apart. */
  let supports: Sparse[] | undefined;

  function lift(field: Field, factors: readonly Power<Vector>[]): Sparse[] | undefined {
    const starts = factors.map(({ factor, multiplicity }, i) => ({
      degree: factor.length - 1,
      multiplicity,
      polynomial: kept?.includes(i) === false ? undefined : fromDense(field, f.variables, 0, factor),
    }));
    const values = image.point.map((value) => field.fromInteger(value));
    if (values.includes(field.zero, 1)) return undefined;
    const step =
      terms instanceof PrefixTree
        ? cmshl(new ExplicitSource(terms, field, values), chance, !kept)
        : cmshlForProduct(terms, { field, point: values }, chance, !kept);
    const needed = supports ? Math.max(...supports.map(separatingVariables)) : f.variables;
    const lifted = liftVariables(step, needed, starts, observe);
    if (!lifted) return undefined;
    kept ??= [...lifted.keys()].filter((i) => lifted[i].polynomial);
    const found = lifted.flatMap(({ polynomial }) => polynomial ?? []);
    if (needed === f.variables) supports = found;
    const known = supports as Sparse[];
    // More terms than before show that the first prime divides a coefficient.
    if (found.some((g, i) => g.length > known[i].length)) supports = undefined;
    if (found.some((g, i) => g.length !== known[i].length)) return undefined;
    const rest = values.map((value, v) => (v < needed ? undefined : value));
    return needed === f.variables ? found : found.map((g, i) => onSupport(g, known[i], rest));
  }

  const shared = terms instanceof PrefixTree ? undefined : terms;
  return recoverFactors(f, image, { lift, kept: () => kept as number[] }, chance, shared);
}

/** How many of the first variables tell all the terms apart. */
function separatingVariables({ layout, monomials }: Sparse): number {
  return 1 + layout.firstDifferences(monomials).reduce((most, v) => Math.max(most, v), 0);
}

/** The polynomial with the terms of `support` whose image at a point is given, where no terms meet there. */
function onSupport(image: Sparse, support: Sparse, point: Point): Sparse {
  const field = image.ring as Field;
  const inverses = point.map((value) => (value === undefined ? undefined : field.inv(value)));
  return support.withCoefficients(weighMonomials(field, support, inverses, image.coefficients), field);
}
