/** Polynomials over a field as tables with an entry for each monomial within some degrees. */
import type { Field, Vector } from '@poly/zp';
import { int32s } from '@poly/zp/internal';
import { Box, boxSize } from './box.js';
import { requireTerms } from './builder.js';
import { nonZeroPositions } from './coefficients.js';
import { Layout } from './layout.js';
import { Sparse } from './sparse.js';

/** The coefficients in a table whose slowest axis is the last variable. */
export function toTable(f: Sparse): Vector {
  const { degrees } = f;
  const slots = f.linearForm(degrees.map((_, v) => boxSize(degrees.slice(0, v))));
  return (f.ring as Field).vectors.sumsAt(f.coefficients, slots, boxSize(degrees));
}

/** The polynomial with the coefficients of a table whose slowest axis is the first variable. */
export function fromTable(field: Field, degrees: readonly number[], table: Vector): Sparse {
  const layout = new Layout(degrees.length, Math.max(0, ...degrees));
  const slots = nonZeroPositions(table).reverse();
  requireTerms(slots.length);
  const monomials = int32s(slots.length * layout.words);
  new Box(layout, degrees, 0).decode(monomials, slots, int32s(layout.words), int32s(1).fill(slots.length));
  return new Sparse(field, layout, monomials, field.vectors.gather(table, slots));
}
