/** The choice of an accumulator, by the size that sums can reach. */
import { bigProductCost } from '@poly/upoly/internal';
import { Field } from '@poly/zp';
import { bitLength, hasKernels, limits, MOST_LANE_PRODUCTS, MOST_LANES } from '@poly/zp/internal';
import {
  ARRAY_BYTES,
  ARRAY_COSTS,
  PRODUCT_COSTS,
  QUOTIENT_GROWTH,
  RESIDUE_BYTES,
  RESIDUE_COSTS,
} from '../thresholds.js';
import type { Accumulator, Operands } from './accumulator.js';
import { height, heightBits } from './height.js';
import { KernelAccumulator } from './kernel-accumulator.js';
import { PlainAccumulator } from './plain-accumulator.js';
import { lanesFor, ResidueSums } from './residue-sums.js';
import type { Sparse } from './sparse.js';
import { safeHeight, WORD_KINDS, WordSums } from './word-sums.js';

/** One way to keep sums. Costs are about so many nanoseconds. */
export interface AccumulatorKind {
  /** For a product of terms, and for clearing a slot. */
  readonly cost: number;
  readonly slotCost: number;
  /** For taking the coefficients in and out, where that counts. */
  readonly conversionCost: number;
  readonly mostSlots: number;
  create(operands: Operands): Accumulator;
}

/** What the sums are made of, besides the rows. */
interface Demand {
  /** At most or about how many columns there are, and their height and bits. */
  readonly columns: number;
  readonly columnHeight: number;
  readonly columnBits: number;
  readonly dividend?: Sparse;
  /** About how many sums are not zero in the end. */
  readonly results: number;
}

/** The fastest kind that is exact for a·b, if that has about so many terms. */
export function kindForProduct(a: Sparse, b: Sparse, terms: number = a.length * b.length): AccumulatorKind {
  return kindsFor(a, {
    columns: b.length,
    columnHeight: height(b),
    columnBits: heightBits(b),
    results: terms,
  })[0];
}

/** The kinds that may suit a/b, if that has about so many terms. The fastest is first, and the last never refuses a column. */
export function kindsForQuotient(
  a: Sparse,
  b: Sparse,
  terms: number = Math.ceil(a.length / b.length),
): AccumulatorKind[] {
  const columnBits = a.ring instanceof Field ? heightBits(a) : Math.max(heightBits(a) - heightBits(b), 0);
  return kindsFor(b, {
    columns: terms,
    columnHeight: 2 ** columnBits,
    columnBits,
    dividend: a,
    results: terms,
  });
}

function kindsFor(rows: Sparse, demand: Demand): AccumulatorKind[] {
  const { ring } = rows;
  const cost = bigProductCost(heightBits(rows), demand.columnBits);
  const plain: AccumulatorKind = {
    cost,
    slotCost: ARRAY_COSTS.boxedSlot,
    conversionCost: 0,
    mostSlots: Number.POSITIVE_INFINITY,
    create: (operands) => new PlainAccumulator(ring, operands, cost),
  };
  const hasSums = ring instanceof Field ? 'open' in ring.vectors && ring.order >> 64n === 0n : hasKernels();
  if (!hasSums) return [plain];
  if (ring instanceof Field) return [...wordKinds(rows, demand), plain];
  // Where terms cancel, a quotient is larger than the heights suggest, but seldom larger than its dividend.
  const { columnBits, dividend } = demand;
  const sizes = dividend
    ? [columnBits, heightBits(dividend)].map((bits) => bits * QUOTIENT_GROWTH.factor + QUOTIENT_GROWTH.bits)
    : [columnBits];
  return [
    ...wordKinds(rows, demand),
    ...sizes.flatMap((bits) => residueKind(rows, demand, bits, plain) ?? []),
    plain,
  ];
}

function wordKinds(rows: Sparse, { columns, columnHeight, dividend }: Demand): AccumulatorKind[] {
  const { ring } = rows;
  const isExtension = ring instanceof Field && ring.degree > 1;
  const reach = { rowHeight: height(rows), dividendHeight: dividend ? height(dividend) : 0 };
  // A quotient is given the benefit of the doubt, since its sums can widen later.
  const summands = Math.min(rows.length, dividend ? Math.ceil(dividend.length / rows.length) : columns);
  return WORD_KINDS.filter((kind) =>
    kind === 'modular'
      ? isExtension || typeof ring.zero === 'bigint'
      : !isExtension && columnHeight <= safeHeight(kind, summands, reach),
  ).map((kind) => ({
    cost: PRODUCT_COSTS[isExtension ? 'extension' : kind],
    slotCost: ARRAY_COSTS.slot,
    conversionCost: 0,
    mostSlots: Number.POSITIVE_INFINITY,
    create: (operands) => new KernelAccumulator(new WordSums(ring, kind, reach), operands),
  }));
}

/** Residues, if they save more on the products than their conversions cost. */
function residueKind(
  rows: Sparse,
  demand: Demand,
  columnBits: number,
  plain: AccumulatorKind,
): AccumulatorKind | undefined {
  const { columns, dividend, results } = demand;
  const { product, lane, term, termLane, pair, setup, setupPair } = RESIDUE_COSTS;
  const rowBits = heightBits(rows) + bitLength(rows.length);
  const lanes = lanesFor(rowBits + columnBits);
  const fits = lanes <= MOST_LANES && RESIDUE_BYTES * lanes < limits().memory;
  if (!fits || Math.min(rows.length, columns) > MOST_LANE_PRODUCTS) return undefined;
  const cost = product + lanes * lane;
  const conversions = results + (rows.length + columns) / 2 + (dividend?.length ?? 0);
  const conversionCost =
    lanes * (setup + lanes * setupPair) + conversions * (term + lanes * (termLane + lanes * pair));
  if (conversionCost > rows.length * columns * (plain.cost - cost)) return undefined;
  const mostSlots = ARRAY_BYTES / (8 * lanes);
  return {
    cost,
    slotCost: lanes * ARRAY_COSTS.slot,
    conversionCost,
    mostSlots,
    create: (operands) =>
      operands.size > mostSlots
        ? plain.create(operands)
        : new KernelAccumulator(new ResidueSums(lanes, rowBits), operands),
  };
}
