/**
 * Where the algorithms hand over to each other. Costs are nanoseconds on one core of an AMD EPYC (Zen 4) under Node 20.
 * Those of products and quotients were set by timing every method on some 250 random operands and divisions of the
 * factoring code. In total the chosen methods took 1.15 to 1.3 times as long as the best ones.
 */

/** The stack of temporary arrays: its first size, and a cap on memory. */
export const SCRATCH_BYTES = { least: 2_097_152, most: 33_554_432 } as const;

/**
 * A loop runs as WebAssembly from so many items on, unless it would copy more words than this for each item or in all.
 * A quarter of `mostWords` costs 5% on Toeplitz 13. The others are estimates.
 */
export const COMPILED_LOOPS = { leastCount: 40, wordsPerItem: 64, mostWords: 4_194_304 } as const;

/** One pass of a pair of chunks through the heap; and one chunk of the result, with more for each word of a monomial. */
export const HEAP_COSTS = { pair: 50, chunk: 50, chunkWord: 30 } as const;

/** The most slots in the array of a product. Beyond it, the sums in use no longer stay in the cache. */
export const ARRAY_SLOTS = 1_048_576;

/** The most bytes in an array of large sums: a cap on memory. */
export const ARRAY_BYTES = 33_554_432;

/** Clearing a slot in the kernels or a boxed one, and what a product loses as the array doubles past the cache. */
export const ARRAY_COSTS = { slot: 1, boxedSlot: 10, miss: 0.1, cached: 4096 } as const;

/** With this many products for each slot, looking at every slot beats keeping track of those in use. */
export const DENSE_PRODUCTS_PER_SLOT = 3;

/** Finding a product in a hash table, what each word of its monomial adds, and sorting one term of the result. */
export const HASHED_COSTS = { lookup: 5, word: 3, term: 40 } as const;

/** The most products whose slots are kept in a table, the most terms of a hashed dividend, and a table's first room. */
export const HASHED_PRODUCTS = 1_048_576;
export const HASHED_DIVIDEND = 262_144;
export const HASHED_START = 32_768;

/** A division is first tried on a univariate image if it costs more than this for each term: by variable, and by bit of a coefficient. */
export const IMAGE_TEST_COST = { variable: 100, bit: 2 } as const;

/**
 * A Kronecker product: once; for each coefficient, and for each prime that carries its transforms; and for each 16 bits
 * of a coefficient in a field that has no transforms. A division costs as much as `division` products.
 * Over Z, `faulting` coefficients cost twice as much each, for their fresh pages.
 */
export const KRONECKER_COSTS = {
  setup: 5000,
  slot: 4,
  transforms: 12,
  other: 40,
  division: 3,
  faulting: 8_388_608,
} as const;

/** The most coefficients in a Kronecker product. */
export const KRONECKER_SLOTS = 16_777_216;

/**
 * Sums as residues: a product, and each lane of it; a coefficient on its way in or out, each of its lanes and each
 * pair of them; and the tables, for each lane and each pair of lanes. These are estimates, checked on a few large products.
 */
export const RESIDUE_COSTS = {
  product: 1,
  lane: 0.3,
  term: 20,
  termLane: 13,
  pair: 0.1,
  setup: 1000,
  setupPair: 10,
} as const;

/** They are used only if the limit on memory allows this much for each lane, for their tables and lists. */
export const RESIDUE_BYTES = 131_072;

/** Those sums leave room for a quotient whose bits pass the expected ones by so much. */
export const QUOTIENT_GROWTH = { factor: 1.05, bits: 16 } as const;

/**
 * The next four choose how to take a power. On twelve dense and sparse powers over Z and GF(2^31 - 1), the
 * chosen method took at most 4 times as long as the best, and the worst method up to 300 times.
 *
 * What a product costs before its first term, and for each term of the result.
 */
export const PRODUCT_SETUP_COST = 5000;
export const PRODUCT_TERM_COST = 60;

/** In FPS powering, one pass through the heap with its arithmetic, and the division that ends a term. */
export const FPS_PRODUCT_COST = 150;
export const FPS_TERM_COST = 250;

/**
 * Above this degree a square root doubles its known part at each step. Below, it gains one coefficient, which
 * ties at 64 and takes 70% longer at 128.
 */
export const NEWTON_SQRT_DEGREE = 64;

/** Up to this degree a Taylor shift on scalars beats one on vectors: by 20% at 16, and no longer at 32. */
export const SCALAR_SHIFT_DEGREE = 16;

/**
 * A trial of division term by term may find this share of the terms that it can afford at once, and `slope` times as many
 * more as it has passed of the terms that yield the quotient. It is made if it may win by `gain`.
 */
export const QUOTIENT_PACE = { start: 0.02, slope: 1.2, gain: 2 } as const;

/** One product of terms: in each kind of sum of the kernels, and as an estimate in an extension field. */
export const PRODUCT_COSTS = { narrow: 0.8, wide: 1.3, modular: 3, extension: 8 } as const;

/** Up to this many products of terms, a hash table is done before a better plan could be made. */
export const UNPLANNED_PRODUCTS = 1200;

/** How many primes after the first may fail before the evaluation point takes the blame. */
export const UNLUCKY_PRIMES = 3;

/** A level of a tree of terms takes in variables while their monomials are at most so many, and such a share of its nodes. */
export const TREE_TABLE = { slots: 16_384, share: 1 / 8 } as const;

/** The nodes of such a tree that are worked on at once. Their temporaries then stay in the cache, and in used pages. */
export const TREE_CHUNK = 65_536;

/** From this many terms and variables on, the tree repays its building in one evaluation. */
export const TREE_EVALUATION = { terms: 4096, variables: 5 } as const;

/** Work that makes several passes over the terms takes this many at a time, so that only the first pass misses the cache. */
export const CACHED_TERMS = 4096;
