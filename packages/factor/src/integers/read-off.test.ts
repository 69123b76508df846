import { mul, normalize, parseSparse, pow, reduce, scale } from '@poly/mpoly/internal';
import { primeField } from '@poly/zp';
import { expect, test } from 'vitest';
import { expectFactors } from '../factor.fixture.js';
import { readOff } from './read-off.js';

const field = primeField(2 ** 31 - 1);
const read = (text) => parseSparse(text, ['x', 'y', 'z']);
const g = read('3^90*x^4*y + 5^60*x^2*z^3 - 7^50*y^5 + 11^40');

test.each([1, 2, 3])('a factor that divides %i times comes back from one prime', (multiplicity) => {
  const f = mul(pow(g, multiplicity), read('2^99*x^3*z + 13^30*x*y^2 + 17^20*z^7'));
  expect(normalize(readOff(f, scale(reduce(g, field), 5), multiplicity)).equals(g)).toBe(true);
});

test('a term that is hidden at the first vertex is read from another copy', () => {
  const f = mul(g, read('2^99*x^2*z^3 + 13^30*y^5 + 17^20*x^2*y + z^9'));
  const hidden = mul(g, read('2^99*x^4*y + 13^30*x^2*z^3 + 17^20*z^9'));
  for (const product of [f, hidden])
    expect(normalize(readOff(product, reduce(g, field), 1)).equals(g)).toBe(true);
});

test('a copy in the middle of the terms serves where those at all vertices are hidden', () => {
  const short = read('3^90*x + 5^60');
  const cofactor = read('(2^99*x + 13^30)*(y^4 + 7) + (17^20*x + 19^20)*x^5*(y^4 + 3) + 23^20*x^3*y^2');
  expect(normalize(readOff(mul(short, cofactor), reduce(short, field), 1)).equals(short)).toBe(true);
});

test('terms that vanish modulo the prime pass for no copy', () => {
  const short = read('3^90*x + 5^60');
  const f = mul(short, read('(2^31 - 1)*(x^2 + 7*x) + 11*y'));
  expect(normalize(readOff(f, reduce(short, field), 1)).equals(short)).toBe(true);
});

test('a dense product shows nothing, and takes more primes', () => {
  const parts = ['(3^50*x + 5^40*y + 7^30*z + 2)^3 + x', '(2^70*x + 11^20*y + z + 13^20)^3 + y'];
  const [first, second] = parts.map(read);
  expect(readOff(mul(first, second), reduce(first, field), 1)).toBeUndefined();
  expectFactors(parts);
});
