import { Z } from '@poly/zp/internal';
import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import * as stack from '../loops/scratch.js';
import { kindForProduct } from '../sparse/accumulator-kinds.js';
import { boxSize } from '../sparse/box.js';
import { divChunks, divRemChunks, mulChunks } from '../sparse/chunked.js';
import { divHashed } from '../sparse/hashed.js';
import { plainMul, polynomials, shaped, spoil } from '../sparse/sparse.fixture.js';
import { COMPILED_LOOPS } from '../thresholds.js';
import * as plain from './plain.js';

const { leastCount } = COMPILED_LOOPS;
beforeEach(() => {
  COMPILED_LOOPS.leastCount = 1;
});
afterEach(() => {
  COMPILED_LOOPS.leastCount = leastCount;
  vi.restoreAllMocks();
  vi.resetModules();
});

const shown = (f) => (typeof f === 'object' ? `${f.monomials} ${f.coefficients}` : f);

function results(a, b, spoils = true) {
  const good = plainMul(a, b);
  const found = [
    divHashed(good, b, (terms) => terms <= 10_000),
    ...divRemChunks(spoils ? spoil(good, good.length >> 1) : good, b),
  ];
  for (let first = a.variables; first >= 0 && boxSize(good.degrees, first) < 2000; first--)
    found.push(mulChunks(a, b, first, kindForProduct(a, b)), divChunks(good, b, first));
  return found.map(shown);
}

test('a merge goes on after its stack has been replaced by a larger one', async () => {
  // Another test file may have grown the stack to its limit.
  vi.resetModules();
  const { Z } = await import('@poly/zp/internal');
  const stack = await import('../loops/scratch.js');
  const { kindForProduct } = await import('../sparse/accumulator-kinds.js');
  const { divChunks, mulChunks } = await import('../sparse/chunked.js');
  const { build } = await import('../sparse/sparse.fixture.js');
  const [a, b] = [1, 1000].map((step) =>
    build(
      Z,
      2,
      Array.from({ length: 700 }, (_, i) => [i + 1, [step * i, i % 7]]),
    ),
  );
  const before = stack.stackMemory(0);
  const product = mulChunks(a, b, 2, kindForProduct(a, b));
  expect(stack.stackMemory(0)).not.toBe(before);
  expect([product.length, divChunks(product, a, 2).equals(b)]).toEqual([490_000, true]);
});

test('the compiled merges find what the plain ones do', () => {
  fc.assert(
    fc.property(polynomials(2, { degrees: [1, 2, 9, 1000] }), ([a, b]) => {
      fc.pre(b.length > 1);
      const compiled = results(a, b);
      const noRoom = vi.spyOn(stack, 'stackMemory').mockReturnValue(undefined);
      expect(results(a, b)).toEqual(compiled);
      noRoom.mockRestore();
    }),
  );
});

test('merges on the sums of the kernels run as WebAssembly', () => {
  const spies = Object.keys(plain).map((name) => vi.spyOn(plain, name));
  const [a, b] = [shaped(Z, 'dense', 30, 9, 1), shaped(Z, 'dense', 3, 9, 2)];
  const compiled = results(a, b, false);
  expect(spies.map(({ mock }) => mock.calls.length)).toEqual([0, 0, 0]);
  vi.spyOn(stack, 'stackMemory').mockReturnValue(undefined);
  expect(results(a, b, false)).toEqual(compiled);
  for (const spy of spies) expect(spy).toHaveBeenCalled();
});
