import { type Field, LimitError, type Scalar, type Vector } from '@poly/zp';
import { echelon, inverseMatrix, spend } from '@poly/zp/internal';
import { LINEAR_SYSTEM_ENTRIES } from '../thresholds.js';

/** As many independent equations as there are unknowns. */
export interface SquareSystem {
  readonly monomials: readonly string[];
  /** The unknowns, from the right side of each of those equations. */
  solve(right: readonly Scalar[]): Vector;
}

/** Refuses a system that KSHL or ZSHL cannot handle. */
export function requireSmallSystem(size: number, most: number, what: string): void {
  if (size <= most) return;
  throw new LimitError(
    'system',
    `the system of equations would have over ${most} ${what}, too many for KSHL and ZSHL: use another lifting method`,
  );
}

/** Linear equations that come from comparing coefficients. Each is named by its monomial's exponents. */
export class LinearSystem {
  readonly #field: Field;
  readonly #unknowns: number;
  readonly #rows = new Map<string, Vector>();

  constructor(field: Field, unknowns: number) {
    this.#field = field;
    this.#unknowns = unknowns;
  }

  /** Adds to the coefficient of one unknown in one equation. */
  add(monomial: string, unknown: number, value: Scalar): void {
    spend(256);
    const row = this.#rows.get(monomial) ?? this.#field.vectors.zeros(this.#unknowns);
    row[unknown] = this.#field.add(row[unknown], value);
    this.#rows.set(monomial, row);
    requireSmallSystem(this.#rows.size * this.#unknowns, LINEAR_SYSTEM_ENTRIES, 'entries');
  }

  /** Picks independent equations and inverts their matrix. It gives `undefined` if there are too few. */
  invert(): SquareSystem | undefined {
    const [field, size] = [this.#field, this.#unknowns];
    const { vectors } = field;
    if (size === 0) return { monomials: [], solve: () => vectors.zeros(0) };
    const [monomials, rows] = [[...this.#rows.keys()], [...this.#rows.values()]];
    const stack = (chosen: readonly Vector[]): Vector => {
      const matrix = vectors.zeros(chosen.length * size);
      for (const [i, row] of chosen.entries()) vectors.copy(matrix, i * size, row);
      return matrix;
    };
    const { pivots } = echelon(field, vectors.transpose(stack(rows), rows.length, size), size, rows.length);
    if (pivots.length < size) return undefined;
    const inverse = inverseMatrix(field, stack(pivots.map((i) => rows[i])), size) as Vector;
    return {
      monomials: pivots.map((i) => monomials[i]),
      solve: (right) => vectors.matmul(inverse, vectors.from(right), size, size, 1),
    };
  }
}
