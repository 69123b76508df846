import { Field } from '@poly/zp';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { boxSize } from './box.js';
import { polynomials } from './sparse.fixture.js';
import { fromTable, toTable } from './tables.js';
import { pickVariables } from './transform.js';

test('a table read from the other end is the polynomial with its variables reversed', () => {
  fc.assert(
    fc.property(polynomials(1, { degrees: [1, 2, 9] }), ([f]) => {
      fc.pre(f.ring instanceof Field && boxSize(f.degrees) < 100_000);
      const reversed = pickVariables(f, [...f.degrees.keys()].reverse());
      expect(fromTable(f.ring, reversed.degrees, toTable(f)).equals(reversed)).toBe(true);
    }),
  );
});
