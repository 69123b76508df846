/**
 * Where one method gives way to another. The figures are from tooling/bench/src/studies/fields.ts, on one
 * core of an AMD EPYC (Zen 4) under Node 20.
 */

export const KERNEL_LEAST_PRODUCTS = 64;
export const KERNEL_LEAST_SUMS = 128;
export const KERNEL_LEAST_SUMMED_PRODUCTS = 100;
export const KERNEL_CHUNK = 3840;
export const KEPT_WORKSPACE_BYTES = 67_108_864;
export const HORNER_FEW_POINTS = 8;
export const UNBALANCED_RATIO = 16;
export const PRODUCT_COSTS = {
  smallProduct: 0.15,
  wordProduct: 1.4,
  setup: 1000,
  transform: 200,
  coefficient: 0.5,
  level: 0.17,
} as const;
export const KRONECKER_LEAST_LENGTH = 24;
export const KRONECKER_MOST_BITS = 16_777_216;
export const ELIMINATION_BLOCK_ROWS = 6;
export const TABLE_MOST_ORDER = 1_048_576;
export const TABLE_KARATSUBA_LENGTH = 128;
export const TABLE_DIGITS_LENGTH = { binary: 512, odd: 64 } as const;
export const EXTENSION_DIGITS_LENGTH = 4;
export const COMPACT_MOST_DEGREE = 20;
export const SHORT_COPY = 40;
export const SHORT_WHOLE_COPY = 12;
