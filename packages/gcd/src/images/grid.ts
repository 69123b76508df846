/** Dense evaluation and interpolation in all variables but x_0, one variable after another. */

import { distinctElements, geometricRows, interpolateFirstAxis, repeated } from '@poly/interp/internal';
import type { Sparse } from '@poly/mpoly/internal';
import { boxSize, fromTable, toTable } from '@poly/mpoly/internal';
import type { Field, Random, Scalar, Vector } from '@poly/zp';
import { requireWithin } from '@poly/zp/internal';
import { GRID_LANES, UNLUCKY_NODES } from '../thresholds.js';

/**
 * The polynomial within `degrees` whose image at each point is a function of the images of some others.
 * Unlucky points are replaced. It gives `undefined` if there are too many.
 *
 * @param images - Gets the untrimmed polynomials in x_0 at some points. Gives `degrees[0] + 1` coefficients for
 *   each point, or `undefined`.
 */
export function interpolateOnGrid(
  polynomials: readonly Sparse[],
  degrees: readonly number[],
  images: (points: Vector[][]) => (Vector | undefined)[],
  random: Random,
): Sparse | undefined {
  const field = polynomials[0].ring as Field;
  const { vectors } = field;
  const size = Math.max(boxSize(degrees), ...polynomials.map((f) => boxSize(f.degrees)));
  requireWithin('factorDegree', Math.max(0, ...degrees.slice(1)), 'the degree of a dense interpolation');
  requireWithin('memory', 32 * size, 'the size in bytes of the dense tables');

  function interpolate(variable: number, tables: Vector[]): Vector | undefined {
    if (variable === 0) return images([tables])[0];
    const count = degrees[variable] + 1;
    const width = boxSize(degrees.slice(0, variable));
    const rows = vectors.zeros(count * width);
    const nodes: Scalar[] = [];
    const elements = distinctElements(field, random);
    const mostAtOnce = variable === 1 ? GRID_LANES : polynomials[0].degrees[variable] + 1;
    for (let failures = 0; nodes.length < count; ) {
      const batch = Array.from(
        { length: Math.min(count - nodes.length, mostAtOnce) },
        () => elements.next().value,
      );
      if (!batch.every((node) => node !== undefined)) return undefined;
      const points = field.pack(batch as Scalar[]);
      const values = tables.map((table, i) =>
        evaluateFirstAxis(field, table, polynomials[i].degrees[variable], points),
      );
      const evaluated = batch.map((_, k) => values.map((at) => at(k)));
      const found = variable === 1 ? images(evaluated) : evaluated.map((at) => interpolate(variable - 1, at));
      for (const [k, row] of found.entries()) {
        if (row) vectors.copy(rows, (nodes.push(points[k]) - 1) * width, row);
        else failures++;
      }
      if (failures > UNLUCKY_NODES + nodes.length) return undefined;
    }
    return interpolateFirstAxis(field, field.pack(nodes), rows);
  }

  const coefficients = interpolate(degrees.length - 1, polynomials.map(toTable));
  return coefficients && fromTable(field, degrees, coefficients);
}

/** The table at each of the points, all from one matrix product. */
function evaluateFirstAxis(
  field: Field,
  table: Vector,
  degree: number,
  points: Vector,
): (point: number) => Vector {
  const { vectors } = field;
  const count = points.length;
  const width = table.length / (degree + 1);
  const powers = geometricRows(field, repeated(field, field.one, count), points, degree + 1);
  const values = vectors.matmul(
    vectors.transpose(powers, degree + 1, count),
    table,
    count,
    degree + 1,
    width,
  );
  return (point) => vectors.view(values, point * width, (point + 1) * width);
}
