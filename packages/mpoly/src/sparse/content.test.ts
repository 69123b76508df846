import { Random } from '@poly/zp';
import { workingFields, Z } from '@poly/zp/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scale } from './add.js';
import { combineImage, content, normalize, reduce } from './content.js';
import { polynomials } from './sparse.fixture.js';

test('the content times the normal form is the polynomial', () => {
  fc.assert(
    fc.property(polynomials(1), ([f]) => {
      expect(scale(normalize(f), content(f)).equals(f)).toBe(true);
      expect(content(normalize(f))).toBe(f.ring.one);
      expect(normalize(scale(f, f.ring.fromInteger(-15))).equals(normalize(f))).toBe(true);
    }),
  );
});

test('four primes recover coefficients of 90 bits', () => {
  fc.assert(
    fc.property(polynomials(1, { over: [Z] }), ([f]) => {
      const fields = workingFields(new Random());
      let [known, modulus] = [f.constant(0), 1n];
      for (let i = 0; i < 4; i++) {
        const field = fields.next().value;
        known = combineImage(known, modulus, reduce(f, field));
        modulus *= field.order;
      }
      return known.equals(f);
    }),
  );
});
