import type { ControlOptions } from '@poly/zp';
import { controlled } from '@poly/zp/internal';
import { type Constant, unifyValues } from './operands.js';
import type { ParseOptions } from './options.js';
import { neg } from './sparse/add.js';
import { divExact } from './sparse/divide.js';
import { format, LATEX, TEXT } from './text/format.js';
import { inContext, productScaled, type Scaled, scaled, sumScaled, type Value } from './value.js';

export type Operand = Polynomial | string | Constant;

/** An immutable polynomial in named variables, over Z, Q or a finite field. */
export class Polynomial {
  /** @internal */
  readonly value: Value;

  /** @internal */
  constructor(value: Value) {
    this.value = value;
    Object.freeze(this);
  }

  get variables(): readonly string[] {
    return this.value.context.variables;
  }

  add(other: Operand, options?: ControlOptions): Polynomial {
    return combine([this, other], options, sumScaled);
  }

  sub(other: Operand, options?: ControlOptions): Polynomial {
    return combine([this, other], options, ([a, b]) => sumScaled([a, { ...b, sparse: neg(b.sparse) }]));
  }

  mul(other: Operand, options?: ControlOptions): Polynomial {
    return combine([this, other], options, productScaled);
  }

  divExact(other: Operand, options?: ControlOptions): Polynomial {
    return combine([this, other], options, ([a, b]) => scaled(divExact(a.sparse, b.sparse)));
  }

  equals(other: Operand): boolean {
    const [a, b] = unifyOperands([this, other]);
    return a.denominator === b.denominator && a.sparse.equals(b.sparse);
  }

  toString(): string {
    return format(this.value, TEXT);
  }

  toLatex(): string {
    return format(this.value, LATEX);
  }
}

export function unifyOperands(operands: readonly Operand[], options?: ParseOptions): Value[] {
  return unifyValues(
    operands.map((operand) => (operand instanceof Polynomial ? operand.value : operand)),
    options,
  );
}

function combine(
  operands: readonly Operand[],
  options: ControlOptions | undefined,
  operation: (values: Value[]) => Scaled,
): Polynomial {
  return controlled(options, () => {
    const values = unifyOperands(operands);
    return new Polynomial(inContext(values[0].context, operation(values)));
  });
}
