import { DivisionByZeroError } from '@poly/zp';
import { add, sub } from './add.js';
import { mul } from './multiply.js';
import { powerProduct } from './power.js';
import { leadingCoefficientIn, shiftIn } from './recursive.js';
import type { Sparse } from './sparse.js';

export interface PseudoDivision {
  readonly quotient: Sparse;
  readonly remainder: Sparse;
  /** deg a - deg b + 1, or 0 if that is negative or a is zero. */
  readonly exponent: number;
}

/**
 * Solves l^exponent · a = quotient · b + remainder, where l is the leading coefficient of b in the
 * variable and the remainder has a lower degree in it than b (Knuth, Algorithm 4.6.1R).
 */
export function pseudoDivRem(a: Sparse, b: Sparse, variable: number): PseudoDivision {
  if (b.isZero) throw new DivisionByZeroError();
  const degree = b.degrees[variable];
  const leading = leadingCoefficientIn(b, variable);
  const exponent = a.isZero ? 0 : Math.max(a.degrees[variable] - degree + 1, 0);
  let [quotient, remainder, owed] = [a.constant(a.ring.zero), a, exponent];
  for (; !remainder.isZero && remainder.degrees[variable] >= degree; owed--) {
    const term = shiftIn(
      leadingCoefficientIn(remainder, variable),
      variable,
      remainder.degrees[variable] - degree,
    );
    quotient = add(mul(leading, quotient), term);
    remainder = sub(mul(leading, remainder), mul(term, b));
  }
  const settle = (f: Sparse): Sparse =>
    powerProduct([
      [f, 1],
      [leading, owed],
    ]);
  return { quotient: settle(quotient), remainder: settle(remainder), exponent };
}
