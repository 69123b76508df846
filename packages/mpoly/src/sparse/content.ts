/** Constant factors, and the passage between Z and a prime field. */
import { Field, InexactDivisionError, type Scalar } from '@poly/zp';
import { type Integer, integerGcd, residuesOf, spend, toInteger, Z } from '@poly/zp/internal';
import { mapCoefficients, neg, scale, shift } from './add.js';
import type { Sparse } from './sparse.js';

/** One GCD of large integers can cost more than a product of the polynomials, and several steps ask for the same. */
const knownGcds = new WeakMap<object, Integer>();

/**
 * The constant that {@link normalize} takes out: over a field the leading coefficient, and over Z the
 * GCD of the coefficients with the sign of the leading one. It is zero for zero.
 */
export function content(f: Sparse): Scalar {
  if (f.ring instanceof Field) return f.leadingCoefficient;
  const { coefficients, leadingCoefficient } = f;
  let divisor = knownGcds.get(coefficients) ?? 0;
  if (divisor === 0) {
    for (let i = 0; i < f.length && divisor !== 1; i++) {
      spend(64);
      divisor = integerGcd(coefficients[i], divisor);
    }
    if (typeof leadingCoefficient === 'bigint') knownGcds.set(coefficients, divisor);
  }
  return leadingCoefficient < 0 ? Z.neg(divisor) : divisor;
}

/** The associate that is monic over a field, and primitive with a positive leading coefficient over Z. */
export function normalize(f: Sparse): Sparse {
  return f.isZero ? f : divScalar(f, content(f));
}

/** The normal form of f without its monomial content. */
export function strip(f: Sparse): Sparse {
  return normalize(withoutMonomial(f));
}

/** The same up to the sign over Z, which would cost a copy of every bigint. `constant` is the content of f. */
export function withoutContents(f: Sparse, constant: Scalar = content(f)): Sparse {
  return divScalar(withoutMonomial(f), constant < 0 ? Z.neg(constant) : constant);
}

function withoutMonomial(f: Sparse): Sparse {
  return shift(
    f,
    f.lowDegrees.map((exponent) => -exponent),
  );
}

/** Whether a non-zero integer divides every coefficient of a polynomial over Z. */
export function dividesCoefficients({ coefficients, length }: Sparse, divisor: Integer): boolean {
  for (let i = 0; i < length && divisor !== 1 && divisor !== -1; i++) {
    spend(64);
    if (Z.tryDiv(coefficients[i], divisor) === undefined) return false;
  }
  return true;
}

/** Divides by a constant that divides every coefficient. */
export function divScalar(f: Sparse, divisor: Scalar): Sparse {
  const { ring } = f;
  if (divisor === ring.one) return f;
  if (ring instanceof Field) return scale(f, ring.inv(divisor));
  if (divisor === -1) return neg(f);
  if (f.coefficients instanceof Float64Array && typeof divisor === 'number') {
    return f.withCoefficients(divDoubles(f.coefficients, divisor));
  }
  return mapCoefficients(f, (c) => {
    const quotient = ring.tryDiv(c, divisor);
    if (quotient === undefined) throw new InexactDivisionError();
    return quotient;
  });
}

function divDoubles(values: Float64Array, divisor: number): Float64Array {
  const quotients = new Float64Array(values.length);
  spend(4 * values.length);
  for (let i = 0; i < values.length; i++) {
    quotients[i] = Math.trunc(values[i] / divisor);
    if (quotients[i] * divisor !== values[i]) throw new InexactDivisionError();
  }
  return quotients;
}

/** The image in `field` of a polynomial over Z. One that is already over `field` stays as it is. */
export function reduce(f: Sparse, field: Field): Sparse {
  return f.ring === Z ? f.withCoefficients(residuesOf(f.coefficients, field), field) : f;
}

/** The polynomial over Z with the smallest coefficients that agrees with f, over Z or a prime field, modulo `modulus`. */
export function symmetricLift(f: Sparse, modulus: bigint = f.ring.characteristic): Sparse {
  const half = modulus >> 1n;
  const lift = (c: Scalar): Integer => {
    const residue = ((BigInt(c) % modulus) + modulus) % modulus;
    return toInteger(residue > half ? residue - modulus : residue);
  };
  return mapCoefficients(f, lift, Z);
}
