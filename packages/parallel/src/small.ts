/** Small inputs start no thread. */
import { Box } from '@poly/blackbox';
import { Polynomial } from '@poly/mpoly';
import { heightBits, toSparse } from '@poly/mpoly/internal';
import { Field, LimitError, type Limits, TimeoutError } from '@poly/zp';
import { bitLength } from '@poly/zp/internal';
import { type CallName, type Outcome, runCall } from './calls.js';
import type { Settings } from './options.js';
import { SMALL_CHARACTERS, SMALL_LIMITS, SMALL_MILLISECONDS } from './thresholds.js';

/**
 * A short input can still be hard, so the call runs on the caller's thread under a small budget of time and
 * size. If it passes that, the result is `undefined`, and the listeners have heard nothing.
 */
export function tryAtOnce<N extends CallName>(
  name: N,
  operands: readonly unknown[],
  { options, listeners }: Settings,
): Outcome<N> | undefined {
  if (sizeOf([operands, options.modulus, options.minimalPolynomial]) > SMALL_CHARACTERS) return undefined;
  const limits: { -readonly [Name in keyof Limits]?: number } = { ...options.limits };
  for (const [limit, most] of Object.entries(SMALL_LIMITS) as [keyof Limits, number][]) {
    limits[limit] = Math.min(limits[limit] ?? most, most);
  }
  const heard: (() => void)[] = [];
  const budgeted = {
    ...options,
    limits,
    timeout: Math.min(options.timeout ?? SMALL_MILLISECONDS, SMALL_MILLISECONDS),
    onStep: listeners.onStep && ((step: unknown) => heard.push(() => listeners.onStep?.(step))),
    onNotice: listeners.onNotice && ((notice: unknown) => heard.push(() => listeners.onNotice?.(notice))),
  };
  try {
    return runCall(name, { operands, options: budgeted });
  } catch (error) {
    if (!(error instanceof TimeoutError || error instanceof LimitError)) throw error;
    heard.length = 0;
    return undefined;
  } finally {
    for (const tell of heard) tell();
  }
}

/** About the length of a value as text. */
function sizeOf(value: unknown): number {
  if (typeof value === 'string') return value.length;
  if (typeof value === 'bigint') return bitLength(value);
  if (Array.isArray(value)) return value.reduce((sum: number, part) => sum + sizeOf(part), 0);
  if (value instanceof Field) return sizeOf(value.order);
  if (value instanceof Box) return JSON.stringify(value).length / 4;
  if (!(value instanceof Polynomial)) return 1;
  const least = value.termCount * (value.variables.length + 1) + sizeOf(value.domain);
  const finite = value.domain instanceof Field;
  return finite || least > SMALL_CHARACTERS
    ? least
    : least + (value.termCount * heightBits(toSparse(value))) / 3;
}
