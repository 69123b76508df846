import { Field } from '@poly/zp';
import type { Box } from './box.js';
import { height } from './height.js';
import { KernelAccumulator } from './kernel-accumulator.js';
import type { Sparse } from './sparse.js';
import type { TermDivision } from './term-division.js';
import { WordSums } from './word-sums.js';

/** The most terms between two steps in JavaScript, which keep watch on the limits. */
const RUN = 256;

/** The kernels divide in doubles, so a quotient must leave them a few bits. */
const LARGEST_QUOTIENT = 2 ** 50;

/** Lets the kernels take the usual steps of an exact division in a box. */
export interface KernelDivision {
  /** Takes steps in the chunk with this prefix, as far as it can. The divisor's first chunk has so many `rows`. */
  run(prefix: Int32Array, rows: number): void;
  /** Hands the terms that were found to the quotient. */
  flush(): void;
}

/** It is `undefined` where the sums are not words, or may have to widen in a field. */
export function kernelDivision(
  division: TermDivision,
  divisor: Sparse,
  box: Box,
): KernelDivision | undefined {
  const { sums, quotient, remainder, highest, inverse } = division;
  if (remainder || !(sums instanceof KernelAccumulator && sums.format instanceof WordSums)) return undefined;
  const { format } = sums;
  const { ring, layout, leadingCoefficient, length } = divisor;
  const safe = format.safeHeight(length);
  const bound = ring instanceof Field ? safe : Math.min(safe, LARGEST_QUOTIENT);
  if (ring instanceof Field ? safe < height(divisor) : typeof leadingCoefficient === 'bigint')
    return undefined;

  const { space } = format;
  const { words } = layout;
  const asWords = typeof ring.zero === 'bigint';
  const known = space.putInts(Int32Array.of(...divisor.monomials.subarray(0, words), ...highest, ...highest));
  const [monomials, coefficients] = [space.reserveBytes(4 * words * (RUN + 1)), space.reserveBytes(8 * RUN)];
  const lead = BigInt(inverse ?? leadingCoefficient);
  space.kernels.beginDivision(words, layout.guards, known, space.putInts(box.digits), lead, bound);
  let waiting = 0;
  return {
    run(prefix: Int32Array, rows: number): void {
      if (format.columnHeight > bound) return;
      space.ints.set(prefix, (known >> 2) + 2 * words);
      const [out, values] = [monomials + 4 * words * waiting, coefficients + 8 * waiting];
      waiting += sums.divide(out, values, asWords, RUN - waiting, rows);
    },
    flush(): void {
      if (waiting === 0) return;
      const [first, values] = [coefficients >> 3, asWords ? space.words : space.doubles];
      const found = space.ints.subarray(monomials >> 2, (monomials >> 2) + words * waiting);
      quotient.pushAll(values.subarray(first, first + waiting), found);
      waiting = 0;
    },
  };
}
