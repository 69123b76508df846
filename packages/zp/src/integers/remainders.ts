/** Chinese remaindering of many integers at once. */
import { spend } from '../control/control.js';
import type { Field } from '../fields/field.js';
import type { Vector } from '../fields/ring.js';
import { int32Storage, int32s } from '../vectors/storage.js';
import { acquireWorkspace } from '../vectors/workspace.js';
import { type Integer, toInteger, Z } from './integers.js';
import { readIntegers } from './kernel-integers.js';
import type { Joined } from './prime-loop.js';
import { combineRows, takesRows } from './words.js';

/** The kernels join up to this many digits, of so many integers at once. Their cost is quadratic. */
const HORNER_ROWS = 48;
const BLOCK_COLUMNS = 1024;

/**
 * The integers of least magnitude that have given residues modulo distinct odd primes. They are kept as
 * signed digits in mixed radix (Garner 1959), so a new prime costs one product of a vector and a matrix, and
 * no bigint is made before it is asked for.
 */
export class Remainders implements Joined<Vector> {
  #length = 0;
  readonly #primes: number[] = [];
  /** One row for each prime. */
  #digits = int32s(0);
  /** The later rows are zero. */
  #rows = 0;
  /** The integers and their modulus take over from the digits at the first prime that the kernels cannot serve. */
  #plain: { values: Vector<Integer>; modulus: Integer } | undefined;

  /** How many integers there are. */
  get length(): number {
    return this.#length;
  }

  add(field: Field, residues: Vector): number {
    this.#length = residues.length;
    return !this.#plain && takesRows(field)
      ? this.#addDigits(field, residues as Vector<number>)
      : this.#addPlainly(field, residues);
  }

  /** Puts the integer from `sources[i]` in place i, and zero where that is negative. */
  rearrange(sources: Int32Array): void {
    const [digits, before, { length }] = [this.#digits, this.#length, sources];
    const plain = this.#plain;
    this.#length = length;
    if (plain) {
      plain.values = Array.from(sources, (from) => plain.values[from] ?? 0);
      return;
    }
    this.#digits = int32s(this.#primes.length * length);
    spend(this.#digits.length);
    for (let j = 0; j < this.#primes.length; j++) {
      for (let i = 0; i < length; i++) {
        if (sources[i] >= 0) this.#digits[j * length + i] = digits[j * before + sources[i]];
      }
    }
  }

  integers(): Vector<Integer> {
    if (this.#plain) return Z.pack(this.#plain.values);
    const [length, primes] = [this.#length, this.#primes.slice(0, this.#rows)];
    const digits = this.#digits.subarray(0, primes.length * length);
    return asDoubles(digits, length, primes) ?? Z.pack(asIntegers(digits, length, primes)[0]);
  }

  #addDigits(field: Field<number>, residues: Vector<number>): number {
    const [length, primes, p] = [this.#length, this.#primes, Number(field.order)];
    const at = primes.length * length;
    if (at + length > this.#digits.length) {
      const longer = int32s(at + Math.max(length, 3 * at));
      longer.set(this.#digits);
      this.#digits = longer;
    }
    const next = this.#digits.subarray(at, at + length);
    next.set(residues as Int32Array);
    if (at > 0) {
      // The new digit is the residue less the known digits at their places, over its own place.
      const places = int32s(primes.length + 1);
      let place = 1;
      for (let j = 0; j < primes.length; j++) {
        places[j] = place;
        place = field.mul(place, primes[j] < p ? primes[j] : primes[j] % p);
      }
      places[primes.length] = p - 1;
      combineRows(field, field.vectors.scale(places, p - field.inv(place)), this.#digits, length, next);
    }
    let largest = 0;
    for (let i = 0, half = p >> 1; i < length; i++) {
      const digit = next[i] - (((half - next[i]) >> 31) & p);
      next[i] = digit;
      largest = Math.max(largest, Math.abs(digit));
    }
    primes.push(p);
    if (largest > 0) this.#rows = primes.length;
    return largest / p;
  }

  #addPlainly(field: Field, residues: Vector): number {
    const { vectors, order } = field;
    this.#plain ??= { values: this.integers(), modulus: this.#primes.reduce(Z.mul, 1) };
    const { values, modulus } = this.#plain;
    const differences = vectors.sub(residues, vectors.fromIntegers(values));
    const [p, half] = [toInteger(order), toInteger(order >> 1n)];
    let largest: Integer = 0;
    const sums = Array.from(
      vectors.scale(differences, field.inv(field.fromInteger(modulus))),
      (residue, i) => {
        spend(200);
        const size = residue > half ? Z.sub(p, residue) : Z.fromInteger(residue);
        if (size > largest) largest = size;
        return Z.add(values[i], Z.mul(modulus, residue > half ? Z.neg(size) : size));
      },
    );
    this.#plain = { values: sums, modulus: Z.mul(modulus, p) };
    return largest === 0 ? 0 : (Number((BigInt(largest) << 64n) / order) + 1) / 2 ** 64;
  }
}

/** The integers with these rows of digits, if all are safe. */
function asDoubles(digits: Int32Array, length: number, primes: readonly number[]): Float64Array | undefined {
  const doubles = new Float64Array(length);
  spend(digits.length);
  for (let i = 0; i < length; i++) {
    let value = 0;
    for (let j = primes.length - 1; j >= 0; j--) value = value * primes[j] + digits[j * length + i];
    if (!(Math.abs(value) < 2 ** 52)) return undefined;
    doubles[i] = value;
  }
  return doubles;
}

/** The integers with these rows of digits, and the product of the primes. Long ones are joined from their halves. */
function asIntegers(digits: Int32Array, length: number, primes: readonly number[]): [Integer[], bigint] {
  const rows = primes.length;
  if (rows > HORNER_ROWS) {
    const half = rows >> 1;
    const [lows, radix] = asIntegers(digits.subarray(0, half * length), length, primes.slice(0, half));
    const [highs, rest] = asIntegers(digits.subarray(half * length), length, primes.slice(half));
    for (let i = 0; i < length; i++) {
      if (highs[i] === 0) continue;
      spend((rows * rows) / 16);
      lows[i] = Z.add(lows[i], Z.mul(radix, highs[i]));
    }
    return [lows, radix * rest];
  }
  const integers = new Array<Integer>(length).fill(0n);
  const space = acquireWorkspace(4, int32Storage);
  const [size, width] = [(rows + 1) >> 1, Math.min(length, BLOCK_COLUMNS)];
  const [radices, block, words] = [
    space.putInts(Int32Array.from(primes)),
    space.reserve(rows * width),
    space.reserve(2 * size * width),
  ];
  for (let from = 0; from < length; from += width) {
    const used = Math.min(width, length - from);
    for (let j = 0; j < rows; j++) space.write(block + 4 * j * used, digits, j * length + from, used);
    space.kernels.joinDigits(words, 2 * size, block, radices, rows, used);
    readIntegers(space, words, size, used, integers, from);
  }
  space.release();
  return [integers, primes.reduce((product, p) => product * BigInt(p), 1n)];
}
