/** Univariate images of the two operands, made dense for Euclid's algorithm. */
import * as upoly from '@poly/upoly/internal';
import type { Field, Vector } from '@poly/zp';
import { requireWithin } from '@poly/zp/internal';
import { EUCLID_COST, HALF_GCD_COST, IMAGE_COST, LOPSIDED } from '../thresholds.js';

/** Σ values[i]·x^exponents[i]. Exponents may repeat. The degree is that of the operand before evaluation. */
export interface SparseImage {
  readonly degree: number;
  readonly exponents: Int32Array;
  readonly values: Vector;
}

/** Whether the image of the higher degree is replaced by its remainder, found by powering and never made dense. */
export function isLopsided(degreeA: number, degreeB: number): boolean {
  return Math.max(degreeA, degreeB) > LOPSIDED * Math.min(degreeA, degreeB);
}

/** About how many nanoseconds the GCD of two images takes. */
export function imageCost(degreeA: number, degreeB: number): number {
  const low = Math.min(degreeA, degreeB);
  const high = Math.min(Math.max(degreeA, degreeB), LOPSIDED * low);
  return IMAGE_COST + high * (20 + Math.min(EUCLID_COST * low, HALF_GCD_COST * Math.log2(low + 1) ** 2));
}

/** Dense polynomials with the GCD of the two images, or `undefined` if a leading coefficient has vanished. */
export function densePair(field: Field, a: SparseImage, b: SparseImage): [Vector, Vector] | undefined {
  if (a.degree < b.degree) return densePair(field, b, a)?.reverse() as [Vector, Vector] | undefined;
  const low = dense(field, b);
  if (!low) return undefined;
  // One leading coefficient that stays is enough to keep the degree of the GCD.
  const high = isLopsided(a.degree, b.degree) ? remainder(field, a, low) : dense(field, a);
  return high && [high, low];
}

function dense(field: Field, { degree, exponents, values }: SparseImage): Vector | undefined {
  requireWithin('denseDegree', degree * field.degree, 'the size of an image over the prime field');
  const image = field.vectors.sumsAt(values, exponents, degree + 1);
  return image[degree] === field.zero ? undefined : image;
}

/** Horner's rule on runs of coefficients, with powers of x across the gaps between them. */
function remainder(field: Field, { exponents, values }: SparseImage, modulus: Vector): Vector {
  const { vectors } = field;
  const width = Math.max(modulus.length, LOPSIDED);
  const runs = new Map<number, Vector>();
  exponents.forEach((exponent, i) => {
    const [index, at] = [Math.floor(exponent / width), exponent % width];
    const run = runs.get(index) ?? vectors.zeros(width);
    run[at] = field.add(run[at], values[i]);
    runs.set(index, run);
  });
  const x = vectors.from([field.zero, field.one]);
  const stride = upoly.powMod(field, x, width, modulus);
  const indices = [...runs.keys()].sort((i, j) => j - i);
  return indices.reduce((sum, index, k) => {
    const run = upoly.add(field, sum, vectors.trim(runs.get(index) as Vector));
    const gap = upoly.powMod(field, stride, index - (indices[k + 1] ?? 0), modulus);
    return upoly.rem(field, upoly.mul(field, run, gap), modulus);
  }, vectors.zeros(0));
}
