/** Parts the options that go to a worker from those that stay with the caller. */
import { InvalidArgumentError } from '@poly/zp';
import { controlled, describe } from '@poly/zp/internal';
import type { CallName, CallOptions } from './calls.js';
import type { RemoteWorkers } from './crew.js';
import { EVENTS, type EventName } from './messages.js';
import { MOST_WORKERS } from './thresholds.js';

/** What every asynchronous call takes besides the options of its synchronous form. */
export interface WorkerOptions<Workers = number> {
  /** Stops the work at once. The call then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  /** How many threads share a large factorization. By default it is 1. The answer does not depend on it. */
  readonly workers?: Workers;
}

export type AnyOptions = Omit<CallOptions, 'method'> & WorkerOptions<number | RemoteWorkers>;

export interface Settings {
  readonly signal: AbortSignal | undefined;
  readonly workers: number | RemoteWorkers;
  readonly listeners: Partial<Record<EventName, (value: unknown) => void>>;
  /** Those of the synchronous call, without its callbacks. */
  readonly options: CallOptions;
}

export function readOptions(name: CallName, given: AnyOptions): Settings {
  expect(
    typeof given === 'object' && given !== null && !Array.isArray(given),
    'the options',
    'an object',
    given,
  );
  const { signal, workers = 1, onProgress, onStep, onNotice, ...options } = given;
  const listeners = { onProgress, onStep, onNotice } as Settings['listeners'];
  for (const event of EVENTS) {
    expect(
      listeners[event] === undefined || typeof listeners[event] === 'function',
      event,
      'a function',
      listeners[event],
    );
  }
  expect(
    signal === undefined || typeof signal?.throwIfAborted === 'function',
    'signal',
    'an AbortSignal',
    signal,
  );
  if (typeof workers === 'object' && typeof workers?.hire === 'function') {
    if (name !== 'factorBlackBox' && name !== 'factorDeterminant') {
      throw new InvalidArgumentError(
        `a cluster serves only factorBlackBox and factorDeterminant, not ${name}`,
      );
    }
  } else {
    const counts =
      typeof workers === 'number' && Number.isInteger(workers) && workers >= 1 && workers <= MOST_WORKERS;
    expect(counts, 'workers', `an integer from 1 to ${MOST_WORKERS}`, workers);
  }
  // This validates the time limit and the size limits.
  controlled(options, () => undefined);
  return { signal, workers, listeners, options };
}

function expect(holds: boolean, what: string, expected: string, found: unknown): void {
  if (!holds) throw new InvalidArgumentError(`${what} must be ${expected}, got ${describe(found)}`);
}
