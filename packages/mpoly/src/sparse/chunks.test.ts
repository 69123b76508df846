import fc from 'fast-check';
import { expect, test } from 'vitest';
import { choosePrefix, drainProducts, resumeRows } from '../merges/chunk-products.js';
import { prefixCounts, productDegrees } from './box.js';
import { chunkProducts, chunksOf } from './chunks.js';
import { polynomials } from './sparse.fixture.js';
import { aligned } from './sparse.js';

test('each pair of terms comes once, under its prefix, and the prefixes descend', () => {
  fc.assert(
    fc.property(polynomials(2, { degrees: [1, 3, 1000] }), fc.nat(9), ([left, right], outside) => {
      const degrees = productDegrees(left, right);
      const [a, b] = aligned(left, right, Math.max(...degrees));
      const { layout } = a;
      const first = Math.min(outside, a.variables);
      expect(chunksOf(a, first).count).toBe(prefixCounts(a)[first]);
      const seen = [];
      const addProducts = (row, rowEnd, column, columnEnd) => {
        for (let i = row; i < rowEnd; i++)
          for (let j = column; j < columnEnd; j++) seen.push(i * b.length + j);
        const sum = a
          .exponents(rowEnd - 1)
          .map((e, v) => (v < first ? e + b.exponents(columnEnd - 1)[v] : 0));
        if (String(sum) !== String(layout.exponents(merge.prefix, 0)))
          throw new Error('a product has another prefix');
      };
      const merge = chunkProducts({ addProducts }, layout.words, chunksOf(a, first), chunksOf(b, first));
      let [before, descends] = [undefined, true];
      for (resumeRows(merge); merge.size > 0; before = merge.prefix.slice()) {
        choosePrefix(merge, merge.monomials, merge.items[1]);
        descends &&= !before || layout.compare(before, 0, merge.prefix, 0) > 0;
        drainProducts(merge);
      }
      expect([descends, seen.length, new Set(seen).size]).toEqual([
        true,
        a.length * b.length,
        a.length * b.length,
      ]);
    }),
    { numRuns: 40 },
  );
});
