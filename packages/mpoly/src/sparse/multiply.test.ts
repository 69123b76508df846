import { Z } from '@poly/zp/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { accumulatorKinds } from './accumulators.js';
import { boxSize } from './box.js';
import { height } from './height.js';
import { mulKronecker, productDegrees } from './kronecker.js';
import { mul, mulChunks } from './multiply.js';
import { build, plainMul, polynomials } from './sparse.fixture.js';

test('the automatic choice equals the schoolbook product', () => {
  fc.assert(fc.property(polynomials(2), ([a, b]) => mul(a, b).equals(plainMul(a, b))));
});

test('every split between heap and array, every accumulator and Kronecker substitution agree', () => {
  fc.assert(
    fc.property(polynomials(2, { degrees: [1, 2, 9] }), ([a, b]) => {
      const expected = plainMul(a, b);
      const degrees = productDegrees(a, b);
      for (let first = a.variables; first >= 0 && boxSize(degrees, first) < 2000; first--) {
        for (const kind of accumulatorKinds(a, b.length, height(b))) {
          expect(mulChunks(a, b, first, kind).equals(expected)).toBe(true);
        }
        if (first === 0) expect(mulKronecker(a, b).equals(expected)).toBe(true);
      }
    }),
  );
});

test('sums stay exact when every coefficient is as large as its size allows', () => {
  for (let bits = 20n; bits < 70n; bits++) {
    const f = build(
      Z,
      1,
      Array.from({ length: 64 }, (_, i) => [(1n << bits) - 1n, [i]]),
    );
    expect(mul(f, f).equals(plainMul(f, f))).toBe(true);
  }
});
