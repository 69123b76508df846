import { SamplePoints } from '@poly/hensel/internal';
import type { Oracle } from '@poly/interp/internal';
import { Random, type Vector } from '@poly/zp';
import { int32s, laneDeterminants, requireWithin } from '@poly/zp/internal';
import type { Batch } from './batch.js';
import type { ResultantStep } from './program.js';

/**
 * In each lane, interpolates the two operands in the eliminated variable, and takes the determinant of their
 * Sylvester matrix. Its size is fixed, so the value is right even where a leading coefficient vanishes.
 */
export function resultantValues(
  { degrees, inputs }: ResultantStep,
  operands: readonly Oracle[],
): (batch: Batch) => Vector {
  const { field } = operands[0];
  const { vectors } = field;
  const [m, n] = degrees;
  const size = m + n;
  requireWithin('memory', 32 * size * size, 'the size of a Sylvester matrix in bytes');
  const samples = new SamplePoints(field, Math.max(m, n) + 1, new Random());
  const nodes = samples.evaluate(vectors.from([field.zero, field.one]), 2, samples.count);
  const cells = sylvesterCells(m, n);

  function coefficientsOf(batch: Batch, operand: Oracle, count: number): Vector[] {
    const { lanes } = batch;
    const others = inputs.map((v) => batch.coordinates[v]);
    const values = vectors.zeros(count * lanes);
    for (let k = 0; k < count; k++)
      vectors.copy(values, k * lanes, batch.ask(operand, [...others, batch.constant(nodes[k])]));
    const byLane = samples.interpolate(vectors.transpose(values, count, lanes), count);
    const byPower = vectors.transpose(byLane, lanes, count);
    return Array.from({ length: count }, (_, k) => vectors.slice(byPower, k * lanes, (k + 1) * lanes));
  }

  return (batch) => {
    if (size === 0) return batch.constant(field.one);
    const coefficients = operands.flatMap((operand, i) => coefficientsOf(batch, operand, degrees[i] + 1));
    return laneDeterminants(field, { size, entries: [batch.constant(field.zero), ...coefficients], cells });
  };
}

/** Entry 0 is zero. The coefficients of each operand follow, from the constant term up. */
function sylvesterCells(m: number, n: number): Int32Array {
  const size = m + n;
  const cells = int32s(size * size);
  for (let row = 0; row < n; row++) for (let k = 0; k <= m; k++) cells[row * size + row + k] = m + 1 - k;
  for (let row = 0; row < m; row++)
    for (let k = 0; k <= n; k++) cells[(n + row) * size + row + k] = size + 2 - k;
  return cells;
}
