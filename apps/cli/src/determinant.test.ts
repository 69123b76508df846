import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const bin = fileURLToPath(new URL('../bin/poly.js', import.meta.url));
const det = (input, ...flags) =>
  spawnSync(process.execPath, [bin, 'factor', '--det', ...flags], { input, encoding: 'utf8' });

test.each([
  ['2x, y\n2y, x\n', [], '2*(x - y)*(x + y)'],
  ['Matrix([[x, y], [y, x]])', [], '(x - y)*(x + y)'],
  ['{{x, 1/2}, {1/2, x}}', [], '1/4*(2*x - 1)*(2*x + 1)'],
  ['x, y\n-y, x', ['--mod', '5'], '(x + 2*y)*(x + 3*y)'],
  ['x, y\n2x, 2y', ['--json'], '{"variables":["x","y"],"unit":"0","factors":[]}'],
  ['1, 2\n3, 4', [], '-2'],
])('the determinant of %j', (matrix, flags, expected) => {
  expect(det(matrix, ...flags)).toMatchObject({ status: 0, stdout: `${expected}\n`, stderr: '' });
});

test('--stats gives the probes and the sizes of the factors', () => {
  const range = [...Array(9).keys()];
  const toeplitz = range.map((i) => range.map((j) => `x${Math.abs(i - j)}`).join(', ')).join('\n');
  expect(det(toeplitz, '--stats').stderr).toMatch(/probes: \d+\nfactor sizes: 153, 294\n/);
});

test.each([
  ['x, y, z\n1, 2, 3', /square/],
  ['x, y\n1', /row/],
])('%j is bad input', (matrix, message) => {
  expect(det(matrix)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
});
