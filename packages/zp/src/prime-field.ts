import { InvalidModulusError } from './errors.js';
import type { Field } from './field.js';
import { isPrime, workingPrime } from './primes.js';
import type { Random } from './random.js';
import { SmallPrimeField } from './small-prime-field.js';

/** The integers modulo a prime. */
export function primeField(p: number | bigint): Field {
  if (p >= 2 ** 31 || !isPrime(p)) throw new InvalidModulusError(`expected a prime below 2^31, got ${p}`);
  return new SmallPrimeField(Number(p));
}

/** The field of a random 31-bit prime, for modular algorithms. */
export function workingField(random: Random): Field<number> {
  return new SmallPrimeField(workingPrime(random));
}
