import { bitLength, LANE_BITS, MOST_LANES, Z } from '@poly/zp/internal';
import { expect, test } from 'vitest';
import { kindForProduct, kindsForQuotient } from './accumulator-kinds.js';
import { scale } from './add.js';
import { divChunks, mulChunks } from './chunked.js';
import { divHashed } from './hashed.js';
import { heightBits } from './height.js';
import { KernelAccumulator } from './kernel-accumulator.js';
import { lanesFor, ResidueSums } from './residue-sums.js';
import { build, plainMul, shaped, spoil, withLargeQuotient } from './sparse.fixture.js';

/** The fewest lanes for sums of so many bits. */
function residues(rows, bits) {
  const rowBits = heightBits(rows) + bitLength(rows.length);
  return { create: (operands) => new KernelAccumulator(new ResidueSums(lanesFor(bits), rowBits), operands) };
}

test.each([5, 70, 900, 20_000])('finds products and quotients of %i bits, and refuses false ones', (bits) => {
  const [a, b] = [shaped(Z, 'dense', 4, bits, 1), shaped(Z, 'dense', 3, bits, 2)];
  const good = plainMul(a, b);
  const kinds = [residues(b, 2 * bits + 10)];
  for (const first of [0, 1, 2]) {
    expect(mulChunks(b, a, first, kinds[0]).equals(good)).toBe(true);
    expect(divChunks(good, b, first, undefined, kinds).equals(a)).toBe(true);
    expect(divChunks(spoil(good, 9), b, first, undefined, kinds)).toBeUndefined();
  }
  expect(divHashed(good, b, () => true, kinds).equals(a)).toBe(true);
  expect(divHashed(good, scale(b, 3), () => true, kinds)).toBeUndefined();
});

test('sums are exact up to the edge of their lanes, with either sign', () => {
  const most = Math.floor((MOST_LANES * LANE_BITS) / 2) - 5;
  for (const bits of [...Array.from({ length: 130 }, (_, i) => i + 1), most]) {
    const top = (1n << BigInt(bits)) - 1n;
    const f = build(
      Z,
      1,
      Array.from({ length: 7 }, (_, i) => [top, [i]]),
    );
    for (const g of [f, scale(f, -1)])
      expect(mulChunks(f, g, 0, residues(f, 2 * bits + 3)).equals(plainMul(f, g))).toBe(true);
  }
});

test('long operands and results pass in several steps', () => {
  const [a, b] = [shaped(Z, 'dense', 70, 100, 1), shaped(Z, 'dense', 2, 100, 2)];
  const [good, kind] = [plainMul(a, b), residues(b, 230)];
  expect(mulChunks(b, a, 1, kind).equals(good)).toBe(true);
  expect(divChunks(good, b, 0, undefined, [kind]).equals(a)).toBe(true);
});

test('a quotient that outgrows the lanes is left to wider sums', () => {
  const [a, b] = withLargeQuotient();
  const quotient = divChunks(a, b, 0, undefined, [residues(b, 60), kindsForQuotient(a, b).at(-1)]);
  expect(plainMul(quotient, b).equals(a)).toBe(true);
});

test('they are chosen where many products share a monomial', () => {
  const f = shaped(Z, 'dense', 20, 500, 1);
  expect(kindForProduct(f, f, 1000).conversionCost).toBeGreaterThan(0);
  expect(kindForProduct(f, f, f.length ** 2).conversionCost).toBe(0);
});
