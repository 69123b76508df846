import { factor, parse } from '@poly/factor';
import { factorWith, integerImage } from '@poly/factor/internal';
import { ExplicitSource } from '@poly/hensel/internal';
import { add, mul, PrefixTree, parseSparse, splitProduct, sum, toSparse } from '@poly/mpoly/internal';
import { Chance } from '@poly/zp/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toeplitz } from '../threads.fixture.js';
import { chooseGrading, splitByClass } from './grading.js';
import { localTeam } from './team.fixture.js';
import { shareTerms } from './terms.js';

const tiny = { terms: 1, nanoseconds: 1, unknowns: 1 };
const variables = ['w', 'x', 'y', 'z'];
const term = fc
  .tuple(fc.oneof(fc.bigInt(-3n, 3n), fc.bigInt(-(2n ** 70n), 2n ** 70n)), ...variables.map(() => fc.nat(4)))
  .map(([c, ...exponents]) => `(${c})*${exponents.map((e, v) => `${variables[v]}^${e}`).join('*')}`);
const text = fc.array(term, { minLength: 1, maxLength: 8 }).map((terms) => `(${terms.join(' + ')})`);
const sparse = text.map((one) => parseSparse(one, variables)).filter((f) => !f.isZero);

const isClassOfProduct = (part, a, b, grading, grade) => splitProduct(a, b, grading).part(grade).equals(part);

function partsOf(f, grading) {
  const termsOf = splitByClass(f, grading);
  return Array.from({ length: grading.classes }, (_, grade) => termsOf(grade));
}

test.each([undefined, 2, 9, 65_537, '2^61-1', '2^89-1'])(
  'modulo %s, shared terms give the same factors',
  (modulus) => {
    const kinds = new Set();
    fc.assert(
      fc.property(text, text, text, fc.integer({ min: 2, max: 5 }), (a, b, c, size) => {
        const f = parse(`(${a} + w^5)*(${b} + x^5)*(${c} + y*z)`, { modulus });
        const team = localTeam(size, kinds);
        expect(String(factorWith(shareTerms(team, tiny), f, { lifting: 'cmshl' }))).toBe(String(factor(f)));
        expect(team.open).toBe(0);
      }),
      { numRuns: 8 },
    );
    expect([...kinds]).toEqual(expect.arrayContaining(['images', 'summed lifts']));
  },
);

test('factors of like size are proved by the helpers', () => {
  const [f, kinds] = [toeplitz(10), new Set()];
  expect(String(factorWith(shareTerms(localTeam(2, kinds), tiny), f, {}))).toBe(String(factor(f)));
  expect([...kinds]).toEqual([
    'start',
    'terms',
    'integer image',
    'images',
    'systems',
    'summed lifts',
    'product',
  ]);
});

test('a shared proof refuses wrong factors', () => {
  const f = toeplitz(10);
  const [a, b] = factor(f).factors.map(({ factor }) => factor);
  const shared = shareTerms(localTeam(2), tiny)(toSparse(f));
  const proves = (...factors) => shared.isProduct(factors.map(toSparse));
  expect(proves(a, b)).toBe(true);
  for (const wrong of [a.add(1), a.add('x1'), a.mul('x1^500'), a.neg(), b])
    expect(proves(wrong, b)).toBe(false);
});

test('the classes of a product pass, and a change fails in exactly its own classes', () => {
  const grading = fc.record({
    classes: fc.integer({ min: 2, max: 7 }),
    variables: fc.integer({ min: 1, max: 4 }),
  });
  fc.assert(
    fc.property(sparse, sparse, sparse, grading, (a, b, change, grading) => {
      const check = (f) =>
        partsOf(f, grading).map((part, grade) => isClassOfProduct(part, a, b, grading, grade));
      expect(check(mul(a, b))).not.toContain(false);
      expect(check(add(mul(a, b), change))).toEqual(partsOf(change, grading).map(({ isZero }) => isZero));
    }),
  );
});

test('the classes hold every term where the weighted sums pass a word', () => {
  const [a, b] = ['z^500000000 + y^400000000 + w', 'z^7 - y^100000000 + x'].map((one) =>
    parseSparse(one, variables),
  );
  const grading = { classes: 3, variables: 4 };
  const parts = partsOf(mul(a, b), grading);
  expect(sum(parts).equals(mul(a, b))).toBe(true);
  expect(parts.map((part, grade) => isClassOfProduct(part, a, b, grading, grade))).not.toContain(false);
});

test('the images of the parts add up, also where a part is empty or of lower degree', () => {
  const chance = new Chance();
  const field = chance.prime();
  fc.assert(
    fc.property(
      sparse,
      fc.integer({ min: 1, max: 3 }),
      fc.integer({ min: 1, max: 9 }),
      (f, variable, count) => {
        const [point, ratios] = [chance.fieldPoint(field, 4), chance.fieldPoint(field, 4)];
        const classes = count % 2 ? undefined : { period: 2, weights: [0, 1, 1].slice(0, variable) };
        const request = { variable, ratios, classes, first: 2, count, blockLanes: 4 };
        const [tree, shared] = [new PrefixTree(f), shareTerms(localTeam(5), { ...tiny, terms: 0.1 })(f)];
        expect([...shared.source(field, point).images(request)]).toEqual([
          ...new ExplicitSource(tree, field, point).images(request),
        ]);
        expect(shared.integerImage([0, 3, -5, 7])).toEqual(integerImage(tree, [0, 3, -5, 7], chance));
      },
    ),
  );
});

test.each([2, 3, 8])('a grading splits a determinant evenly in %i', (classes) => {
  const f = toSparse(toeplitz(10));
  const parts = partsOf(f, chooseGrading(f, classes));
  expect(sum(parts).equals(f)).toBe(true);
  expect(Math.max(...parts.map(({ length }) => length))).toBeLessThan((1.1 * f.length) / classes);
});
