/** The loop of a hash table that numbers packed monomials in the order in which it meets them. */

export const MIX = -1_640_531_535;
const SPREAD = -2_048_144_789;

/**
 * Finds or adds the product of each of `factorCount` factors with each of the others, which makes `count` products.
 * It writes their numbers, and returns how many monomials the table then has.
 *
 * @param cells - One more than the number of a monomial, or 0. There are `mask + 1`, a power of two.
 * @param monomials - The `known` ones, and room for all products.
 */
export function locateProducts(
  count: number,
  out: Int32Array,
  cells: Int32Array,
  mask: number,
  monomials: Int32Array,
  known: number,
  words: number,
  factors: Readonly<Int32Array>,
  factorCount: number,
  others: Readonly<Int32Array>,
): number {
  const shift = Math.clz32(mask);
  const end = ((count / factorCount) | 0) * words;
  let size = known;
  for (let i = 0, factor = 0, other = 0; i < count; i++) {
    // Each product is written where a new monomial would go, and stays there if it is one.
    const fresh = size * words;
    let hash = 0;
    for (let w = 0; w < words; w++) {
      const word = (factors[factor + w] + others[other + w]) | 0;
      monomials[fresh + w] = word;
      hash = Math.imul(hash ^ word, MIX);
      hash ^= hash >>> 15;
    }
    let cell = Math.imul(hash, SPREAD) >>> shift;
    let index = cells[cell] - 1;
    while (index >= 0) {
      let w = 0;
      while (w < words && monomials[index * words + w] === monomials[fresh + w]) w++;
      if (w === words) break;
      cell = (cell + 1) & mask;
      index = cells[cell] - 1;
    }
    if (index < 0) {
      index = size++;
      cells[cell] = size;
    }
    out[i] = index;
    other += words;
    if (other === end) {
      other = 0;
      factor += words;
    }
  }
  return size;
}
