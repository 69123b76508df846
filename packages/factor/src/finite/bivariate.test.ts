import { formatSparse, parseSparse, product, toSparse, toTable } from '@poly/mpoly/internal';
import { finiteField, primeField, Random } from '@poly/zp';
import { Chance } from '@poly/zp/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { eisenstein } from '../factor.fixture.js';
import { factorBivariate, findSection, splitSection } from './bivariate.js';
import { Section } from './section.js';

const names = ['x', 'y'];
const shown = (factors) => factors.map(({ factor }) => formatSparse(factor, names)).sort();
const factorsOf = (text, field) => factorBivariate(parseSparse(text, names, field), new Chance());

test('GF(2) is not left if it has a square-free image', () => {
  const f = parseSparse('(x^5 + x*y + y^3 + 1)*(x^4 + x + y^2 + 1)', names, primeField(2));
  const found = findSection(f.ring, 10, (extension) => toTable(extension.embed(f)), new Chance());
  expect(found.extension.degree).toBe(1);
  expect(shown(factorBivariate(f, new Chance()))).toEqual(['x^4 + x + y^2 + 1', 'x^5 + x*y + y^3 + 1']);
});

test('conjugate factors over an extension are joined', () => {
  // Both images over GF(2) are squares, and over GF(4) the first factor splits.
  const parts = ['x^2 + x*y^2 + x*y + y^4 + y^2', 'x^3 + x*y + y^2 + 1'];
  expect(shown(factorsOf(`(${parts.join(')*(')})`, primeField(2)))).toEqual(parts);
});

test('a repeated factor leaves no image to start from', () => {
  expect(factorsOf('(x^2 + y^3 + 1)^2*(x + y)', primeField(101))).toBeUndefined();
});

test('series that end where factors would are not taken for them', () => {
  // The roots are ±(1 + t/2 - t²/8 + …) for t = (y - 1)^20. Only the division shows that they go on.
  const field = primeField(65_521);
  const f = parseSparse('x^2 - 1 - (y - 1)^20', names, field);
  const pieces = [1, -1].map((root) => field.vectors.fromIntegers([-root, 1]));
  expect(splitSection(f, new Section(field, toTable(f), 3, 1), pieces, new Chance()).factors).toHaveLength(1);
});

test('many pieces that no few powers of x tell apart', () => {
  const parts = ['x^16 + x + y^17', 'x^16 + x + y^19 + y'];
  expect(shown(factorsOf(`(${parts.join(')*(')})`, finiteField(2, 4)))).toEqual(parts);
});

test.each([5, 101, '3^2', 2n ** 61n - 1n])(
  'products of known irreducibles come apart modulo %s',
  (modulus) => {
    fc.assert(
      fc.property(
        fc.integer({ min: 2, max: 9 }),
        fc.integer({ min: 1, max: 4 }),
        fc.nat(),
        (degree, count, seed) => {
          const random = new Random(seed);
          const parts = Array.from({ length: count }, (_, tag) =>
            toSparse(eisenstein(random, { variables: 2, degree, terms: 12, modulus }, tag)),
          );
          const factors = factorBivariate(product(parts), new Chance(seed));
          // In a small field every try can be unlucky, and the general lift takes over.
          fc.pre(factors !== undefined);
          expect(factors.map(({ factor }) => factor.length).sort()).toEqual(
            parts.map(({ length }) => length).sort(),
          );
        },
      ),
      { numRuns: 20 },
    );
  },
);
