/** Errors between threads. A structured clone would lose their classes and their fields. */
import { BlackBoxError, UndeterminedError } from '@poly/blackbox';
import { ParseError } from '@poly/mpoly';
import {
  DivisionByZeroError,
  FieldMismatchError,
  InexactDivisionError,
  InvalidArgumentError,
  InvalidModulusError,
  LimitError,
  PolyError,
  RetriesExhaustedError,
  SingularSystemError,
  TimeoutError,
} from '@poly/zp';
import { WorkerError } from './errors.js';

export interface ErrorData {
  readonly message: string;
  /** The name, the stack, and such fields as `code`. */
  readonly fields: { readonly name: string; readonly [field: string]: unknown };
}

/** By the `name` of their instances, which outlives a minifier. */
export const ERROR_CLASSES: Readonly<Record<string, { readonly prototype: Error }>> = {
  BlackBoxError,
  DivisionByZeroError,
  FieldMismatchError,
  InexactDivisionError,
  InvalidArgumentError,
  InvalidModulusError,
  LimitError,
  ParseError,
  PolyError,
  RangeError,
  RetriesExhaustedError,
  SingularSystemError,
  TimeoutError,
  TypeError,
  UndeterminedError,
  WorkerError,
};

export function errorToData(thrown: unknown): ErrorData {
  const error = thrown instanceof Error ? thrown : new Error(String(thrown));
  if (error instanceof RangeError && /allocat|out of memory/i.test(error.message)) {
    return errorToData(
      new WorkerError('WORKER_OUT_OF_MEMORY', `a worker thread ran out of memory: ${error.message}`),
    );
  }
  return { message: error.message, fields: { ...error, name: error.name, stack: error.stack } };
}

export function errorFromData({ message, fields }: ErrorData): Error {
  const { prototype } = ERROR_CLASSES[fields.name] ?? ('code' in fields ? PolyError : Error);
  return Object.assign(Object.setPrototypeOf(new Error(message), prototype), fields);
}
