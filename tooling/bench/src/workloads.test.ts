import { circulantHalves, circulantMatrix, determinant, swinnertonDyer } from '@poly/generators';
import { expect, it } from 'vitest';
import * as family from './families.js';
import { generate, SMALL_INPUTS } from './workloads.js';

it.each(
  Object.entries({
    sparse: family.sparse(4, 10, 5),
    powers: family.powers({ variables: 3, terms: 4, multiplicities: [1, 2] }),
    blocks: family.blocks('gcd', { variables: 4, skewed: true, terms: 5, count: 2 }),
    bivariate: family.denseBivariate(2, 101n),
    euclid: family.euclid(30, 101n),
    small: SMALL_INPUTS,
  }),
)('draws %s from the seed alone', (_, workload) => {
  const texts = (seed: number) => generate(workload, seed).map(({ inputs }) => inputs.map(String));
  expect(texts(1)).toEqual(texts(1));
  expect(texts(1)).not.toEqual(texts(2));
});

it('splits a circulant determinant in halves', () => {
  const [plus, minus] = circulantHalves(6, true);
  expect(String(plus.mul(minus))).toBe(String(determinant(circulantMatrix(6, true))));
});

it('finds the minimal polynomial of √2 + √3 + √5', () => {
  expect(String(swinnertonDyer([2, 3, 5]))).toBe('x1^8 - 40*x1^6 + 352*x1^4 - 960*x1^2 + 576');
});
