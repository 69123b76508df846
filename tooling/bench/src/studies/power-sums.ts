/** Evaluation along a geometric sequence: the matrix product against the tree of fractions. */
import assert from 'node:assert/strict';
import { treePowerSums } from '@poly/interp/internal';
import { primeField, Random, type Vector } from '@poly/zp';
import { header, measure, row } from '../measure.js';

const TERMS = 100_000;

console.log(header('prime', 'powers', 'matrix, ns per term', 'tree, ns per term'));
for (const prime of [2_013_265_921, 2 ** 31 - 1]) {
  const field = primeField(prime);
  const random = new Random();
  const draw = (): Vector => field.pack(Array.from({ length: TERMS }, () => field.random(random)));
  const [coefficients, ratios] = [draw(), draw()];
  for (const count of [500, 1000, 2000, 4000, 8000]) {
    const matrix = measure(() => field.vectors.powerSums(coefficients, ratios, Int32Array.of(TERMS), count));
    const tree = measure(() => treePowerSums(field, coefficients, ratios, count));
    assert.deepEqual([...tree.result], [...matrix.result]);
    console.log(row(prime, count, (matrix.seconds * 1e9) / TERMS, (tree.seconds * 1e9) / TERMS));
  }
}
