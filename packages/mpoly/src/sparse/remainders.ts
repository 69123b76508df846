/** Chinese remaindering of polynomials. */
import type { Field } from '@poly/zp';
import { int32s, type Joined, Remainders, Z } from '@poly/zp/internal';
import { loops } from '../loops/loops.js';
import { add } from './add.js';
import { Sparse } from './sparse.js';

/** A list of polynomials over Z, with the smallest coefficients that fit their images so far. */
export class SparseRemainders implements Joined<readonly Sparse[]> {
  /** For each polynomial, one that has the monomials of all its images. Their coefficients mean nothing. */
  readonly supports: Sparse[] = [];
  readonly #coefficients: Remainders[] = [];

  add(field: Field, images: readonly Sparse[]): number {
    return images.reduce((change, image, i) => {
      this.supports[i] ??= image;
      this.#coefficients[i] ??= new Remainders();
      let residues = image.coefficients;
      if (!haveSameMonomials(this.supports[i], image)) {
        const union = add(marked(this.supports[i], 1), marked(image, 2));
        this.supports[i] = union;
        this.#coefficients[i].rearrange(sourcesIn(union, 1));
        residues = field.vectors.gather(residues, sourcesIn(union, 2));
      }
      return Math.max(change, this.#coefficients[i].add(field, residues));
    }, 0);
  }

  polynomials(): Sparse[] {
    return this.supports.map((support, i) => support.withCoefficients(this.#coefficients[i].integers(), Z));
  }
}

/** Whether two polynomials have the same monomials, in the same layout. */
export function haveSameMonomials(a: Sparse, b: Sparse): boolean {
  const [left, right] = [a.monomials, b.monomials];
  if (a.length !== b.length || a.layout.bits !== b.layout.bits) return false;
  return left === right || loops.findMismatch(left.length, left, right) === left.length;
}

function marked({ layout, monomials, length }: Sparse, mark: number): Sparse {
  return new Sparse(Z, layout, monomials, new Float64Array(length).fill(mark));
}

/** For each term of a sum of marked polynomials, its position in the one with this mark, or -1. */
function sourcesIn({ coefficients, length }: Sparse, mark: number): Int32Array {
  const sources = int32s(length);
  for (let i = 0, next = 0; i < length; i++) sources[i] = Number(coefficients[i]) & mark ? next++ : -1;
  return sources;
}
