import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const BIN = fileURLToPath(new URL('../bin/poly.js', import.meta.url));
const factor = (args) => spawnSync(process.execPath, [BIN, 'factor', ...args], { encoding: 'utf8' });

test.each([
  [['--absolute', '2x^3 + 2x*y^2'], '2\nx\nx - a*y  where a^2 + 1 = 0  (2 conjugates)'],
  [['--absolute', '--latex', 'x^2 - 2'], '\\prod_{a^{2} - 2 = 0} \\left(x - a\\right)'],
  [
    ['--absolute', '--json', '--mod', '3', 'x^3 + x'],
    '{"variables":["x"],"unit":"1","factors":[{"factor":"x","multiplicity":1,"conjugates":1},' +
      '{"factor":"x + 2*a","multiplicity":1,"conjugates":2,"minimalPolynomial":"a^2 + 1"}]}',
  ],
  [['--field', 'i^2+1', 'x^2 + y^2'], '(x - i*y)*(x + i*y)'],
])('poly factor %j', (args, expected) => {
  expect(factor(args)).toMatchObject({ status: 0, stdout: `${expected}\n`, stderr: '' });
});

test.each([
  [['--field', 'a^2-1', 'x'], 'irreducible'],
  [['--field', 'a^2+1', '--absolute', 'x'], 'cannot be used with'],
])('poly factor %j is refused', (args, message) => {
  expect(factor(args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});
