import { Random } from '@poly/zp';
import { mod } from '@poly/zp/internal';
import { expect, test } from 'vitest';
import { vanishingLattice } from './lattice.js';

test.each([3, 6, 16])('a polynomial of %i coefficients is the shortest row for its 2-adic root', (length) => {
  const random = new Random();
  const planted = [...Array.from({ length: length - 1 }, () => random.bigBelow(1n << 90n)), 1n];
  [planted[0], planted[1]] = [planted[0] & ~1n, planted[1] | 1n];
  const modulus = 1n << BigInt(100 * length);
  let root = 0n;
  const atRoot = (row) => row.reduceRight((sum, c) => mod(sum * root + c, modulus));
  for (let bit = 2n; bit < modulus; bit *= 2n) root |= atRoot(planted) & bit;
  const rows = vanishingLattice(root, modulus, length);
  for (const row of rows) expect(atRoot(row)).toBe(0n);
  expect(rows[0].map((c) => c * rows[0].at(-1))).toEqual(planted);
});
