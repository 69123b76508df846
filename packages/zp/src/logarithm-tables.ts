import { spend } from './control.js';
import type { ExtensionField } from './extension-field.js';
import { primitiveRoot } from './roots.js';

const BLOCK = 512;

/**
 * The logarithms of a small field's elements. A product is a sum of two logarithms. Sums build up in an
 * accumulator: an element in characteristic 2, and otherwise a logarithm, through Zech's table.
 */
export class LogarithmTables {
  /** The order of the multiplicative group. */
  readonly period: number;
  /** Stands for the logarithm of zero. It is twice the period, so a sum with it is at least as large. */
  readonly none: number;
  /** The accumulator that holds zero. */
  readonly empty: number;
  readonly binary: boolean;
  readonly log: Int32Array;
  /** The element for each sum of two logarithms. */
  readonly exp: Int32Array;
  /** The logarithm of 1 + g^i. */
  readonly #zech: Int32Array;

  constructor(field: ExtensionField<number>) {
    const p = Number(field.characteristic);
    const period = Number(field.order) - 1;
    this.period = period;
    this.none = 2 * period;
    this.binary = p === 2;
    this.empty = this.binary ? 0 : this.none;
    const exp = new Int32Array(4 * period + 1);
    writePowers(field, primitiveRoot(field), exp, period);
    exp.copyWithin(period, 0, period);
    const log = new Int32Array(period + 1);
    log[0] = this.none;
    for (let i = 0; i < period; i++) log[exp[i]] = i;
    const zech = new Int32Array(this.binary ? 0 : period);
    for (let i = 0; i < zech.length; i++) zech[i] = log[exp[i] % p === p - 1 ? exp[i] + 1 - p : exp[i] + 1];
    this.exp = exp;
    this.log = log;
    this.#zech = zech;
  }

  /** The accumulator that holds an element. */
  open(element: number): number {
    return this.binary ? element : this.log[element];
  }

  /** The element that an accumulator holds. */
  close(accumulator: number): number {
    return this.binary ? accumulator : this.exp[accumulator];
  }

  /** Adds the element of a sum of two logarithms. */
  accumulate(accumulator: number, logs: number): number {
    if (this.binary) return accumulator ^ this.exp[logs];
    const { none } = this;
    if (logs >= none) return accumulator;
    const term = this.wrap(logs - this.period);
    if (accumulator === none) return term;
    const step = this.#zech[this.wrap(term - accumulator)];
    return step === none ? none : this.wrap(accumulator + step - this.period);
  }

  /** Brings a logarithm from [-period, period) into [0, period). */
  wrap(logarithm: number): number {
    return logarithm + ((logarithm >> 31) & this.period);
  }

  /** The logarithm of the negative of the element with this logarithm. */
  negate(logarithm: number): number {
    return this.binary || logarithm === this.none ? logarithm : this.wrap(logarithm - (this.period >> 1));
  }
}

/** In odd characteristic, a block of powers leads to the next by a linear map of their digits. */
function writePowers(field: ExtensionField<number>, base: number, powers: Int32Array, count: number): void {
  const { degree, prime } = field;
  const direct = field.characteristic === 2n ? count : Math.min(BLOCK, count);
  powers[0] = 1;
  spend(count);
  for (let i = 0; i < direct; i++) powers[i + 1] = field.mul(powers[i], base);
  if (direct === count) return;
  const leap = field.multiples(powers[BLOCK], degree);
  let digits = prime.vectors.zeros(BLOCK * degree);
  for (let i = 0; i < BLOCK; i++) field.writeDigits(digits, i * degree, powers[i]);
  for (let first = BLOCK; first < count; first += BLOCK) {
    digits = prime.vectors.matmul(digits, leap, BLOCK, degree, degree);
    for (let i = 0; i < BLOCK && first + i < count; i++)
      powers[first + i] = field.fromDigits(digits, i * degree);
  }
}
