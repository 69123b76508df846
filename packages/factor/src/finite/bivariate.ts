/**
 * Factoring in two variables over a finite field (Schultz, "Algorithms for multivariate polynomials", 8.3). All
 * that it needs of the field is one point with a square-free image, so even GF(2) is seldom left.
 */

import { primitivePartIn } from '@poly/gcd/internal';
import type { Series } from '@poly/hensel/internal';
import { column, fromRows, mulSeries, shiftColumns, trimRows } from '@poly/hensel/internal';
import type { Sparse } from '@poly/mpoly/internal';
import { Extension, toTable } from '@poly/mpoly/internal';
import * as upoly from '@poly/upoly/internal';
import type { Field, Vector } from '@poly/zp';
import type { Chance } from '@poly/zp/internal';
import { reportStage } from '@poly/zp/internal';
import type { Factors } from '../context.js';
import { once } from '../context.js';
import { prove } from '../proof.js';
import { SMALL_FIELD } from '../thresholds.js';
import { beginUnivariate } from '../univariate.js';
import { ordersOf, recombine } from './recombine.js';
import { Section } from './section.js';

/**
 * The irreducible factors of a section that depend on x, with their images at α. One is not recovered, since
 * it is what the proof by division leaves, together with any content.
 *
 * @param f - The section as a polynomial.
 * @param pieces - Monic factors of the image, each within one irreducible factor.
 */
export function splitSection(
  f: Sparse,
  section: Section,
  pieces: readonly Vector[],
  chance: Chance,
): { factors: Factors; images: Vector[] } | undefined {
  const { field, heights, width, degree } = section;
  for (let round = 0, images = [...pieces]; ; round++) {
    const recombined = recombine(section, images, chance, round);
    images = recombined.images;
    if (images.length === 1) return { factors: once(f), images };

    // The polygon bounds the degree of ℓ·G/lc(G), for ℓ the leading coefficient. One more order tells a series that goes on.
    const height = Math.max(...heights.slice(0, Math.max(...images.slice(1).map(({ length }) => length))));
    reportStage('lifting');
    const [first, ...others] = recombined.lift(height + 2);
    const leading = {
      coefficients: column(field, first.coefficients, first.width, first.width - 1),
      width: 1,
    };
    const multiples = others.map((series) =>
      heights[0] === 0 ? series : mulSeries(field, series, leading, series.width),
    );
    const ends = ({ coefficients, width }: Series): boolean =>
      field.vectors.trim(coefficients).length <= (height + 1) * width;
    if (multiples.every(ends)) {
      const candidates = multiples.map(({ coefficients, width }) => {
        const rows = shiftColumns(
          field,
          trimRows(field, coefficients, width),
          width,
          field.neg(section.alpha),
        );
        return { polynomial: primitivePartIn(fromRows(field, rows, width), 0, chance), multiplicity: 1 };
      });
      const factors = prove(f, [...candidates, { polynomial: undefined, multiplicity: 1 }]);
      if (factors) return { factors, images };
    }
    if (ordersOf(round) > 2 * width * (degree + 1)) return undefined;
  }
}

/**
 * A section at a square-free image of full degree, in the smallest field where a few tries find one. It gives
 * `undefined` once repeated factors are the likely cause.
 *
 * @param rowsOver - A bivariate image over an extension, as [power of y][power of x].
 */
export function findSection(
  base: Field,
  width: number,
  rowsOver: (extension: Extension) => Vector,
  chance: Chance,
): { extension: Extension; section: Section; image: Vector } | undefined {
  for (let degree = 1; ; degree++) {
    const extension = new Extension(base, degree);
    const { field } = extension;
    const { vectors, order } = field;
    const rows = rowsOver(extension);
    const height = rows.length / width;
    const tries = order < SMALL_FIELD.order ? Math.min(Number(order), SMALL_FIELD.points) : 2;
    for (let i = 0; i < tries; i++) {
      const [alpha] = order > SMALL_FIELD.points ? chance.fieldPoint(field, 1) : [field.fromIndex(i)];
      const image = vectors.trim(vectors.matmul(vectors.powers(alpha, height), rows, 1, height, width));
      if (image.length === width && upoly.isSquareFree(field, image))
        return { extension, section: new Section(field, rows, width, alpha), image };
    }
    if (order > SMALL_FIELD.points) return undefined;
  }
}

/** The monic irreducible factors of a square-free image. */
export function piecesOf(field: Field, image: Vector, chance: Chance): Vector[] {
  beginUnivariate(image.length - 1);
  return upoly.factor(field, image, chance.random).map(({ factor }) => factor);
}

/**
 * The proved factors, or `undefined` if f seems to have repeated ones.
 *
 * @param f - In two variables, and primitive in the first.
 */
export function factorBivariate(f: Sparse, chance: Chance): Factors | undefined {
  const found = findSection(
    f.ring as Field,
    f.degrees[0] + 1,
    (extension) => toTable(extension.embed(f)),
    chance,
  );
  if (!found) return undefined;
  const { extension, section, image } = found;
  const factors = splitSection(
    extension.embed(f),
    section,
    piecesOf(section.field, image, chance),
    chance,
  )?.factors;
  return factors?.length === 1 ? once(f) : factors && extension.joinConjugates(factors);
}
