import { primeField } from '@poly/zp';
import { Z } from '@poly/zp/internal';
import fc from 'fast-check';
import { TermBuilder } from './builder.js';
import { Layout } from './layout.js';

export const rings = [
  Z,
  ...[2n, 101n, 2n ** 31n - 1n, 2n ** 63n - 25n, 2n ** 127n - 1n].map((p) => primeField(p)),
];

/** From [coefficient, exponents] pairs. */
export function build(ring, variables, terms) {
  const builder = new TermBuilder(ring, new Layout(variables, 0));
  for (const [c, exponents] of terms) builder.push(ring.fromInteger(c), exponents);
  return builder.build();
}

export function termsOf(f) {
  return Array.from(f.coefficients, (c, i) => [BigInt(c), f.exponents(i)]);
}

/** The schoolbook product, which shares no code with the fast ones but the builder. */
export function plainMul(a, b) {
  const terms = termsOf(a).flatMap(([c, e]) =>
    termsOf(b).map(([d, f]) => [c * d, e.map((x, v) => x + f[v])]),
  );
  return build(a.ring, a.variables, terms);
}

/** `count` non-zero polynomials over one ring, with coefficients on each side of each accumulator's reach. */
export function polynomials(count, { degrees = [1, 3, 9, 1000, 2 ** 28], over = rings } = {}) {
  const shape = fc.tuple(
    fc.constantFrom(...over),
    fc.integer({ min: 1, max: 9 }),
    fc.constantFrom(...degrees),
    fc.constantFrom(1n, 24n, 26n, 39n, 47n, 53n, 90n),
  );
  return shape.chain(([ring, n, degree, bits]) => {
    const term = fc.tuple(
      fc.bigInt(-(1n << bits), 1n << bits),
      fc.array(fc.nat(degree), { minLength: n, maxLength: n }),
    );
    const one = fc
      .array(term, { minLength: 1, maxLength: 40, size: 'max' })
      .map((terms) => build(ring, n, terms))
      .filter((f) => !f.isZero);
    return fc.array(one, { minLength: count, maxLength: count });
  });
}
