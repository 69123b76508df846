import type { Scalar, Vector } from '@poly/zp';
import {
  abs,
  acquireWorkspace,
  bitLength,
  int32Storage,
  LANE_BITS,
  largestInteger,
  MOST_LANE_PRODUCTS,
  putIntegers,
  readIntegers,
  residueSystem,
  type Workspace,
  Z,
} from '@poly/zp/internal';
import { STEP } from './accumulator.js';
import type { SumFormat } from './sum-format.js';

/** The primes that hold a sum of so many bits, with the spare bits that the kernels need. */
export function lanesFor(bits: number): number {
  return 4 * Math.ceil((bits + 4) / (4 * LANE_BITS));
}

/** Sums over Z as residues modulo many primes, where many products of large integers share a monomial. */
export class ResidueSums implements SumFormat {
  readonly space: Workspace = acquireWorkspace(4, int32Storage);
  readonly kind = 3;
  readonly inField = false;
  readonly valueBytes: number;
  readonly sumBytes: number;
  /** The words of 64 bits in a sum that is on its way out. */
  readonly #size: number;
  readonly stage: number;
  readonly spill = 0;
  readonly #columnBound: bigint;
  readonly #collected: Scalar[] = [];

  /** @param rowBits - Those of the largest row times the number of rows. The lanes must hold the dividend. */
  constructor(lanes: number, rowBits: number) {
    const { words, tables } = residueSystem(lanes);
    this.space.kernels.useResidues(lanes, words, this.space.resident(tables));
    this.valueBytes = 4 * lanes;
    this.sumBytes = 8 * lanes;
    this.#size = words / 2;
    this.stage = this.space.reserveBytes(4 * words * STEP);
    this.#columnBound = 1n << BigInt(Math.floor(lanes * LANE_BITS) - 3 - rowBits);
  }

  load(address: number, coefficients: Vector, from: number, count: number): void {
    const part = (coefficients as Scalar[]).slice(from, from + count);
    // The top word stays clear of the sign, since a carry may reach it.
    const size = ((bitLength(largestInteger(part)) + 1) >> 6) + 1;
    const integers = putIntegers(this.space, part, size);
    this.space.kernels.toLanes(address, integers, 2 * size, count);
    this.space.free(integers);
  }

  push(address: number, coefficient: Scalar, summands: number): boolean {
    if (summands > MOST_LANE_PRODUCTS || abs(BigInt(coefficient)) >= this.#columnBound) return false;
    this.load(address, [coefficient], 0, 1);
    return true;
  }

  take(slot: number): Scalar {
    this.space.kernels.takeTermSum(slot, this.stage, 0);
    const taken: Scalar[] = [0n];
    readIntegers(this.space, this.stage, this.#size, 1, taken);
    return taken[0];
  }

  collected(waiting: number): Vector {
    this.emptyStage(waiting);
    return Z.pack(this.#collected);
  }

  emptyStage(count: number): void {
    readIntegers(this.space, this.stage, this.#size, count, this.#collected, this.#collected.length);
  }
}
