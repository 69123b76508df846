/** From an error to a message and an exit status. */
import { LimitError, PolyError, RetriesExhaustedError, TimeoutError } from '@poly/factor';

/** The arguments or the input are at fault. */
export class UsageError extends Error {}

/** By their codes, since their packages are loaded only on demand. The input is not at fault. */
const WORKER_STATUSES: Readonly<Record<string, number>> = {
  WORKER_OUT_OF_MEMORY: 3,
  WORKER_CRASHED: 1,
  REDIS_UNREACHABLE: 1,
  BATCH_FAILED: 1,
};

export function explain(error: unknown): { message: string; status: number } {
  const message = error instanceof Error ? error.message : String(error);
  if (error instanceof LimitError) return { message: `${message} (see --limit)`, status: 3 };
  if (error instanceof TimeoutError || error instanceof RetriesExhaustedError) return { message, status: 3 };
  if (error instanceof PolyError) return { message, status: WORKER_STATUSES[error.code] ?? 2 };
  if (error instanceof UsageError) return { message, status: 2 };
  if (error instanceof RangeError && /allocat|too big|Invalid \w+ length/i.test(message)) {
    return { message: `out of memory: ${message}`, status: 3 };
  }
  return { message, status: 1 };
}
