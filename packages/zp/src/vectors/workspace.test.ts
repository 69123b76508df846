import { afterEach, expect, test, vi } from 'vitest';
import { finiteField } from '../fields/finite-field.js';
import { KEPT_WORKSPACE_BYTES } from '../thresholds.js';
import { int32Storage } from './storage.js';
import { acquireWorkspace, hasKernels } from './workspace.js';

afterEach(() => {
  vi.unstubAllGlobals();
  vi.resetModules();
});

test('a workspace is used again, unless it has grown large', () => {
  expect(hasKernels()).toBe(true);
  const space = acquireWorkspace(4, int32Storage);
  space.release();
  expect(acquireWorkspace(4, int32Storage)).toBe(space);
  space.reserveBytes(KEPT_WORKSPACE_BYTES);
  space.release();
  expect(acquireWorkspace(4, int32Storage).ints.byteLength).toBeLessThanOrEqual(KEPT_WORKSPACE_BYTES);
});

test('resident tables give way to others, and come back intact', () => {
  const tables = [1, 2, 3, 4].map((value) => [
    new Int32Array(KEPT_WORKSPACE_BYTES / 20).fill(value),
    Int32Array.of(value),
  ]);
  for (const table of [0, 1, 0, 2, 3, 0, 2, 2].map((i) => tables[i])) {
    const space = acquireWorkspace(4, int32Storage);
    const first = space.resident(table) / 4;
    space.reserveZeros(1000);
    expect([space.ints[first], space.ints[first + table[0].length]]).toEqual([table[1][0], table[1][0]]);
    space.release();
  }
});

class Forbidden {
  constructor() {
    throw new Error('refused by the content security policy');
  }
}

test.each([
  ['missing', undefined],
  ['forbidden', { Module: Forbidden }],
])('every kind of field gives the same answers where WebAssembly is %s', async (_, stub) => {
  const answers = async (kernels) => {
    vi.resetModules();
    const { finiteField } = await import('../fields/finite-field.js');
    expect((await import('./workspace.js')).hasKernels()).toBe(kernels);
    return [
      [2 ** 31 - 1, 1],
      [2n ** 61n - 1n, 1],
      [2, 1],
      [2n ** 64n - 59n, 1],
      [2n ** 127n - 1n, 1],
      [2, 32],
      [3, 5],
      [65521, 2],
    ].map(([p, k]) => {
      const field = finiteField(p, k);
      const [a, b] = [5, 7].map((base) =>
        field.vectors.powers(field.fromIndex(BigInt(base) % field.order), 200 + base),
      );
      return [field.vectors.convolve(a, b), ...field.vectors.longDivide(b, a)].join(';');
    });
  };
  const expected = await answers(true);
  vi.stubGlobal('WebAssembly', stub);
  expect(await answers(false)).toEqual(expected);
});

test('a field is set again after the kernels have served another, or its tables have made room', () => {
  const { vectors } = finiteField(3, 5);
  const v = vectors.from(Array.from({ length: 200 }, (_, i) => i));
  const expected = vectors.mul(v, v).join();
  const space = acquireWorkspace(4, int32Storage);
  space.kernels.useSmallPrime(7);
  space.release();
  expect(vectors.mul(v, v).join()).toBe(expected);
  acquireWorkspace(4, int32Storage).resident([new Int32Array(KEPT_WORKSPACE_BYTES / 8).fill(1)]);
  space.release();
  expect(vectors.mul(v, v).join()).toBe(expected);
});
