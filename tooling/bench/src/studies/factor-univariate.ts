/** The latency of factoring over Z, at the sizes that univariate images have. */
import assert from 'node:assert/strict';
import * as upoly from '@poly/upoly/internal';
import { Random } from '@poly/zp';
import { header, measure, row } from '../measure.js';

const random = new Random();

function randomPolynomial(degree: number, bits: number): bigint[] {
  const half = 1n << BigInt(bits);
  return Array.from({ length: degree + 1 }, () => random.bigBelow(2n * half) - half || 1n);
}

/** Each shape: the degrees of the factors, the bits in a coefficient of the product, and the number of inputs. */
const SHAPES: [number[], number, number][] = [
  [[1, 1], 60, 2000],
  [[1, 2], 60, 2000],
  [[3, 3], 60, 1000],
  [[8], 60, 1000],
  [[4, 4, 4], 100, 500],
  [[8, 8], 300, 200],
  [[16], 300, 200],
  [[6, 6, 6, 6, 6], 500, 50],
  [[35, 35], 800, 10],
  [[70], 800, 10],
  [[48, 48], 2000, 4],
  [[100, 100, 113], 4000, 1],
];

console.log(header('degrees of the factors', 'bits', 'ms'));
for (const [degrees, bits, count] of SHAPES) {
  const inputs = Array.from({ length: count }, () =>
    degrees
      .map((degree) => randomPolynomial(degree, Math.round(bits / degrees.length)))
      .reduce(upoly.mulIntegers),
  );
  const { seconds, result } = measure(() => inputs.map((f) => upoly.factorIntegers(f, random)));
  result.forEach(({ content, factors }, i) => {
    assert.equal(factors.length, degrees.length);
    assert.deepEqual(
      factors.reduce((f, { factor }) => upoly.mulIntegers(f, factor), [content]),
      inputs[i],
    );
  });
  console.log(row(degrees.join(', '), bits, (1000 * seconds) / count));
}
