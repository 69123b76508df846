import { formatSparse, parseSparse } from '@poly/mpoly/internal';
import { expect, test } from 'vitest';
import { prove } from './proof.js';

const variables = ['x', 'y'];
const long = '(x + y + 1)^20 + 1';

/** A candidate is text, [text, multiplicity], or `undefined` if it is left out. */
function proofOf(f, parts, shared) {
  const candidates = parts.map((part) => {
    const [text, multiplicity = 1] = [part].flat();
    return { polynomial: text && parseSparse(text, variables), multiplicity };
  });
  return prove(parseSparse(f, variables), candidates, shared)?.map(({ factor, multiplicity }) => [
    formatSparse(factor, variables),
    multiplicity,
  ]);
}

test('true factors are normalized, and one that was left out is the quotient', () => {
  const [f, expected] = [
    '(x + y)^2*(x - y)',
    [
      ['x + y', 2],
      ['x - y', 1],
    ],
  ];
  expect(proofOf(f, [['-3x - 3y', 2], '2x - 2y'])).toEqual(expected);
  expect(proofOf(f, [['x + y', 2], undefined])).toEqual(expected);
});

test.each([
  ['a wrong coefficient', 'x^2 - y^2', ['x + y', 'x - 2y']],
  ['a wrong multiplicity', '(x + y)^2*(x - y)', ['x + y', 'x - y']],
  ['a single candidate that does not divide', 'x^2 - y^2', ['x + 2y', undefined]],
  ['divisors whose product does not divide', '(x + y)*(x^3 + y + 1)', ['x + y', 'x + y', undefined]],
  ['a wrong short candidate beside a long one', `(${long})*(x + 1)*(x + y)`, [long, 'x + 2', undefined]],
  [
    'a wrong long candidate beside a short one',
    `(${long})*(x + 1)*(x + y)`,
    [`${long} + y`, 'x + 1', undefined],
  ],
])('%s is refused', (_, f, parts) => {
  expect(proofOf(f, parts)).toBeUndefined();
});

test('a short divisor that shortens the long one is joined to it, and the others still count', () => {
  const geometric = Array.from({ length: 200 }, (_, i) => `x^${i}`).join(' + ');
  const f = '(x^200 - 1)*(y + 2)*(x + y)^40';
  const proofWith = (short) => proofOf(f, [geometric, 'x - 1', short, undefined]);
  expect(proofWith('y + 2')[3][0]).toBe(formatSparse(parseSparse('(x + y)^40', variables), variables));
  expect(proofWith('y + 4')).toBeUndefined();
});

test('a product that other threads refute is refused', () => {
  expect(proofOf('x^2 - y^2', ['x + y', 'x - y'], { isProduct: () => false })).toBeUndefined();
});
