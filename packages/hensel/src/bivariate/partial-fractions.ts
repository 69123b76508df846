import { stack } from '@poly/interp/internal';
import * as upoly from '@poly/upoly/internal';
import type { Field, Vector } from '@poly/zp';
import { int32s } from '@poly/zp/internal';
import { cofactorInversesInLanes, paysInLockstep } from './lane-euclid.js';
import { columnIndices, type FactorShape } from './lanes.js';

/** Takes one polynomial c for each lane, and gives each factor's σ, padded to the factor's own length. */
export type PartialFractions = (c: Vector) => Vector[];

/**
 * Prepares to solve Σ e_i·σ_i·S/f_i = c with deg σ_i < deg f_i in each lane, where S = ∏ f_i and the e_i
 * are the multiplicities. The solution is σ_i = c·s_i mod f_i for s_i = (e_i·S/f_i)⁻¹, which is one
 * matrix per lane.
 *
 * @param factors - Monic in each lane.
 * @returns `undefined` if two factors of a lane share a root.
 */
export function partialFractions(
  field: Field,
  shapes: readonly FactorShape[],
  factors: readonly Vector[],
  lanes: number,
): PartialFractions | undefined {
  const { vectors } = field;
  const offsets = [0];
  for (const { degree } of shapes) offsets.push(offsets[offsets.length - 1] + degree);
  const total = offsets[shapes.length];

  const byPower = shapes.map(({ degree }, i) => vectors.transpose(factors[i], lanes, degree + 1));
  const inLockstep = paysInLockstep(lanes, Math.max(...shapes.map(({ degree }) => degree)));
  const solved =
    (inLockstep && cofactorInversesInLanes(field, lanes, byPower)) ||
    inversesByLane(field, shapes, factors, lanes);
  if (!solved) return undefined;

  // A lane's row holds the s_i side by side, and likewise the f_i without their leading 1.
  const scaled = shapes.map(({ multiplicity }, i) =>
    multiplicity === 1 ? solved[i] : vectors.scale(solved[i], field.inv(field.fromInteger(multiplicity))),
  );
  const [inverses, tails] = [scaled, byPower].map((parts) => {
    const own = shapes.map(({ degree }, i) => vectors.slice(parts[i], 0, degree * lanes));
    return vectors.transpose(stack(field, own), total, lanes);
  });

  // Row j of a lane's matrix is x^j·s_i mod f_i: shift the row before, and cancel what left the top.
  const [below, top] = [int32s(total), int32s(total)];
  shapes.forEach((_, i) => {
    for (let c = offsets[i]; c < offsets[i + 1]; c++) {
      below[c] = c === offsets[i] ? -1 : c - 1;
      top[c] = offsets[i + 1] - 1;
    }
  });
  const shifted = columnIndices(lanes, total, total, (c) => below[c]);
  const overflowed = columnIndices(lanes, total, total, (c) => top[c]);
  const rows = vectors.zeros(lanes * total * total);
  for (let j = 0, row = inverses; j < total; j++) {
    if (j > 0) row = vectors.sub(vectors.gather(row, shifted), vectors.mulGathered(tails, row, overflowed));
    vectors.copy(rows, j * row.length, row);
  }
  const matrices = vectors.transpose(rows, total, lanes, total);

  const parts = shapes.map(({ degree }, i) =>
    columnIndices(lanes, total, degree + 1, (c) => (c < degree ? offsets[i] + c : -1)),
  );
  return (c) => {
    const solutions = vectors.matmul(c, matrices, 1, total, total, lanes);
    return parts.map((indices) => vectors.gather(solutions, indices));
  };
}

/** Each (S/f_i)⁻¹ modulo f_i, as [power of x][lane]. */
function inversesByLane(
  field: Field,
  shapes: readonly FactorShape[],
  factors: readonly Vector[],
  lanes: number,
): Vector[] | undefined {
  const { vectors } = field;
  const inverses = shapes.map(({ degree }) => vectors.zeros(lanes * degree));
  for (let lane = 0; lane < lanes; lane++) {
    const own = shapes.map(({ degree }, i) =>
      vectors.slice(factors[i], lane * (degree + 1), (lane + 1) * (degree + 1)),
    );
    const solved = upoly.cofactorInverses(field, own);
    if (!solved) return undefined;
    for (const [i, inverse] of solved.entries()) vectors.copy(inverses[i], lane * shapes[i].degree, inverse);
  }
  return shapes.map(({ degree }, i) => vectors.transpose(inverses[i], lanes, degree));
}
