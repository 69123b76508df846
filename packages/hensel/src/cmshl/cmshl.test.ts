import {
  add,
  evaluate,
  mul,
  PrefixTree,
  parseSparse,
  placeVariables,
  pow,
  reduce,
  scale,
} from '@poly/mpoly/internal';
import { primeField } from '@poly/zp';
import { Chance } from '@poly/zp/internal';
import { expect, test } from 'vitest';
import { liftVariables } from '../lift.js';
import { cmshl } from './cmshl.js';
import { ExplicitSource } from './explicit-source.js';
import { Jobs } from './jobs.js';
import { randomSparse } from './random.fixture.js';

const field = primeField(2 ** 31 - 1);
const read = (text, ring) => parseSparse(text, ['x1', 'x2', 'x3', 'x4'], ring);
const point = [0, 2, 3, 9];
const f1 = read(
  '(2*x2^2*x3^3 + 4)*x1^8 + (4*x2^2*x3^3 + 22*x2^2*x4^3 + 1452*x2^2*x4)*x1 + x2^2*x3*x4 - 4*x3',
);
const f2 = read('(3*x2 + 39*x4 + 3*x3)*x1^8 + (5*x2*x3^2*x4 + 33*x2*x3*x4^2)*x1^2 - 363*x4^2 + 44');
const starts = (multiplicity) => [
  { degree: 8, multiplicity, polynomial: read('55*x1^8 + 29214*x1 + 24', field) },
  { degree: 8, multiplicity: 1, polynomial: read('366*x1^8 + 16848*x1^2 - 29359', field) },
];
const stepFor = (a, mayLeaveOut) =>
  cmshl(new ExplicitSource(new PrefixTree(a), field, point), new Chance(), mayLeaveOut);

test('the example of Chen and Monagan 2023, step by step', () => {
  const expected = [
    [
      '(1073741837*x2^2 + 1)*x1^8 + 1073749127*x2^2*x1 + 1610612742*x2^2 + 2147483644',
      '(3*x2 + 360)*x1^8 + 8424*x2*x1^2 + 2147454288',
    ],
    [
      '(1073741824*x2^2*x3^3 + 1)*x1^8 + (x2^2*x3^3 + 1073749100*x2^2)*x1 + 536870914*x2^2*x3 + 2147483646*x3',
      '(3*x2 + 3*x3 + 351)*x1^8 + (45*x2*x3^2 + 2673*x2*x3)*x1^2 + 2147454288',
    ],
    [
      '(1073741824*x2^2*x3^3 + 1)*x1^8 + (x2^2*x3^3 + 1073741829*x2^2*x4^3 + 363*x2^2*x4)*x1 + 536870912*x2^2*x3*x4 + 2147483646*x3',
      '(3*x2 + 39*x4 + 3*x3)*x1^8 + (5*x2*x3^2*x4 + 33*x2*x3*x4^2)*x1^2 + 2147483284*x4^2 + 44',
    ],
  ];
  const step = stepFor(mul(f1, f2), false);
  let factors = starts(1);
  for (const [i, texts] of expected.entries()) {
    factors = step(i + 1, factors, { images: 0, diophantineCalls: 0, retries: 0 });
    expect(factors.map(({ polynomial }, k) => polynomial.equals(read(texts[k], field)))).toEqual([
      true,
      true,
    ]);
  }
});

test('a repeated factor and a content change nothing, and the simple factor can be left out', () => {
  const a = mul(mul(pow(f1, 3), f2), read('x2*x4 + x3^2 + 1'));
  const [first, second] = liftVariables(stepFor(a, true), 4, starts(3));
  expect(scale(first.polynomial, 4).equals(reduce(f1, field))).toBe(true);
  expect(second.polynomial).toBeUndefined();
});

/** Its first ratios are given. */
function drawing(ratios) {
  const chance = new Chance();
  chance.ratio = (field) => ratios.shift() ?? field.randomNonZero(chance.random);
  return chance;
}

const beforeLast = (f) => ({
  degree: 1,
  multiplicity: 1,
  polynomial: evaluate(f, [undefined, undefined, undefined, 9]),
});

function liftLast(texts, ring, chance) {
  const parts = texts.map((text) => read(text, ring));
  const known = parts.map(beforeLast);
  const tally = { images: 0, diophantineCalls: 0, retries: 0 };
  const lifted = cmshl(new ExplicitSource(new PrefixTree(mul(...parts)), ring, point), chance, false)(
    3,
    known,
    tally,
  );
  expect(lifted.map(({ polynomial }, i) => polynomial.equals(parts[i]))).toEqual([true, true]);
  return tally;
}

test('monomials that collide are told apart by a short second sequence', () => {
  // With the ratios 2 and 4, x2² meets x3, and nothing else meets.
  const texts = [
    'x1 + (x4 + 1)*x2^2 + (x4 + 2)*x3 + x4*(x2 + x2^3 + x2^5 + x3^2 + 1) + x4^9',
    'x1 + x2*x3 + x4',
  ];
  const tally = liftLast(texts, field, drawing([2, 4, 2, 4, 2, 4]));
  expect(tally).toMatchObject({ images: 7 + 3, retries: 3 });
});

test('in a small field, an image whose factors share a root costs only its sequence', () => {
  // At the first point, x2 = 18 and x3 = 2, both factors are x1 + 27.
  const tally = liftLast(['x1 + x2 + x4', 'x1 + 9*x3 + x4^2 - 72'], primeField(101), drawing([18, 2]));
  expect(tally.retries).toBeGreaterThan(0);
});

/** The last step for two factors of many terms, which are monic. It notes the number of classes in each sequence. */
function largeStep(ring) {
  const parts = [1, 2].map((seed) => {
    const tail = randomSparse({ variables: 3, degree: 40, terms: 2500, seed });
    return add(read('x1', ring), reduce(placeVariables(tail, [1, 2, 3], 4), ring));
  });
  const known = parts.map(beforeLast);
  const [chance, periods] = [new Chance(), []];
  const source = new ExplicitSource(new PrefixTree(mul(...parts)), ring, point);
  const jobs = new Jobs(source, chance.random);
  const workforce = {
    lift: (plan, count) => periods.push(plan.classes?.period ?? 1) && jobs.lift(plan, count),
    solve: (systems, columns) => jobs.solve(systems, columns),
  };
  const lifted = cmshl(
    source,
    chance,
    false,
    workforce,
  )(3, known, { images: 0, diophantineCalls: 0, retries: 0 });
  return { parts, lifted, periods };
}

test.each([2 ** 31 - 1, 65_537])('modulo %i, a large step is split into classes', (p) => {
  const { parts, lifted, periods } = largeStep(primeField(p));
  expect(periods[0]).toBeGreaterThan(1);
  expect(lifted.map(({ polynomial }, i) => polynomial.equals(parts[i]))).toEqual([true, true]);
});

test('a step fails if a monomial has vanished at the point', () => {
  const parts = ['x1 + x2 + x3^2 + (x4 - 9)*x2*x3 + x4^3', 'x1 + x2*x3 + x4'].map((text) =>
    read(text, field),
  );
  const known = parts.map(beforeLast);
  const tally = { images: 0, diophantineCalls: 0, retries: 0 };
  expect(stepFor(mul(...parts), false)(3, known, tally)).toBeUndefined();
});

test('in a small field, a dense factor gets back a monomial that has vanished, and keeps no zero term', () => {
  const dense = 'x1 + x2 + x3 + x2^2 + x3^2 + x1*x2 + 1';
  for (const rest of ['(x4 - 9)*x2*x3', 'x2*x3'])
    liftLast([`${dense} + ${rest}`, 'x1 + x2*x3 + x4'], primeField(101), new Chance());
});
