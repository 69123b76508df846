import { expect, test } from 'vitest';
import { addScaledIntegers } from '../integers/arithmetic.js';
import { integers, productOf, randomIntegers } from '../integers/integers.fixture.js';
import { solveBezout, solveUnivariateDiophantine } from './diophantine.js';
import { residues } from './residues.js';

test("the equations of Tuncer's example 7", () => {
  const [u, w] = [
    [0, 2],
    [-1, 0, 2],
  ];
  expect(solveBezout(u, w, [1], 5)).toEqual([integers(0, 1), integers(4)]);
  expect(solveBezout(w, u, [84, -84, 24], 5)).toEqual([integers(1), integers(3, 1)]);
  expect(solveUnivariateDiophantine([u, w], [19, -13], 5)).toEqual([integers(1), integers(1, 4)]);
});

test('a common factor must divide the right side', () => {
  expect(solveBezout([0, 1, 1], [0, 2, 1], [0, 1], 7)).toEqual([integers(6), integers(1)]);
  expect(solveBezout([0, 1, 1], [0, 2, 1], [1], 7)).toBeUndefined();
  expect(() =>
    solveUnivariateDiophantine(
      [
        [0, 1],
        [7, 1],
      ],
      [1],
      7,
    ),
  ).toThrow(/coprime/);
});

test.each([1, 2, 7, 20])('solves modulo p^%i', (exponent) => {
  const modulus = 1_000_003n ** BigInt(exponent);
  for (const degree of [0, 9, 14]) {
    const factors = [1, 2, 3, 4].map((d) => randomIntegers(d, 50));
    const c = randomIntegers(degree, 90);
    const solution = solveUnivariateDiophantine(factors, c, 1_000_003, exponent);
    const sum = solution.reduce(
      (total, sigma, i) => addScaledIntegers(total, 1n, productOf(factors.with(i, sigma))),
      [],
    );
    expect(residues(sum, modulus)).toEqual(residues(c, modulus));
    expect(solution.map((sigma) => sigma.length)).toEqual([1, 2, 3, degree < 10 ? 4 : 9]);
  }
});
