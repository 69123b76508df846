import { InvalidArgumentError } from '@poly/zp';
import { describe } from '@poly/zp/internal';

/** Throws unless an option is absent or one of `choices`. */
export function requireChoice(value: unknown, choices: readonly string[], what: string): void {
  if (value === undefined || choices.includes(value as string)) return;
  throw new InvalidArgumentError(`${what} must be one of ${choices.join(', ')}, got ${describe(value)}`);
}
