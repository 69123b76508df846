/** From a modulus, a generator and a minimal polynomial to a coefficient domain. */
import { Field, primeField } from '@poly/zp';
import { Z } from '@poly/zp/internal';
import { formatDense } from './coefficient.js';
import type { RingOptions } from './options.js';
import { evaluateConstant } from './text/expand.js';
import { readOne } from './text/statements.js';
import type { Domain } from './value.js';

export function domainOf(options: RingOptions, _taken: readonly string[] = []): Domain {
  const { modulus } = options;
  if (modulus === undefined) return { ring: Z, rational: Boolean(options.rational), generator: undefined };
  if (modulus instanceof Field)
    return { ring: modulus, rational: false, generator: modulus.degree > 1 ? 'a' : undefined };
  const p =
    typeof modulus === 'string'
      ? evaluateConstant(readOne(modulus, 0n), 0).sparse.leadingCoefficient
      : modulus;
  return { ring: primeField(p), rational: false, generator: undefined };
}

/** Such as `Q`, `GF(7)` or `GF(2^2) with a^2 + a + 1 = 0`. */
export function describeDomain({ ring, rational, generator }: Domain): string {
  if (!(ring instanceof Field) || generator === undefined) return rational ? 'Q' : `${ring}`;
  return `${ring} with ${formatDense(ring.minimalPolynomial, generator)} = 0`;
}
