/** The built-in black boxes. */
import { type Operand, type ParseOptions, type Polynomial, parseMatrix } from '@poly/mpoly';
import { denominatorOf, fromSparse, toSparse, unify } from '@poly/mpoly/internal';
import { InvalidArgumentError } from '@poly/zp';
import { controlled, describe } from '@poly/zp/internal';
import { inSession, type ProbingOptions } from '../session.js';
import { degreeIn } from '../shape.js';
import { Box } from './box.js';
import { type BoxOperand, requireOptions, unifyOperands } from './operands.js';
import { placeProgram, polynomialStep, type Step } from './program.js';

/**
 * The black box of a polynomial, of a function, or of a text. The text becomes a straight-line program.
 *
 * @example
 * blackBox('(x + y + z + 1)^1000 - 1'); // nothing is multiplied out
 */
export function blackBox(source: BoxOperand, options: ParseOptions = {}): Box {
  return combine([source], [], options);
}

/** The product of one or more operands. */
export function productBox(factors: readonly BoxOperand[], options: ParseOptions = {}): Box {
  if (!Array.isArray(factors) || factors.length === 0) {
    throw new InvalidArgumentError(`expected an array of at least one factor, got ${describe(factors)}`);
  }
  return combine(Array.from(factors), [{ op: 'product', count: factors.length }], options);
}

/** The quotient, which is undefined where the divisor is zero. It can be factored only if it is a polynomial. */
export function quotientBox(dividend: BoxOperand, divisor: BoxOperand, options: ParseOptions = {}): Box {
  return combine([dividend, divisor], [{ op: 'quotient' }], options);
}

function combine(operands: readonly BoxOperand[], last: readonly Step[], options: ParseOptions): Box {
  requireOptions(options);
  return controlled(options, () => {
    const { like, programs } = unifyOperands(operands, options);
    return new Box({ like, program: [...programs.flat(), ...last] });
  });
}

/**
 * The determinant of a square matrix, given as an array of rows or as a text that `parseMatrix` reads.
 *
 * @throws {@link InvalidArgumentError} if the matrix is empty, ragged or not square.
 */
export function determinantBox(
  matrix: string | readonly (readonly Operand[])[],
  options: ParseOptions = {},
): Box {
  requireOptions(options);
  return controlled(options, () => {
    const reading = { ...options, onProgress: undefined, timeout: undefined };
    const rows = typeof matrix === 'string' ? parseMatrix(matrix, reading) : matrix;
    requireSquare(rows);
    const entries = unify(
      rows.flatMap((row) => Array.from(row)),
      reading,
    );
    // Equal entries are evaluated once, and show whether the matrix is symmetric.
    const numbers = new Map<string, number>();
    const distinct: Polynomial[] = [];
    const cells = Int32Array.from(entries, (entry) => {
      const key = String(entry);
      if (!numbers.has(key)) numbers.set(key, distinct.push(entry) - 1);
      return numbers.get(key) as number;
    });
    const first = toSparse(entries[0]);
    return new Box({
      like: fromSparse(entries[0], first.constant(first.ring.zero)),
      program: [
        ...distinct.map((entry) => polynomialStep(toSparse(entry), denominatorOf(entry))),
        { op: 'determinant', count: distinct.length, cells },
      ],
    });
  });
}

function requireSquare(rows: readonly (readonly Operand[])[]): void {
  if (!Array.isArray(rows) || rows.length === 0 || !Array.from(rows).every(Array.isArray)) {
    throw new InvalidArgumentError(
      `a matrix must be a text or a non-empty array of rows, got ${describe(rows)}`,
    );
  }
  const columns = rows[0].length;
  const ragged = rows.findIndex(({ length }) => length !== columns);
  if (ragged >= 0) {
    throw new InvalidArgumentError(
      `the rows of a matrix must be equally long, but row 1 has length ${columns} and row ${ragged + 1} has length ${rows[ragged].length}`,
    );
  }
  if (columns !== rows.length) {
    throw new InvalidArgumentError(
      `a determinant needs a square matrix, got one of ${rows.length}×${columns}`,
    );
  }
}

/**
 * The resultant in one variable, as a black box in the others. It probes the operands at once, for their
 * degrees in that variable. It is zero if either is zero.
 */
export function resultantBox(
  a: BoxOperand,
  b: BoxOperand,
  variable: string,
  options: ProbingOptions = {},
): Box {
  return inSession([a, b], options, (session, programs) => {
    const { variables } = session.like;
    const position = variables.indexOf(variable);
    if (position < 0) {
      throw new InvalidArgumentError(
        `${describe(variable)} is not among the variables ${describe(variables)}`,
      );
    }
    const like = session.like.convert({ variables: variables.filter((name) => name !== variable) });
    const degrees = programs.map((program) => degreeIn(session, program, position));
    if (degrees.includes(-1)) return new Box({ like, program: [polynomialStep(toSparse(like))] });
    const last = variables.length - 1;
    const targets = variables.map((_, v) => (v === position ? last : v > position ? v - 1 : v));
    const operands = programs.map((program) => placeProgram(program, targets, variables.length));
    return new Box({
      like,
      program: [{ op: 'resultant', operands, degrees, inputs: [...like.variables.keys()] }],
    });
  });
}
