/** The vector operations of a field with tables. Operands turn into logarithms once, and sums stay in accumulators. */
import { spend } from './control.js';
import { DivisionByZeroError } from './errors.js';
import type { ExtensionField } from './extension-field.js';
import { ExtensionVectors } from './extension-vectors.js';
import { karatsuba } from './karatsuba.js';
import type { LogarithmTables } from './logarithm-tables.js';
import type { Vector } from './ring.js';
import { int32Storage, int32s } from './storage.js';
import { TABLE_DIGITS_LENGTH, TABLE_KARATSUBA_LENGTH } from './thresholds.js';
import type { EuclidState } from './vectors.js';

type Elements = Vector<number>;

/** A polynomial in accumulators, with room to grow. */
interface Slot {
  readonly sums: Elements;
  length: number;
}

export class TableVectors extends ExtensionVectors<number> {
  readonly #tables: LogarithmTables;

  constructor(field: ExtensionField<number>, tables: LogarithmTables) {
    super(field, int32Storage);
    this.#tables = tables;
  }

  #logs(v: Elements, count: number): Elements {
    const { log } = this.#tables;
    const logs = int32s(count);
    for (let i = 0; i < count; i++) logs[i] = log[v[i]];
    return logs;
  }

  /** `length` accumulators, the first of which hold `start`. */
  #open(length: number, start?: Elements): Elements {
    const tables = this.#tables;
    const sums = this.zeros(length);
    if (!tables.binary) for (let i = 0; i < length; i++) sums[i] = tables.empty;
    if (start) for (let i = 0; i < start.length; i++) sums[i] = tables.open(start[i]);
    return sums;
  }

  /** Turns accumulators into elements, in place. */
  #close(sums: Elements): Elements {
    const { binary, exp } = this.#tables;
    if (!binary) for (let i = 0; i < sums.length; i++) sums[i] = exp[sums[i]];
    return sums;
  }

  /** `axpy` on accumulators and logarithms. */
  #addRow(sums: Elements, at: number, factor: number, logs: Elements, from: number, count: number): void {
    const tables = this.#tables;
    const { exp } = tables;
    if (factor === tables.none) return;
    spend(count + 4);
    if (tables.binary) for (let i = 0; i < count; i++) sums[at + i] ^= exp[factor + logs[from + i]];
    else
      for (let i = 0; i < count; i++) sums[at + i] = tables.accumulate(sums[at + i], factor + logs[from + i]);
  }

  override add(a: Elements, b: Elements): Elements {
    const sum = this.slice(a);
    this.axpy(sum, 0, 1, b, 0, a.length);
    return sum;
  }

  override sub(a: Elements, b: Elements): Elements {
    const difference = this.slice(a);
    this.axpy(difference, 0, this.field.neg(1), b, 0, a.length);
    return difference;
  }

  override mul(a: Elements, b: Elements): Elements {
    const { exp, log } = this.#tables;
    const result = this.zeros(a.length);
    for (let i = 0; i < a.length; i++) result[i] = exp[log[a[i]] + log[b[i]]];
    return result;
  }

  override axpy(y: Elements, at: number, a: number, x: Elements, from = 0, count: number = x.length): void {
    const tables = this.#tables;
    const { exp, log } = tables;
    const factor = log[a];
    spend(count + 4);
    if (tables.binary && a === 1) for (let i = 0; i < count; i++) y[at + i] ^= x[from + i];
    else if (tables.binary) for (let i = 0; i < count; i++) y[at + i] ^= exp[factor + log[x[from + i]]];
    else
      for (let i = 0; i < count; i++)
        y[at + i] = exp[tables.accumulate(log[y[at + i]], factor + log[x[from + i]])];
  }

  override powerSums(coefficients: Elements, ratios: Elements, ends: Int32Array, count: number): Elements {
    const tables = this.#tables;
    const { log, period } = tables;
    const sums = this.#open(ends.length * count);
    for (let g = 0, i = 0; g < ends.length; g++) {
      for (; i < ends[g]; i++) {
        if (coefficients[i] === 0) continue;
        const step = log[ratios[i]] - period;
        const end = g * count + (ratios[i] === 0 ? Math.min(count, 1) : count);
        spend(count + 4);
        for (let at = g * count, term = log[coefficients[i]]; at < end; at++) {
          sums[at] = tables.accumulate(sums[at], term);
          term += step;
          term += (term >> 31) & period;
        }
      }
    }
    return this.transpose(this.#close(sums), ends.length, count);
  }

  override matmul(
    a: Elements,
    b: Elements,
    rows: number,
    inner: number,
    columns: number,
    batch = 1,
  ): Elements {
    const tables = this.#tables;
    const { log } = tables;
    const logs = this.#logs(b, batch * inner * columns);
    const sums = this.#open(batch * rows * columns);
    for (let row = 0; row < batch * rows; row++) {
      const first = Math.floor(row / rows) * inner * columns;
      if (columns >= 4) {
        for (let k = 0; k < inner; k++)
          this.#addRow(sums, row * columns, log[a[row * inner + k]], logs, first + k * columns, columns);
        continue;
      }
      spend(inner * columns);
      for (let j = 0; j < columns; j++) {
        let sum = tables.empty;
        for (let k = 0; k < inner; k++)
          sum = tables.accumulate(sum, log[a[row * inner + k]] + logs[first + k * columns + j]);
        sums[row * columns + j] = sum;
      }
    }
    return this.#close(sums);
  }

  override convolveRows(
    a: Elements,
    b: Elements,
    width: number,
    order: number,
    from: number,
    to: number,
  ): Elements {
    const tables = this.#tables;
    const { log } = tables;
    const sums = this.#open(width);
    for (let j = from; j < to; j++) {
      spend(width);
      for (let i = 0, left = j * width, right = (order - j) * width; i < width; i++) {
        sums[i] = tables.accumulate(sums[i], log[a[left + i]] + log[b[right + i]]);
      }
    }
    return this.#close(sums);
  }

  override horner(polynomial: Elements, points: Elements): Elements {
    const tables = this.#tables;
    const { binary, log } = tables;
    const logs = this.#logs(points, points.length);
    const values = this.#open(points.length);
    for (let k = polynomial.length - 1; k >= 0; k--) {
      const term = tables.open(polynomial[k]);
      spend(points.length + 4);
      for (let i = 0; i < values.length; i++)
        values[i] = tables.accumulate(term, (binary ? log[values[i]] : values[i]) + logs[i]);
    }
    return this.#close(values);
  }

  override convolve(a: Elements, b: Elements): Elements {
    if (a.length > b.length) return this.convolve(b, a);
    if (a.length >= TABLE_DIGITS_LENGTH * this.field.degree) return super.convolve(a, b);
    if (a.length >= TABLE_KARATSUBA_LENGTH) return karatsuba(this.field, a, b);
    const { log } = this.#tables;
    const logs = this.#logs(b, b.length);
    const sums = this.#open(a.length === 0 ? 0 : a.length + b.length - 1);
    for (let i = 0; i < a.length; i++) this.#addRow(sums, i, log[a[i]], logs, 0, b.length);
    return this.#close(sums);
  }

  /** Subtracts the quotient of the first polynomials times each of `lower` from each of `upper`. */
  #divideRows(upper: Slot[], lower: Slot[], quotient?: Elements): void {
    const tables = this.#tables;
    const logsOf = (slot: Slot): Elements => (tables.binary ? this.#logs(slot.sums, slot.length) : slot.sums);
    const logs = lower.map(logsOf);
    const degree = lower[0].length - 1;
    for (const rest = upper[0]; rest.length > degree; ) {
      const shift = rest.length - 1 - degree;
      const top = rest.sums[rest.length - 1];
      const ratio = tables.wrap((tables.binary ? tables.log[top] : top) - logs[0][degree]);
      if (quotient) quotient[shift] = tables.exp[ratio];
      for (let j = 0; j < upper.length; j++) {
        const slot = upper[j];
        if (lower[j].length === 0) continue;
        this.#addRow(slot.sums, shift, tables.negate(ratio), logs[j], 0, lower[j].length);
        slot.length = Math.max(slot.length, lower[j].length + shift);
        while (slot.length > 0 && slot.sums[slot.length - 1] === tables.empty) slot.length--;
      }
    }
  }

  #toSlot(polynomial: Elements, capacity: number): Slot {
    const trimmed = this.trim(polynomial);
    return { sums: this.#open(capacity, trimmed), length: trimmed.length };
  }

  #fromSlot({ sums, length }: Slot): Elements {
    return this.#close(this.slice(sums, 0, length));
  }

  override longDivide(a: Elements, b: Elements): [Elements, Elements] {
    if (!b[b.length - 1]) throw new DivisionByZeroError();
    const quotient = this.zeros(Math.max(a.length - b.length + 1, 0));
    const rest = this.#toSlot(a, a.length);
    this.#divideRows([rest], [this.#toSlot(b, b.length)], quotient);
    return [quotient, this.#fromSlot(rest)];
  }

  override euclid(a: Elements, b: Elements, length: number, columns: number): EuclidState<number> {
    const capacity = Math.max(a.length, b.length, 1);
    const [zero, one] = [this.zeros(0), this.from([1])];
    const start = (row: Elements[]): Slot[] =>
      row.slice(0, 1 + columns).map((v) => this.#toSlot(v, capacity));
    let [upper, lower] = [start([a, one, zero]), start([b, zero, one])];
    while (lower[0].length > Math.max(length, 0)) {
      this.#divideRows(upper, lower);
      [upper, lower] = [lower, upper];
    }
    const [first, second] = [upper, lower].map((row) => row.map((slot) => this.#fromSlot(slot)));
    return { remainders: [first[0], second[0]], matrix: [first.slice(1), second.slice(1)] };
  }
}
