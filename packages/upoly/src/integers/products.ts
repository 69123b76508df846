/**
 * Products and exact quotients in Z[x], at a cost that is nearly linear in the degree times the bits: modulo many
 * primes, or packed into one long integer if the coefficients are large. Short operands take the schoolbook method.
 */
import { DivisionByZeroError, type Field, type Vector } from '@poly/zp';
import {
  abs,
  bitLength,
  type Integer,
  largestInteger,
  mulPackedWords,
  overPrimes,
  Remainders,
  residuesOf,
  spend,
  toInteger,
  upToBound,
  Z,
} from '@poly/zp/internal';
import { divRem, rem } from '../dense/division.js';
import {
  addRow,
  commonDivisor,
  content,
  divRemIntegers,
  type Integers,
  reduce,
  toIntegers,
} from './arithmetic.js';
import {
  bigProductCost,
  denseProductCost,
  packedProductCost,
  packedQuotientCost,
  primesProductCost,
  primesQuotientCost,
  wordProductCost,
} from './costs.js';
import { wordPrimes } from './primes.js';
import { PRIME_COSTS } from './thresholds.js';

/** The coefficients of a non-zero polynomial, as numbers, bigints or both. */
type Dense = ArrayLike<Integer>;

/** Nothing can interrupt a product of bigints, so this many bits bound the wait. */
const LONGEST_PACKED = 67_108_864;

/** Up to this many products of coefficients, no method is worth choosing. */
const FEW_PRODUCTS = 32;

export function mulIntegers(a: Integers, b: Integers): bigint[] {
  if (a.length === 0 || b.length === 0) return [];
  if (a.length * b.length <= FEW_PRODUCTS) return mulSchoolbook(a, b);
  const [left, right] = [bitsOf(a), bitsOf(b)];
  const [length, bits] = [a.length + b.length - 1, productBits(a, b, left + right)];
  if (a.length * b.length * bigProductCost(left, right) < denseProductCost(length, bits))
    return mulSchoolbook(a, b);
  return toIntegers(mulDense(a, b, bits));
}

/** A long product, between vectors of the ring Z. `bits` bounds its coefficients with their signs. */
export function mulDense(a: Dense, b: Dense, bits: number): Vector {
  const length = a.length + b.length - 1;
  const [inKernels, byPrimes] = [wordProductCost(length, bits), primesProductCost(length, bits)];
  if (length * bits <= LONGEST_PACKED && packedProductCost(length, bits) < Math.min(inKernels, byPrimes))
    return Z.pack(mulPacked(toIntegers(a), toIntegers(b), bits).map(toInteger));
  return inKernels < byPrimes ? Z.pack(mulPackedWords(a, b, bits)) : mulByPrimes(a, b, bits);
}

/**
 * a / b, or `undefined` if b does not divide a in Z[x].
 *
 * @throws {@link DivisionByZeroError} if b is zero.
 */
export function divideIntegers(a: Integers, b: Integers): bigint[] | undefined {
  if (b.length === 0) throw new DivisionByZeroError();
  if (a.length === 0) return [];
  const length = a.length - b.length + 1;
  if (length < 1 || (b[0] === 0n ? a[0] : a[0] % b[0]) !== 0n) return undefined;
  if (length * b.length > FEW_PRODUCTS) {
    const [bits, divisorBits] = [bitsOf(a), bitsOf(b)];
    const cost = length * b.length * bigProductCost(Math.max(bits - divisorBits, 0), divisorBits);
    if (cost > Math.min(primesQuotientCost(a.length, bits), packedQuotientCost(a.length, bits))) {
      const quotient = divDense(a, b);
      return quotient && toIntegers(quotient);
    }
    // The quotient by a false monic divisor is integral, and its coefficients grow at every step.
    if (cost > 4 * PRIME_COSTS.setup && !dividesImage(a, b)) return undefined;
  }
  const division = divRemIntegers(a, b);
  return division?.[1].length === 0 ? division[0] : undefined;
}

/** A long exact quotient, between vectors of the ring Z, or `undefined`. */
export function divDense(a: Dense, b: Dense): Vector | undefined {
  if (a.length < b.length) return undefined;
  const bits = bitsOf(a);
  if (
    a.length * bits <= LONGEST_PACKED &&
    packedQuotientCost(a.length, bits) < primesQuotientCost(a.length, bits)
  ) {
    const [top, bottom] = [toIntegers(a), toIntegers(b)];
    if (!dividesImage(top, bottom)) return undefined;
    // The quotient is likely to fit, and the other coefficients may overlap.
    const slot = Math.max(bits - bitsOf(b), 0) + 64;
    const quotient = unpack(pack(top, slot) / (pack(bottom, slot) || 1n), slot, a.length - b.length + 1);
    if (mulIntegers(quotient, bottom).every((c, i) => c === top[i])) return Z.pack(quotient.map(toInteger));
  }
  return divByPrimes(a, b, bits);
}

function bitsOf(f: Dense): number {
  return bitLength(largestInteger(f));
}

/** A bound on the bits in a coefficient of a·b, with the sign. */
function productBits(a: Dense, b: Dense, bits: number = bitsOf(a) + bitsOf(b)): number {
  return bits + bitLength(Math.min(a.length, b.length)) + 1;
}

function mulSchoolbook(a: Integers, b: Integers): bigint[] {
  if (a.length < b.length) return mulSchoolbook(b, a);
  const result = new Array<bigint>(a.length + b.length - 1).fill(0n);
  for (let i = 0; i < b.length; i++) addRow(result, i, b[i], a, a.length);
  return result;
}

function mulPacked(a: Integers, b: Integers, bits: number): bigint[] {
  return unpack(pack(a, bits + 1) * pack(b, bits + 1), bits + 1, a.length + b.length - 1);
}

function mulByPrimes(a: Dense, b: Dense, bits: number): Vector {
  const known = upToBound({
    prime: wordPrimes(),
    start: () => new Remainders(),
    image(field: Field): Vector {
      const image = residuesOf(a, field);
      return field.vectors.convolve(image, a === b ? image : residuesOf(b, field));
    },
    bits,
  });
  return (known as Remainders).integers();
}

function dividesImage(a: Integers, b: Integers): boolean {
  const field = wordPrimes()();
  const divisor = reduce(field, b);
  return divisor.length === 0 || rem(field, reduce(field, a), divisor).length === 0;
}

/** A candidate q has q·b ≡ a modulo every prime, so it is proved once their product passes both sides. */
function divByPrimes(a: Dense, b: Dense, bits: number): Vector | undefined {
  // With this, b divides a over Z if it does over Q, and otherwise some prime fails.
  const constant = content(toIntegers(b));
  if (abs(constant) !== 1n && commonDivisor(toIntegers(a), constant) !== abs(constant)) return undefined;
  const rounds = overPrimes({
    prime: wordPrimes(b[b.length - 1]),
    start: () => new Remainders(),
    image(field: Field): Vector | undefined {
      const [quotient, remainder] = divRem(
        field,
        field.vectors.trim(residuesOf(a, field)),
        residuesOf(b, field),
      );
      return remainder.length > 0 ? undefined : field.vectors.slice(quotient, 0, a.length - b.length + 1);
    },
    bits: Number.POSITIVE_INFINITY,
    unlucky: [0, 0],
    batches: [bits + bitLength(b.length) + 4, 1.2],
  });
  for (const { known, modulus } of rounds) {
    const quotient = known.integers();
    if (productBits(quotient, b) < bitLength(modulus)) return quotient;
  }
  return undefined;
}

/** f(2^slot), for Kronecker substitution. */
function pack(f: Integers, slot: number, from = 0, to: number = f.length): bigint {
  if (to - from === 1) return f[from];
  spend(((to - from) * slot) / 16);
  const middle = (from + to) >> 1;
  return pack(f, slot, from, middle) + (pack(f, slot, middle, to) << BigInt((middle - from) * slot));
}

/** Undoes {@link pack} for `count` coefficients that are below 2^(slot - 2) in magnitude. */
function unpack(value: bigint, slot: number, count: number, into: bigint[] = []): bigint[] {
  if (count === 1) {
    into.push(value);
    return into;
  }
  spend((count * slot) / 16);
  const half = count >> 1;
  const low = BigInt.asIntN(half * slot, value);
  const high = value >> BigInt(half * slot);
  unpack(low, slot, half, into);
  return unpack(low < 0n ? high + 1n : high, slot, count - half, into);
}
