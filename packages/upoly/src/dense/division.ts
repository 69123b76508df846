/** Division with remainder, by Newton's iteration when it is long (von zur Gathen and Gerhard, chapter 9). */
import { DivisionByZeroError, type Field, type Scalar, type Vector } from '@poly/zp';
import { CROSSOVERS, LONGER_SHARE } from '../thresholds.js';
import { monomial, mul, reverse, truncate } from './arithmetic.js';

/**
 * 1/f mod x^length, trimmed.
 *
 * @throws {@link DivisionByZeroError} if the constant term of f is zero.
 */
export function inverseSeries<E extends Scalar>(field: Field<E>, f: Vector<E>, length: number): Vector<E> {
  const { vectors } = field;
  if (f.length === 0) throw new DivisionByZeroError();
  if (length <= 1) return truncate(field, monomial(field, field.inv(f[0]), 0), length);
  const known = (length + 1) >> 1;
  const inverse = inverseSeries(field, f, known);
  const error = vectors.slice(mul(field, truncate(field, f, length), inverse), known, length);
  const correction = truncate(field, mul(field, vectors.trim(error), inverse), length - known);
  const result = vectors.slice(inverse, 0, length);
  vectors.axpy(result, known, field.neg(field.one), correction);
  return vectors.trim(result);
}

/** The quotient of x^(deg b + length - 1) by b. It has `length` coefficients. */
export function reciprocal<E extends Scalar>(field: Field<E>, b: Vector<E>, length: number): Vector<E> {
  const top = field.vectors.view(b, Math.max(b.length - length, 0));
  if (length > 0 && length < CROSSOVERS[field.vectors.tier].reciprocal)
    return field.vectors.longDivide(monomial(field, field.one, top.length + length - 2), top)[0];
  const series = inverseSeries(field, reverse(field, b, Math.min(length, b.length)), length);
  return reverse(field, field.vectors.slice(series, 0, length));
}

/** The quotient of a by b, given a {@link reciprocal} of b that is at least as long as the quotient. */
export function quotientByReciprocal<E extends Scalar>(
  field: Field<E>,
  a: Vector<E>,
  b: Vector<E>,
  inverse: Vector<E>,
): Vector<E> {
  const { vectors } = field;
  const length = a.length - b.length + 1;
  const top = length === inverse.length ? inverse : vectors.view(inverse, inverse.length - length);
  return vectors.slice(mul(field, vectors.view(a, b.length - 1), top), length - 1);
}

/** Long division costs the product of the lengths of the quotient and the divisor, and Newton's a weighted sum. */
function isLong({ vectors }: Field, a: Vector, b: Vector): boolean {
  if (b.length === 0) throw new DivisionByZeroError();
  const length = a.length - b.length + 1;
  const weighted = Math.min(length, b.length) + LONGER_SHARE * Math.abs(length - b.length);
  return length > 0 && length * b.length >= CROSSOVERS[vectors.tier].newton * weighted;
}

/** The quotient alone, which costs less than {@link divRem}. */
export function quotient<E extends Scalar>(field: Field<E>, a: Vector<E>, b: Vector<E>): Vector<E> {
  const { vectors } = field;
  const length = a.length - b.length + 1;
  if (length > 2 * b.length || length < 1) return divRem(field, a, b)[0];
  // The quotient depends on only as many coefficients of b as it has itself.
  const ignored = b.length - length;
  if (ignored > b.length / 4) return quotient(field, vectors.view(a, ignored), vectors.view(b, ignored));
  return isLong(field as Field, a, b)
    ? quotientByReciprocal(field, a, b, reciprocal(field, b, length))
    : vectors.longDivide(a, b)[0];
}

/** @throws {@link DivisionByZeroError} if b is zero. */
export function divRem<E extends Scalar>(
  field: Field<E>,
  a: Vector<E>,
  b: Vector<E>,
): [Vector<E>, Vector<E>] {
  if (!isLong(field as Field, a, b)) return field.vectors.longDivide(a, b);
  const { vectors } = field;
  const [q, rest] = [vectors.zeros(a.length - b.length + 1), vectors.slice(a)];
  // A long quotient comes in blocks, which share one reciprocal.
  const block = Math.ceil(q.length / Math.ceil(q.length / b.length));
  const inverse = reciprocal(field, b, block);
  for (let end = q.length; end > 0; end -= block) {
    const from = Math.max(end - block, 0);
    const top = vectors.view(rest, from, end + b.length - 1);
    const part = vectors.trim(quotientByReciprocal(field, top, b, inverse));
    vectors.copy(q, from, part);
    vectors.axpy(rest, from, field.neg(field.one), mul(field, part, b));
  }
  return [q, vectors.trim(rest)];
}

export function rem<E extends Scalar>(field: Field<E>, a: Vector<E>, b: Vector<E>): Vector<E> {
  return a.length < b.length ? a : divRem(field, a, b)[1];
}
