/** Runs a merge that divides. It keeps the terms that the merge finds, and takes the steps that its sums refuse. */
import { Field, type Scalar } from '@poly/zp';
import { bitLength, int32s, requireWithin, spend } from '@poly/zp/internal';
import { scratch, withScratch } from '../loops/scratch.js';
import { runMerge, type StateOf } from '../merges/merges.js';
import { type Quotient, RUN } from '../merges/quotient.js';
import { DONE, OVERFLOWED, PAUSED, REFUSED } from '../merges/sums.js';
import { COMPILED_LOOPS } from '../thresholds.js';
import type { Accumulator, Operands } from './accumulator.js';
import type { AccumulatorKind } from './accumulator-kinds.js';
import { TermBuilder } from './builder.js';
import type { Sparse } from './sparse.js';

/** Why a division stops. */
export type Halt = 'inexact' | 'wider sums' | 'wider exponents' | 'crowded';

/** The quotient and remainder so far of two polynomials in one layout. */
export class TermDivision {
  readonly quotient: TermBuilder;
  /** An exact division has none. */
  readonly remainder: TermBuilder | undefined;
  readonly #a: Sparse;
  readonly #b: Sparse;
  readonly #accumulator: Accumulator;
  /** In a field, that of the divisor's leading coefficient. */
  readonly #inverse: Scalar | undefined;
  #bytes = 0;

  constructor(a: Sparse, b: Sparse, exact: boolean, accumulator: Accumulator, inverse: Scalar | undefined) {
    this.quotient = new TermBuilder(a.ring, a.layout);
    this.remainder = exact ? undefined : new TermBuilder(a.ring, a.layout);
    this.#a = a;
    this.#b = b;
    this.#accumulator = accumulator;
    this.#inverse = inverse;
  }

  /** An exact quotient stays within the difference of the degrees, and above the quotient of the last terms. */
  start(): Quotient {
    const { layout, monomials, degrees } = this.#a;
    const { words, guards, capacity } = layout;
    const [divisor, exact] = [this.#b, !this.remainder];
    const lowest = int32s(words).fill(-1);
    for (let w = 0; exact && w < words; w++)
      lowest[w] = (monomials.at(w - words) as number) - (divisor.monomials.at(w - words) as number);
    return {
      sums: this.#accumulator.sums,
      words,
      guards,
      divisor: divisor.monomials,
      highest: layout.monomial(degrees.map((degree, v) => (exact ? degree - divisor.degrees[v] : capacity))),
      lowest,
      slot: 0,
      factor: int32s(words),
      columnSlot: 0,
      found: scratch(RUN * words),
      foundTerms: 0,
      run: RUN,
      columns: 0,
      multiplied: 0,
    };
  }

  /** @param goesOn - Makes room in the state before each stretch of the merge, and may give up there or at the end. */
  run<Name extends 'divideByChunks' | 'divideByHashing'>(
    name: Name,
    state: StateOf<Name>,
    goesOn: () => boolean,
  ): TermDivision | Halt {
    const accumulator = this.#accumulator;
    for (let status = PAUSED; goesOn(); ) {
      if (status === DONE) return this;
      accumulator.refresh();
      status = runMerge(name, state, status >= REFUSED || this.#a.length < COMPILED_LOOPS.leastCount);
      const coefficients = state.foundTerms > 0 && accumulator.quotients?.(state.foundTerms);
      if (coefficients)
        this.quotient.pushAll(coefficients, state.found.subarray(0, state.foundTerms * state.words));
      state.foundTerms = 0;
      if (status === OVERFLOWED) return 'wider exponents';
      const halt = status >= REFUSED && this.step(state, status === REFUSED);
      if (halt) return halt;
    }
    return 'crowded';
  }

  /** Takes the leading sum into the quotient, or else into the remainder. */
  step(state: Quotient, isDivisible: boolean): Halt | undefined {
    const sum = this.#accumulator.take(state.slot);
    const coefficient = isDivisible ? this.#divideCoefficient(sum) : undefined;
    if (coefficient === undefined) {
      for (let w = 0; w < state.words; w++) state.factor[w] += state.divisor[w];
      this.remainder?.pushPacked(sum, state.factor, 0);
      return this.remainder ? undefined : 'inexact';
    }
    this.quotient.pushPacked(coefficient, state.factor, 0);
    state.columns++;
    return this.#accumulator.pushColumn(state.columnSlot, this.#a.ring.neg(coefficient))
      ? undefined
      : 'wider sums';
  }

  /** Over Z it keeps watch on the growth of the coefficients. */
  #divideCoefficient(c: Scalar): Scalar | undefined {
    const { ring, leadingCoefficient } = this.#b;
    if (this.#inverse !== undefined) return ring.mul(c, this.#inverse);
    if (typeof c === 'bigint' && !Number.isFinite(Number(c))) {
      const size = bitLength(c) / 8;
      this.#bytes += size;
      spend(8 * size);
      requireWithin('memory', this.#bytes, 'the size of a quotient in bytes');
    }
    return ring.tryDiv(c, leadingCoefficient);
  }
}

/** Runs a method of division on ever wider sums, until they hold its quotient. */
export function withWideEnoughSums(
  a: Sparse,
  b: Sparse,
  kinds: readonly AccumulatorKind[],
  operands: Operands,
  exact: boolean,
  method: (division: TermDivision) => TermDivision | Halt,
): TermDivision | Halt {
  // The sums hold the workspace, which an inverse may need.
  const inverse = a.ring instanceof Field ? a.ring.inv(b.leadingCoefficient) : undefined;
  for (const { create } of kinds) {
    const accumulator = create({ inverse, ...operands });
    try {
      const outcome = withScratch(() => method(new TermDivision(a, b, exact, accumulator, inverse)));
      if (outcome !== 'wider sums') return outcome;
    } finally {
      // Trial divisions often end at a limit, and a new workspace costs more than they do. Sums leave no state behind.
      accumulator.release();
    }
  }
  return 'wider sums';
}

/** The result of an exact division. */
export function quotientOf(outcome: TermDivision | Halt): Sparse | undefined | 'crowded' {
  if (typeof outcome !== 'string') return outcome.quotient.buildInOrder();
  return outcome === 'crowded' ? outcome : undefined;
}
