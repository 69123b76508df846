import { derivative, fromRoots } from '@poly/upoly/internal';
import type { Field, Vector } from '@poly/zp';

/**
 * The matrix that turns values at distinct nodes into coefficients. Row m is M/(x - x_m) over M′(x_m), for
 * M = ∏ (x - x_m). The divisions run in lockstep.
 */
export function lagrangeBasis(field: Field, nodes: Vector): Vector {
  const { vectors } = field;
  const count = nodes.length;
  const master = fromRoots(field, nodes);
  const weights = vectors.invert(vectors.horner(derivative(field, master), nodes)) as Vector;
  const transposed = vectors.zeros(count * count);
  for (let i = count - 1, row = vectors.zeros(count); i >= 0; i--) {
    row = vectors.mul(row, nodes);
    vectors.axpy(row, 0, master[i + 1], weights);
    vectors.copy(transposed, i * count, row);
  }
  return vectors.transpose(transposed, count, count);
}
