/** Programs as plain data, which can be stored or sent to another thread. */
import { Polynomial, type PolynomialJson } from '@poly/mpoly';
import { denominatorOf, fromSparse, toSparse } from '@poly/mpoly/internal';
import { InvalidArgumentError } from '@poly/zp';
import { describe, requireWithin, spend } from '@poly/zp/internal';
import { operandCount, type Program, polynomialStep, type Step } from './program.js';

/** A step of a stack machine. It pops its operands, if any, and pushes its result. */
export type StepJson =
  | { readonly op: 'polynomial'; readonly terms: PolynomialJson['terms'] }
  | { readonly op: 'sum' | 'product'; readonly count: number }
  | { readonly op: 'power'; readonly exponent: number }
  | { readonly op: 'quotient' }
  | { readonly op: 'determinant'; readonly count: number; readonly cells: readonly number[] }
  | {
      readonly op: 'resultant';
      readonly operands: readonly (readonly StepJson[])[];
      readonly degrees: readonly number[];
      readonly inputs: readonly number[];
    };

/** What `Box.toJSON` gives and `Box.fromJSON` takes. */
export interface BoxJson extends Omit<PolynomialJson, 'terms'> {
  readonly steps: readonly StepJson[];
}

/** A program with zero in its variables and domain. */
export interface TypedProgram {
  readonly like: Polynomial;
  readonly program: Program;
}

export function toJson({ like, program }: TypedProgram): BoxJson {
  const { terms: _, ...ring } = like.toJSON();
  return { ...ring, steps: stepsToJson(like, program) };
}

function stepsToJson(like: Polynomial, program: Program): StepJson[] {
  return program.map((step): StepJson => {
    switch (step.op) {
      case 'polynomial':
        return { op: step.op, terms: fromSparse(like, step.sparse, step.denominator).toJSON().terms };
      case 'determinant':
        return { ...step, cells: Array.from(step.cells) };
      case 'resultant': {
        const inner = innerRing(like, step.inputs.length);
        const operands = step.operands.map((operand) => stepsToJson(inner, operand));
        return { op: step.op, operands, degrees: [...step.degrees], inputs: [...step.inputs] };
      }
      case 'call':
        throw new InvalidArgumentError('a black box that calls a function has no JSON form');
      default:
        return { ...step };
    }
  });
}

/** The ring of a resultant's operands. Its names never show, and only have to differ from the generator's. */
function innerRing(like: Polynomial, inputs: number): Polynomial {
  const prefix = like.generator?.startsWith('x') ? 'y' : 'x';
  return like.convert({ variables: Array.from({ length: inputs + 1 }, (_, v) => `${prefix}${v}`) });
}

/** @throws {@link InvalidArgumentError} unless the data describe a program. */
export function fromJson(given: unknown): TypedProgram {
  expect(typeof given === 'object' && given !== null, 'an object', given);
  const { steps, ...ring } = given as BoxJson;
  const like = Polynomial.fromJSON({ ...ring, terms: [] });
  return { like, program: stepsFromJson(like, steps, 0) };
}

function stepsFromJson(like: Polynomial, steps: readonly StepJson[], nesting: number): Program {
  expect(Array.isArray(steps), 'an array of steps', steps);
  requireWithin('nesting', nesting, 'the nesting of resultants');
  let depth = 0;
  const program = Array.from(steps, (json) => {
    spend(1000);
    const step = stepFromJson(like, json, nesting);
    expect(operandCount(step) <= depth, 'operands for each step', step.op);
    depth += 1 - operandCount(step);
    return step;
  });
  expect(depth === 1, 'steps that leave one value', depth);
  return program;
}

function stepFromJson(like: Polynomial, json: StepJson, nesting: number): Step {
  switch (json?.op) {
    case 'polynomial': {
      const f = Polynomial.fromJSON({ ...like.toJSON(), terms: json.terms });
      return polynomialStep(toSparse(f), denominatorOf(f));
    }
    case 'sum':
    case 'product':
      return { op: json.op, count: integer(json.count, 1, 'a count') };
    case 'power':
      return { op: json.op, exponent: integer(json.exponent, 0, 'an exponent') };
    case 'quotient':
      return { op: json.op };
    case 'determinant': {
      const count = integer(json.count, 1, 'a count');
      const cells = indices(json.cells, count, 'cells');
      expect(
        cells.length > 0 && Number.isInteger(Math.sqrt(cells.length)),
        'a square number of cells',
        cells.length,
      );
      return { op: json.op, count, cells: Int32Array.from(cells) };
    }
    case 'resultant': {
      const inputs = indices(json.inputs, like.variables.length, 'inputs');
      const degrees = indices(json.degrees, 2 ** 30, 'degrees');
      const isPair = Array.isArray(json.operands) && json.operands.length === 2 && degrees.length === 2;
      expect(isPair, 'two operands and two degrees in a resultant', json.degrees);
      const inner = innerRing(like, inputs.length);
      const operands = Array.from(json.operands, (steps) => stepsFromJson(inner, steps, nesting + 1));
      return { op: json.op, operands, degrees, inputs };
    }
    default:
      throw malformed('a known op in each step', (json as { op?: unknown } | undefined)?.op);
  }
}

function integer(value: number, least: number, what: string): number {
  expect(Number.isSafeInteger(value) && value >= least, `${what} of at least ${least}`, value);
  return value;
}

/** A copy of a list of integers from 0 to `bound - 1`. */
export function indices(list: readonly number[], bound: number, what: string): number[] {
  const copy: number[] | undefined = Array.isArray(list) ? Array.from(list) : undefined;
  if (copy?.every((i) => Number.isInteger(i) && i >= 0 && i < bound)) return copy;
  throw malformed(`${what} that are integers from 0 to ${bound - 1}`, list);
}

export function expect(holds: boolean, expected: string, found: unknown): void {
  if (!holds) throw malformed(expected, found);
}

function malformed(expected: string, found: unknown): InvalidArgumentError {
  return new InvalidArgumentError(`the JSON of a black box must have ${expected}, got ${describe(found)}`);
}
