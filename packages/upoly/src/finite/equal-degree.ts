/** Equal-degree factoring (Cantor and Zassenhaus 1981), with the traces of von zur Gathen and Shoup (1992). */
import {
  type Field,
  type Random,
  RetriesExhaustedError,
  rootOfUnity,
  type Scalar,
  type Vector,
} from '@poly/zp';
import { bitLength } from '@poly/zp/internal';
import { add, addScaled, binaryPower, one } from '../dense/arithmetic.js';
import { composer } from '../dense/composition.js';
import { quotient, rem } from '../dense/division.js';
import { gcd } from '../dense/gcd.js';
import { Modulus } from '../dense/modulus.js';
import { ROOT_SCAN, SPLIT_WAYS } from '../thresholds.js';

/** Each attempt splits with probability at least 4/9. */
const ATTEMPTS = 200;

/**
 * The factors of a monic f that is a product of distinct irreducibles of one degree.
 *
 * @param xq - x^q modulo a multiple of f. It is not read for degree 1.
 */
export function equalDegree<E extends Scalar>(
  field: Field<E>,
  f: Vector<E>,
  degree: number,
  xq: Vector<E>,
  random: Random,
): Vector<E>[] {
  if (f.length - 1 <= degree) return f.length > 1 ? [f] : [];
  if (degree === 1 && field.degree === 1 && field.order <= ROOT_SCAN) return linearFactorsByTrial(field, f);
  const modulus = new Modulus(field, f);
  const reduced = degree === 1 ? xq : rem(field, xq, f);
  const parts = splitAtRandom(
    modulus,
    () => {
      // A random linear polynomial is independent at any two roots, and its powers are cheaper.
      const element = field.vectors.zeros(degree === 1 ? 2 : modulus.degree);
      for (let i = 0; i < element.length; i++) element[i] = field.random(random);
      return trace(modulus, field.vectors.trim(element), reduced, degree);
    },
    degree,
  );
  return parts.flatMap((part) => equalDegree(field, part, degree, reduced, random));
}

function linearFactorsByTrial<E extends Scalar>(field: Field<E>, f: Vector<E>): Vector<E>[] {
  const { vectors } = field;
  const points = vectors.zeros(Number(field.order));
  for (let i = 0; i < points.length; i++) points[i] = i as E;
  const values = vectors.horner(f, points);
  const factors: Vector<E>[] = [];
  for (let i = 0; i < values.length; i++)
    if (values[i] === 0) factors.push(vectors.from([field.neg(points[i]), field.one]));
  return factors;
}

/**
 * Splits a reducible modulus in two or more.
 *
 * @param draw - Gives a polynomial that is a random constant modulo each irreducible factor, independently for any two.
 * @param degree - No factor has a lower one.
 */
export function splitAtRandom<E extends Scalar>(
  modulus: Modulus<E>,
  draw: () => Vector<E>,
  degree = 1,
): Vector<E>[] {
  const { field, polynomial } = modulus;
  const values = classValues(field);
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const classes = classOf(modulus, draw(), values.length + 1);
    const parts: Vector<E>[] = [];
    let rest = polynomial;
    for (let i = 0; i < values.length && rest.length > 2 * degree; i++) {
      const part = gcd(field, rest, addScaled(field, classes, field.neg(values[i]), one(field)));
      if (part.length === rest.length) break;
      if (part.length === 1) continue;
      parts.push(part);
      rest = quotient(field, rest, part);
    }
    if (parts.length > 0) return [...parts, rest];
  }
  throw new RetriesExhaustedError(`no split of a reducible polynomial in ${ATTEMPTS} attempts`);
}

/** Sorts the constants into `count` classes of about one size: by a power, or in characteristic 2 by the trace. */
function classOf<E extends Scalar>(modulus: Modulus<E>, a: Vector<E>, count: number): Vector<E> {
  const { field } = modulus;
  if (field.characteristic !== 2n) return modulus.pow(a, (field.order - 1n) / BigInt(count));
  let sum = a;
  for (let i = 1; i < field.degree; i++) sum = add(field, modulus.mul(sum, sum), a);
  return sum;
}

const knownValues = /* @__PURE__ */ new WeakMap<object, Vector>();

/** The values that {@link classOf} takes, but for one. The longer the power, the more GCDs it is worth. */
function classValues<E extends Scalar>(field: Field<E>): Vector<E> {
  if (!knownValues.has(field)) {
    const { order, characteristic, vectors } = field;
    let count =
      characteristic === 2n
        ? 2
        : Math.min(Math.ceil(bitLength(order) / SPLIT_WAYS.bitsEach), SPLIT_WAYS.most);
    while (count > 2 && (order - 1n) % BigInt(count) !== 0n) count--;
    knownValues.set(
      field,
      count > 2 ? vectors.powers(rootOfUnity(field, count) as E, count - 1) : one(field),
    );
  }
  return knownValues.get(field) as Vector<E>;
}

/** a + a^q + … + a^(q^(count - 1)), by doubling the number of terms. */
function trace<E extends Scalar>(modulus: Modulus<E>, a: Vector<E>, xq: Vector<E>, count: number): Vector<E> {
  return binaryPower({ sum: a, shift: xq, terms: 1 }, count, (left, right) => {
    const apply = composer(modulus, right.shift, 2);
    const terms = left.terms + right.terms;
    const sum = add(modulus.field, right.sum, apply(left.sum));
    return { sum, shift: terms < count ? apply(left.shift) : xq, terms };
  }).sum;
}
