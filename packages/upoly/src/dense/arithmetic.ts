/**
 * Ring operations on polynomials over a field. A polynomial is a vector of coefficients, constant term
 * first, with no trailing zero. No function changes an argument, and any may return one.
 */
import type { Field, Scalar, Vector } from '@poly/zp';
import { int32s } from '@poly/zp/internal';
import { ROOTS_ONE_BY_ONE, SCALAR_LOOP } from '../thresholds.js';

/** The polynomial c·x^degree. */
export function monomial<E extends Scalar>(field: Field<E>, c: E, degree: number): Vector<E> {
  if (c === field.zero) return field.vectors.zeros(0);
  const result = field.vectors.zeros(degree + 1);
  result[degree] = c;
  return result;
}

export function one<E extends Scalar>(field: Field<E>): Vector<E> {
  return monomial(field, field.one, 0);
}

/** Orders polynomials by degree, and then by their coefficients from the top. */
export function compare(a: Vector, b: Vector): number {
  if (a.length !== b.length) return a.length - b.length;
  for (let i = a.length - 1; i >= 0; i--) if (a[i] !== b[i]) return a[i] < b[i] ? -1 : 1;
  return 0;
}

export function equal(a: Vector, b: Vector): boolean {
  return compare(a, b) === 0;
}

/** a + c·x^shift·b. */
export function addScaled<E extends Scalar>(
  field: Field<E>,
  a: Vector<E>,
  c: E,
  b: Vector<E>,
  shift = 0,
): Vector<E> {
  if (b.length === 0) return a;
  const sum = field.vectors.slice(a, 0, Math.max(a.length, b.length + shift));
  field.vectors.axpy(sum, shift, c, b);
  return field.vectors.trim(sum);
}

export function add<E extends Scalar>(field: Field<E>, a: Vector<E>, b: Vector<E>): Vector<E> {
  return addScaled(field, a, field.one, b);
}

export function sub<E extends Scalar>(field: Field<E>, a: Vector<E>, b: Vector<E>): Vector<E> {
  return addScaled(field, a, field.neg(field.one), b);
}

export function scale<E extends Scalar>(field: Field<E>, f: Vector<E>, c: E): Vector<E> {
  if (c === field.one) return f;
  return c === field.zero ? field.vectors.zeros(0) : field.vectors.scale(f, c);
}

export function mul<E extends Scalar>(field: Field<E>, a: Vector<E>, b: Vector<E>): Vector<E> {
  return field.vectors.convolve(a, b);
}

/** Combines at least one item along a balanced tree, so that operands have like sizes. */
export function foldBalanced<T>(items: readonly T[], combine: (a: T, b: T) => T): T {
  const fold = (from: number, to: number): T => {
    const middle = (from + to) >> 1;
    return to - from === 1 ? items[from] : combine(fold(from, middle), fold(middle, to));
  };
  return fold(0, items.length);
}

export function product<E extends Scalar>(field: Field<E>, factors: readonly Vector<E>[]): Vector<E> {
  return factors.length === 0 ? one(field) : foldBalanced(factors, (a, b) => mul(field, a, b));
}

/** Square and multiply, for an exponent of at least 1. */
export function binaryPower<T>(base: T, exponent: number | bigint, times: (a: T, b: T) => T): T {
  const bits = exponent.toString(2);
  let power = base;
  for (let i = 1; i < bits.length; i++) {
    power = times(power, power);
    if (bits[i] === '1') power = times(power, base);
  }
  return power;
}

export function pow<E extends Scalar>(field: Field<E>, f: Vector<E>, exponent: number): Vector<E> {
  return exponent === 0 ? one(field) : binaryPower(f, exponent, (a, b) => mul(field, a, b));
}

/** f divided by its leading coefficient. Zero stays zero. */
export function monic<E extends Scalar>(field: Field<E>, f: Vector<E>): Vector<E> {
  if (f.length === 0 || f[f.length - 1] === field.one) return f;
  return field.vectors.scale(f, field.inv(f[f.length - 1]));
}

/** f mod x^length. */
export function truncate<E extends Scalar>(field: Field<E>, f: Vector<E>, length: number): Vector<E> {
  let end = Math.min(length, f.length);
  while (end > 0 && f[end - 1] === field.zero) end--;
  return end === f.length ? f : field.vectors.slice(f, 0, end);
}

/** The top `count` coefficients of f, highest first and padded with zeros. The result is not trimmed. */
export function reverse<E extends Scalar>(
  field: Field<E>,
  f: Vector<E>,
  count: number = f.length,
): Vector<E> {
  const indices = int32s(count);
  for (let i = 0; i < count; i++) indices[i] = f.length - 1 - i;
  return field.vectors.gather(f, indices);
}

/** Up to this length, loops on scalars beat operations on vectors. */
export function scalarLoop({ vectors }: Field): number {
  return vectors.tier === 'word' || vectors.tier === 'digit' ? SCALAR_LOOP.costly : SCALAR_LOOP.usual;
}

export function derivative<E extends Scalar>(field: Field<E>, f: Vector<E>): Vector<E> {
  const { vectors } = field;
  if (f.length <= 1) return vectors.zeros(0);
  const exponents = f.length > SCALAR_LOOP.usual ? new Float64Array(f.length - 1) : [];
  for (let i = 1; i < f.length; i++) exponents[i - 1] = i;
  return vectors.trim(vectors.mul(vectors.view(f, 1), vectors.fromIntegers(exponents)));
}

export function evaluate<E extends Scalar>(field: Field<E>, f: Vector<E>, x: E): E {
  const { vectors } = field;
  if (f.length > 4 * scalarLoop(field as Field) && vectors.tier !== 'plain')
    return vectors.dot(f, vectors.powers(x, f.length));
  let value = field.zero;
  for (let i = f.length - 1; i >= 0; i--) value = field.add(field.mul(value, x), f[i]);
  return value;
}

/** The product of x - r over the roots r. */
export function fromRoots<E extends Scalar>(field: Field<E>, roots: Vector<E>): Vector<E> {
  const { vectors } = field;
  if (roots.length <= ROOTS_ONE_BY_ONE) return vectors.fromRoots(roots);
  const middle = roots.length >> 1;
  return mul(
    field,
    fromRoots(field, vectors.view(roots, 0, middle)),
    fromRoots(field, vectors.view(roots, middle)),
  );
}
