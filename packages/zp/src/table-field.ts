import { DivisionByZeroError } from './errors.js';
import { ExtensionField } from './extension-field.js';
import { LogarithmTables } from './logarithm-tables.js';
import { TableVectors } from './table-vectors.js';
import type { Vectors } from './vectors.js';

/** A small GF(p^k), with its arithmetic in tables of logarithms. */
export class TableField extends ExtensionField<number> {
  override readonly vectors: Vectors<number>;
  readonly #tables: LogarithmTables;

  /** @param plain - The same field, which fills the tables. */
  constructor(plain: ExtensionField<number>) {
    super(plain.prime, plain.minimalPolynomial);
    this.#tables = new LogarithmTables(plain);
    this.vectors = new TableVectors(this, this.#tables);
  }

  override add(a: number, b: number): number {
    const tables = this.#tables;
    return tables.binary ? a ^ b : tables.exp[tables.accumulate(tables.log[a], tables.log[b])];
  }

  override sub(a: number, b: number): number {
    const tables = this.#tables;
    return tables.binary ? a ^ b : tables.exp[tables.accumulate(tables.log[a], tables.negate(tables.log[b]))];
  }

  override mul(a: number, b: number): number {
    const { exp, log } = this.#tables;
    return exp[log[a] + log[b]];
  }

  override inv(a: number): number {
    if (a === 0) throw new DivisionByZeroError();
    const { exp, log, period } = this.#tables;
    return exp[period - log[a]];
  }

  override pow(base: number, exponent: number | bigint): number {
    if (base === 0 || typeof exponent !== 'number' || exponent !== exponent >>> 0)
      return super.pow(base, exponent);
    const { exp, log, period } = this.#tables;
    const product = log[base] * exponent;
    return exp[product - Math.floor(product / period) * period];
  }
}
