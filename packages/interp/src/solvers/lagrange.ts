import { derivative, fromRoots } from '@poly/upoly/internal';
import type { Field, Vector } from '@poly/zp';

/**
 * The matrix that turns values at distinct nodes into coefficients. Row m is M/(x - x_m) over M′(x_m), for
 * M = ∏ (x - x_m).
 */
export function lagrangeBasis(field: Field, nodes: Vector): Vector {
  const { vectors } = field;
  const master = fromRoots(field, nodes);
  const weights = vectors.invert(vectors.horner(derivative(field, master), nodes)) as Vector;
  return vectors.linearQuotients(master, nodes, weights);
}
