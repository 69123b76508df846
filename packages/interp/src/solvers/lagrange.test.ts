import { primeField } from '@poly/zp';
import { expect, test } from 'vitest';
import { lagrangeBasis } from './lagrange.js';

test.each([101, 2n ** 61n - 1n])('modulo %s each row is 1 at its own node and 0 at the others', (p) => {
  const field = primeField(p);
  const { vectors } = field;
  for (const count of [1, 2, 30]) {
    const nodes = vectors.fromIntegers(Array.from({ length: count }, (_, i) => 3 * i));
    const basis = lagrangeBasis(field, nodes);
    for (let m = 0; m < count; m++) {
      const values = vectors.horner(vectors.slice(basis, m * count, (m + 1) * count), nodes);
      expect(Array.from(values, Number)).toEqual(Array.from(nodes, (_, i) => Number(i === m)));
    }
  }
});
