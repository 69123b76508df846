/** From an error to a message and an exit status. */
import { LimitError, PolyError, RetriesExhaustedError, TimeoutError } from '@poly/factor';

/** The arguments or the input are at fault. */
export class UsageError extends Error {}

export function explain(error: unknown): { message: string; status: number } {
  const message = error instanceof Error ? error.message : String(error);
  if (error instanceof LimitError) return { message: `${message} (see --limit)`, status: 3 };
  if (error instanceof TimeoutError || error instanceof RetriesExhaustedError) return { message, status: 3 };
  if (error instanceof PolyError || error instanceof UsageError) return { message, status: 2 };
  if (error instanceof RangeError && /allocat|too big|Invalid \w+ length/i.test(message)) {
    return { message: `out of memory: ${message}`, status: 3 };
  }
  return { message, status: 1 };
}
