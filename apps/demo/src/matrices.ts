/** The papers' matrices, as text with one row a line. */

function patterned(size: number, index: (row: number, column: number) => number): string {
  const indices = [...Array(size).keys()];
  return indices.map((i) => indices.map((j) => `x${index(i, j) + 1}`).join(', ')).join('\n');
}

/** The symmetric Toeplitz matrix of x1, …, xn. */
export function toeplitz(size: number): string {
  return patterned(size, (i, j) => Math.abs(i - j));
}

/** The circulant matrix of x1, …, xn. */
export function circulant(size: number): string {
  return patterned(size, (i, j) => (j - i + size) % size);
}
