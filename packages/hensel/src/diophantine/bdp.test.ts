import { Random } from '@poly/zp';
import { expect, test } from 'vitest';
import { field, read } from '../thesis.fixture.js';
import { bdp } from './bdp.js';

function planes(texts, width, height) {
  const coefficients = field.vectors.zeros(texts.length * width * height);
  for (const [lane, f] of texts.map((text) => read(text)).entries()) {
    for (let term = 0; term < f.length; term++) {
      const [x, y] = f.exponents(term);
      coefficients[(lane * width + x) * height + y] = f.coefficients[term];
    }
  }
  return { coefficients, height };
}

test("the two images of the first equation of Tuncer's example 29", () => {
  const factors = [
    planes(['x1^8 + 95*x1*x2^2 + 6*x2^2 - 5', 'x1^8 + 1741*x1*x2^2 + 36*x2^2 - 5'], 9, 3),
    planes(['x1^8 + 114*x1^2*x2 - 23', 'x1^8 + 1692*x1^2*x2 - 239'], 9, 2),
  ];
  const right = [
    '54*x1^10*x2 + 72*x1^9*x2^2 - 50*x1^8 + 13338*x1^3*x2^3 + 324*x1^2*x2^3 - 270*x1^2*x2 - 6406*x1*x2^2 - 300*x2^2 + 250',
    `972*x1^10*x2 + 1512*x1^9*x2^2 - 482*x1^8 + 4250556*x1^3*x2^3 + 34992*x1^2*x2^3 - 4860*x1^2*x2 -
     1200530*x1*x2^2 - 17352*x2^2 + 2410`,
  ];
  expect(bdp(field, factors, 2, 3, new Random())(planes(right, 16, 4))).toEqual([
    planes(['72*x1*x2^2', '1512*x1*x2^2'], 9, 3).coefficients,
    planes(['54*x1^2*x2 - 50', '972*x1^2*x2 - 482'], 9, 3).coefficients,
  ]);
});

test('a lane whose factors have a common divisor is refused', () => {
  const factors = [planes(['x1 + x2', 'x1 + x2'], 2, 2), planes(['x1 + 1', '2*x1 + 2*x2'], 2, 2)];
  expect(bdp(field, factors, 2, 2, new Random())).toBeUndefined();
});
