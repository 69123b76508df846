/** Small inputs start no thread. */
import { Box, blackBox, determinantBox } from '@poly/blackbox';
import { ParseError, type ParseOptions, Polynomial } from '@poly/mpoly';
import { heightBits, toSparse } from '@poly/mpoly/internal';
import { Field, InvalidArgumentError, type Limits } from '@poly/zp';
import { bitLength } from '@poly/zp/internal';
import { type CallName, type Outcome, runCall } from './calls.js';
import type { Settings } from './options.js';
import { SMALL_CHARACTERS, SMALL_LIMITS, SMALL_MILLISECONDS } from './thresholds.js';

const READERS: Partial<Record<CallName, (operand: string, options: ParseOptions) => Box>> = {
  factorBlackBox: blackBox,
  factorDeterminant: determinantBox,
  gcdBlackBox: blackBox,
};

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
    const read = READERS[name];
    if (read) {
      // The checks of a black box take the limit on coefficients for a bound on them. So it may guard only the reading.
      if (
        !operands.every((operand) =>
          isReadable(() => read(operand as string, { ...budgeted, onNotice: undefined })),
        )
      )
        return undefined;
      limits.coefficientBits = options.limits?.coefficientBits;
    }
    return runCall(name, { operands, options: budgeted });
  } catch (error) {
    // Any other error may be due to the budget.
    if (error instanceof ParseError || error instanceof InvalidArgumentError) throw error;
    heard.length = 0;
    return undefined;
  } finally {
    for (const tell of heard) tell();
  }
}

/** If it is not, the worker will find the reason. */
function isReadable(read: () => Box): boolean {
  try {
    read();
    return true;
  } catch {
    return false;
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
