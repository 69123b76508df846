import { Chance } from '@poly/hensel/internal';
import type { ParseOptions, Polynomial } from '@poly/mpoly';
import { fromSparse, normalize, toSparse, unify } from '@poly/mpoly/internal';
import type { ControlOptions } from '@poly/zp';
import { controlled } from '@poly/zp/internal';
import * as automatic from './automatic.js';
import { inOwnOrder } from './own-order.js';

/** The options of `parse` apply to operands that are text. */
export interface GcdOptions extends ControlOptions, ParseOptions {
  /** Seeds the random choices. It may change the running time, never the answer. */
  readonly seed?: number;
}

/**
 * The greatest common divisor, proved by division. Over Z it includes the integer content and has a positive
 * leading coefficient. Over Q it is also primitive over Z, and over a finite field it is monic.
 *
 * @example
 * String(gcd('6x^2 - 6y^2', '4x + 4y')); // '2*x + 2*y'
 */
export function gcd(a: Polynomial | string, b: Polynomial | string, options: GcdOptions = {}): Polynomial {
  return controlled(options, () => {
    const [left, right] = unify([a, b], options);
    const divisor = automatic.gcd(toSparse(left), toSparse(right), new Chance(options.seed));
    return inOwnOrder(fromSparse(left, left.domain === 'Q' ? normalize(divisor) : divisor));
  });
}
