/** Where one algorithm takes over from another. */

/** Up to this many nodes, a Vandermonde matrix is inverted by scalar loops. */
export const SCALAR_VANDERMONDE = 40;

/** From this many nodes on, a Vandermonde system is solved on a subproduct tree. */
export const TREE_VANDERMONDE = 4096;

/** How many points share one table of powers, which should fit in the cache. */
export const POINTS_PER_BLOCK = 512;

/** Up to this many elements, comparing all pairs finds a repeat sooner than hashing does. */
export const PAIRWISE_DISTINCT = 24;
