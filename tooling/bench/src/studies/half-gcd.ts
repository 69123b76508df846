/** How the time of a GCD modulo 2^28 + 2^21 + 1 grows from degree 2^16 to 2^20. */
import assert from 'node:assert/strict';
import { gcd, UnivariatePolynomial } from '@poly/upoly';
import { primeField, Random } from '@poly/zp';
import { header, measure, row } from '../measure.js';

const field = primeField(2 ** 28 + 2 ** 21 + 1);
const random = new Random();
const COMMON_DEGREE = 10;

function randomMonic(degree: number): UnivariatePolynomial {
  const coefficients = Array.from({ length: degree + 1 }, (_, i) => (i < degree ? field.random(random) : 1));
  return UnivariatePolynomial.from(coefficients, field);
}

console.log(header('degree n', 'seconds', 'ns / (n log₂² n)'));
for (let k = 16; k <= 20; k++) {
  const common = randomMonic(COMMON_DEGREE);
  const [a, b] = [0, 1].map(() => common.mul(randomMonic(2 ** k - COMMON_DEGREE)));
  const { seconds, result } = measure(() => gcd(a, b));
  assert(result.equals(common));
  console.log(row(`2^${k}`, seconds, (1e9 * seconds) / (2 ** k * k * k)));
}
