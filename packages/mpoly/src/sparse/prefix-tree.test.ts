import { primeField, Random } from '@poly/zp';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { growTree, PrefixTree } from './prefix-tree.js';
import { build, termsOf } from './sparse.fixture.js';

const random = new Random(1);

function randomTerms(field, degrees, count) {
  const term = () => [1 + random.below(100), degrees.map((degree) => random.below(degree + 1))];
  return build(field, degrees.length, Array.from({ length: count }, term));
}

function check(field, f) {
  const point = f.degrees.map(() => field.random(random));
  const terms = termsOf(f);
  const values = terms.map(([, exponents]) =>
    exponents.reduce((value, e, v) => field.mul(value, field.pow(point[v], e)), field.one),
  );
  const tree = new PrefixTree(f);
  expect(tree.monomialValues(field, point)).toEqual(field.pack(values));
  expect(tree.valueAt(field, point)).toBe(field.vectors.dot(f.coefficients, field.pack(values)));
  const modulus = 1 + random.below(16_384);
  const weights = Array.from({ length: 1 + random.below(f.variables) }, () => random.below(modulus));
  const grade = ([, exponents]) => weights.reduce((sum, w, v) => sum + w * exponents[v], 0) % modulus;
  expect(tree.grades(weights, modulus)).toEqual(Int32Array.from(terms, grade));
}

test.each([2n ** 31n - 1n, 2n ** 89n - 1n])('modulo %s, it gives what the terms give one by one', (p) => {
  const degrees = fc.array(fc.constantFrom(0, 1, 3, 20, 2 ** 20), { minLength: 1, maxLength: 9 });
  fc.assert(
    fc.property(degrees, fc.integer({ min: 1, max: 300 }), (degrees, count) =>
      check(primeField(p), randomTerms(primeField(p), degrees, count)),
    ),
  );
});

test('a long polynomial has several variables in a level, and is evaluated in chunks', () => {
  const field = primeField(2 ** 31 - 1);
  const f = randomTerms(field, new Array(10).fill(4), 70_000);
  expect(new PrefixTree(f).levels.length).toBeLessThan(6);
  check(field, f);
});

/** Each term of f times one or two powers of a variable, but for the term `lost`. */
function grow(field, f, variable, degree, lost) {
  const children = termsOf(f).flatMap(([, exponents], parent) => {
    const powers = new Set([random.below(degree + 1), random.below(4) && random.below(degree + 1)]);
    if (parent === lost) return [];
    const kept = [...powers].slice(0, random.below(4) ? 1 : 2).sort((a, b) => b - a);
    return kept.map((power) => ({
      parent,
      power,
      term: [1 + random.below(100), exponents.with(variable, power)],
    }));
  });
  const grown = build(
    field,
    f.variables,
    children.map(({ term }) => term),
  );
  growTree(f, grown, variable, {
    parents: Int32Array.from(children, ({ parent }) => parent),
    exponents: Int32Array.from(children, ({ power }) => power),
  });
  return grown;
}

test('a tree that grows with its polynomial keeps its upper levels, unless a term is lost', () => {
  const field = primeField(2 ** 31 - 1);
  let f = randomTerms(field, [5, 30, 30, 9, 0, 0, 0, 0, 0, 0, 0, 0], 5000);
  const [top] = new PrefixTree(f).levels;
  for (const [variable, degree] of [
    [4, 1],
    [6, 2000],
    [7, 3],
    [8, 2],
    [9, 0],
  ]) {
    f = grow(field, f, variable, degree);
    expect(new PrefixTree(f).levels[0]).toBe(top);
    check(field, f);
  }
  f = grow(field, f, 10, 2, 77);
  expect(new PrefixTree(f).levels[0]).not.toBe(top);
  check(field, f);
});
