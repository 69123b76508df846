import type { Random } from './random.js';

/** Whether a number below 2^31 is prime. */
export function isPrime(n: number | bigint): boolean {
  const value = Number(n);
  for (let d = 2; d * d <= value; d++) if (value % d === 0) return false;
  return value >= 2;
}

/** A random prime of 31 bits for modular algorithms. 2^16 divides p - 1, so it has its own transforms. */
export function workingPrime(random: Random): number {
  for (;;) {
    const candidate = (2 ** 14 + random.below(2 ** 14)) * 2 ** 16 + 1;
    if (isPrime(candidate)) return candidate;
  }
}
