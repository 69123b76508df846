/**
 * Factoring over a finite field. A univariate image splits further than the polynomial, and bivariate images tell
 * which of its factors belong together. From there the lift is the one used over Z. A small field is extended
 * for this, and conjugate factors are multiplied in the end.
 */

import type { LiftingMethod, LiftingStep, PartialFactor } from '@poly/hensel/internal';
import { cmshl, ExplicitSource, fromRows, liftingField, liftVariables } from '@poly/hensel/internal';
import type { Extension, Sparse } from '@poly/mpoly/internal';
import { fromDense, inseparablePart, normalize, PrefixTree, product } from '@poly/mpoly/internal';
import * as upoly from '@poly/upoly/internal';
import type { Field, Vector } from '@poly/zp';
import { RetriesExhaustedError } from '@poly/zp';
import type { Chance } from '@poly/zp/internal';
import { requireWithin } from '@poly/zp/internal';
import type { Context, FactorPart, Factors } from '../context.js';
import { asOneStep, once, raise } from '../context.js';
import { liftWithLeading, methodAt, splitByDerivative } from '../methods.js';
import type { Candidate } from '../proof.js';
import { prove } from '../proof.js';
import type { SharedPolynomial } from '../sharing.js';
import { cmshlForProduct } from '../sharing.js';
import { LIFTING_ATTEMPTS, SMALL_FIELD } from '../thresholds.js';
import { factorBivariate, findSection, piecesOf, splitSection } from './bivariate.js';
import { recombine } from './recombine.js';
import { bivariateImage, Section } from './section.js';

/**
 * @param f - Primitive in x_0, with a non-zero derivative in it. All its variables, at least two, occur.
 */
export function factorOverField(f: Sparse, context: Context, factorPart: FactorPart): Factors {
  const { chance } = context;
  requireWithin('factorDegree', Math.max(...f.degrees), 'the degree of a polynomial to lift');
  if (f.variables === 2 && methodAt(context, 0) === 'cmshl') {
    const factors = asOneStep(f, context, () => factorBivariate(f, chance));
    if (factors) return factors;
  }
  let tree: PrefixTree | undefined;
  for (let attempt = 0; attempt < LIFTING_ATTEMPTS; attempt++) {
    const extension = liftingField(f, attempt);
    const { field } = extension;
    if (attempt === 0 && extension.degree > 1 && sectionShowsIrreducible(f, chance)) return once(f);
    if (tree?.polynomial.ring !== field) tree = new PrefixTree(extension.embed(f));
    const source = new ExplicitSource(tree, field, chance.fieldPoint(field, f.variables));
    const image = source.univariateImage();
    if (image.length <= f.degrees[0]) continue;

    const lift = { original: f, extension, source };
    const method = methodAt(context, attempt);
    const parts = upoly.squareFree(field, image);
    if (parts.every(({ multiplicity }) => multiplicity === 1)) {
      const factors = liftPieces(lift, piecesOf(field, image, chance), method, context, factorPart);
      if (factors) return factors;
    } else {
      const factors =
        method === 'cmshl'
          ? liftRepeated(lift, parts, context, factorPart)
          : splitByDerivative(f, 0, chance, factorPart);
      if (factors) return factors;
    }
  }
  throw new RetriesExhaustedError(`the factors did not lift from any of ${LIFTING_ATTEMPTS} random points`);
}

/** Where the lift needs an extension, an image in a smaller field may show that there is nothing to lift. */
function sectionShowsIrreducible(f: Sparse, chance: Chance): boolean {
  if (f.variables === 2 || f.degrees[0] < SMALL_FIELD.sectionDegree) return false;
  const rowsOver = (extension: Extension): Vector =>
    bivariateImage(extension.embed(f), chance.fieldPoint(extension.field, f.variables));
  const found = findSection(f.ring as Field, f.degrees[0] + 1, rowsOver, chance);
  return (
    !!found &&
    recombine(found.section, piecesOf(found.section.field, found.image, chance), chance).images.length === 1
  );
}

/** A polynomial, and its images over an extension. */
interface Lift {
  readonly original: Sparse;
  readonly extension: Extension;
  readonly source: ExplicitSource;
}

/** The proved factors over the base field. Most candidates lie in it already, and there the proof is faster. */
function proveInBase(
  { original, extension, source }: Lift,
  candidates: readonly Candidate[],
  shared?: SharedPolynomial,
): Factors | undefined {
  const restricted = candidates.map(({ polynomial, multiplicity }) => ({
    polynomial: polynomial && extension.restrict(normalize(polynomial)),
    multiplicity,
  }));
  if (!shared && restricted.every(({ polynomial }, i) => polynomial || !candidates[i].polynomial))
    return prove(original, restricted);
  const proved = prove(source.tree.polynomial, candidates, shared);
  return proved && extension.joinConjugates(proved);
}

/** The irreducible factors, or `undefined` after bad luck. */
function liftPieces(
  lift: Lift,
  pieces: Vector[],
  method: LiftingMethod,
  context: Context,
  factorPart: FactorPart,
): Factors | undefined {
  const { original, extension, source } = lift;
  const { field, tree, point } = source;
  const f = tree.polynomial;
  let images = pieces.length > 1 ? recombine(axisSection(source, 1), pieces, context.chance).images : pieces;
  if (method !== 'cmshl') {
    for (let v = 1; v < f.variables && images.length > 1; v++)
      images = imagesOnAxis(source, v, images, context.chance);
    const lifted =
      images.length === 1 ? [f] : liftWithLeading(method, f, { point, factors: images }, context, factorPart);
    return lifted && extension.joinConjugates(once(...lifted));
  }
  if (images.length === 1) return once(original);

  // Factors that lift so far may still belong together. The variable that stops them also shows which.
  const shared = context.share?.(f);
  let step = stepFor(source, shared, context.chance);
  const joining: LiftingStep = (variable, factors, tally) => {
    const lifted = factors.length === 1 ? [...factors] : step(variable, factors, tally);
    if (lifted) return lifted;
    const before = images;
    images = imagesOnAxis(source, variable, before, context.chance);
    if (images.length === before.length) return undefined;
    step = stepFor(source, shared, context.chance);
    const joined = images.map((image) => {
      const members = factors.filter((_, i) => upoly.rem(field, image, before[i]).length === 0);
      const known = members.flatMap(({ polynomial }) => polynomial ?? []);
      const polynomial = known.length === members.length ? product(known) : undefined;
      return { degree: image.length - 1, multiplicity: 1, polynomial };
    });
    return joined.length === 1 ? joined : step(variable, joined, tally);
  };
  const starts = images.map((factor) => startOf(source, factor, 1));
  const lifted = liftVariables(joining, f.variables, starts, context.observe);
  return lifted?.length === 1 ? once(original) : lifted && proveInBase(lift, lifted, shared);
}

/**
 * Lifts the square-free parts of an image, and factors the results. The cost of a lift goes with the distinct
 * factors, so a high multiplicity makes a problem easier. The lift divides by the multiplicities, so a power of
 * the characteristic stays inside its part.
 */
function liftRepeated(
  lift: Lift,
  parts: readonly upoly.Power<Vector>[],
  { chance, observe, share }: Context,
  factorPart: FactorPart,
): Factors | undefined {
  const { source } = lift;
  const { field, tree } = source;
  const starts = parts.map(({ factor, multiplicity }) => {
    const power = inseparablePart(multiplicity, field);
    return startOf(source, upoly.pow(field, factor, power), multiplicity / power);
  });
  if (starts.length === 1 && starts[0].multiplicity === 1) return undefined;
  const shared = share?.(tree.polynomial);
  const lifted = liftVariables(stepFor(source, shared, chance), source.degrees.length, starts, observe);
  return (lifted && proveInBase(lift, lifted, shared))?.flatMap(({ factor, multiplicity }) =>
    raise(factorPart(factor), multiplicity),
  );
}

function startOf({ field, degrees }: ExplicitSource, image: Vector, multiplicity: number): PartialFactor {
  return { degree: image.length - 1, multiplicity, polynomial: fromDense(field, degrees.length, 0, image) };
}

function stepFor(source: ExplicitSource, shared: SharedPolynomial | undefined, chance: Chance): LiftingStep {
  return shared ? cmshlForProduct(shared, source, chance, true) : cmshl(source, chance, true);
}

/** The image on the line through the source's point along which one variable changes. */
function axisSection(source: ExplicitSource, variable: number): Section {
  const { field, point, degrees } = source;
  const [{ coefficients }] = source.images({ variable, ratios: point, first: 1, count: 1, blockLanes: 1 });
  return new Section(field, coefficients, degrees[0] + 1, point[variable]);
}

/** Joins univariate factors into the images of the irreducible factors on that line. */
function imagesOnAxis(source: ExplicitSource, variable: number, pieces: Vector[], chance: Chance): Vector[] {
  const section = axisSection(source, variable);
  const polynomial = fromRows(section.field, section.coefficients, section.width);
  return splitSection(polynomial, section, pieces, chance)?.images ?? pieces;
}
