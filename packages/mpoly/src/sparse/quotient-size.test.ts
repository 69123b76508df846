import { expect, test } from 'vitest';
import { parseSparse } from '../internal.js';
import { mul } from './multiply.js';
import { estimateQuotient } from './quotient-size.js';

const variables = ['x', 'y', 'z', 'w'];
const scattered = (count, step) =>
  Array.from({ length: count }, (_, i) =>
    variables.map((name, v) => `${name}^${(step * (i + 1) ** (v + 1)) % 211}`).join('*'),
  ).join(' + ');

test.each([
  ['a short dense quotient', '(x + y + z + w + 1)^4', '(x + 2y + z + 3w + 1)^12'],
  ['a long dense quotient', '(x + y + z + w + 1)^12', '(x + 2y + z + 3w + 1)^4'],
  ['a sparse quotient', scattered(40, 3), scattered(60, 7)],
  ['a quotient of two terms', 'x*y + z', '(x + y + z + w + 1)^9'],
])('%s is estimated within a factor of 2', (_, ...texts) => {
  const [quotient, divisor] = texts.map((text) => parseSparse(text, variables));
  const ratio = estimateQuotient(mul(quotient, divisor), divisor) / quotient.length;
  expect(Math.max(ratio, 1 / ratio)).toBeLessThan(2);
});
