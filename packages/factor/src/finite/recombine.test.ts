import { parseSparse, toTable } from '@poly/mpoly/internal';
import * as upoly from '@poly/upoly/internal';
import { finiteField, primeField } from '@poly/zp';
import { Chance } from '@poly/zp/internal';
import { expect, test } from 'vitest';
import { groupsOf, recombine } from './recombine.js';
import { Section } from './section.js';

const field = primeField(65_521);

function sectionOf(text) {
  const f = parseSparse(text, ['x', 'y'], field);
  return new Section(field, toTable(f), f.degrees[0] + 1, 1);
}

/** The roots of each recombined factor, for a polynomial that has the given roots at y = 1. */
function rootGroups(text, roots, round) {
  const pieces = roots.map((root) => field.vectors.fromIntegers([-root, 1]));
  return recombine(sectionOf(text), pieces, new Chance(), round).images.map((factor) =>
    roots.filter((root) => upoly.evaluate(field, factor, field.fromInteger(root)) === field.zero),
  );
}

test('the heights of the polygon bridge the powers that are low or absent', () => {
  expect(sectionOf('x^6 + x^5 + x^2*y^10 + y^3').heights).toEqual([0, 2, 5, 7, 10, 6, 3]);
});

test.each([0, 1, 2])('round %i groups pieces by the factor that they come from', (round) => {
  const groups = rootGroups('(x^2 - y)*(y*x^2 - y^3 - 3)*(x - 3y)', [1, 2, 3, -1, -2], round);
  expect(groups).toEqual([[1, -1], [2, -2], [3]]);
});

test('a factor that reaches the top of the polygon is not joined to another', () => {
  expect(rootGroups('(x - y^9)*(x - 2y)*(x - 3)', [1, 2, 3], 0)).toEqual([[1], [2], [3]]);
});

test('pieces that pass for factors in the first orders are joined in a later round', () => {
  // The roots are ±(1 + t/2 - t²/8 + …) for t = (y - 1)^20, so nothing shows below the order 40.
  expect([0, 4].map((round) => rootGroups('x^2 - 1 - (y - 1)^20', [1, -1], round))).toEqual([
    [[1], [-1]],
    [[1, -1]],
  ]);
});

test('only unknowns that all solutions treat alike are grouped', () => {
  const columns = (...row) => row.map((entry) => field.vectors.fromIntegers([entry]));
  expect(groupsOf(field, columns(1, 0, -1))).toEqual([[0, 2], [1]]);
  expect(groupsOf(field, columns(1, 1, -2))).toEqual([[0], [1], [2]]);
});

test('an equation over an extension counts once for each digit', () => {
  const nine = finiteField(3, 2);
  expect(
    groupsOf(
      nine,
      [1, 2, 3, 6].map((entry) => nine.pack([entry])),
    ),
  ).toEqual([
    [0, 1],
    [2, 3],
  ]);
});
