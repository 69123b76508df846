import { TimeoutError } from '@poly/zp';
import { controlled } from '@poly/zp/internal';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { kindForProduct } from '../sparse/accumulator-kinds.js';
import { add } from '../sparse/add.js';
import { prefixCounts } from '../sparse/box.js';
import { mulChunks } from '../sparse/chunked.js';
import { divRem, tryDiv } from '../sparse/divide.js';
import { Layout } from '../sparse/layout.js';
import { mul } from '../sparse/multiply.js';
import { PrefixTree } from '../sparse/prefix-tree.js';
import { coefficientIn, fromDense, termGroups, toDense } from '../sparse/recursive.js';
import { descendingOrder, identity, sortByKey } from '../sparse/sort.js';
import { polynomials } from '../sparse/sparse.fixture.js';
import { pickVariables } from '../sparse/transform.js';
import { COMPILED_LOOPS } from '../thresholds.js';
import { loops } from './loops.js';
import * as plain from './plain.js';
import { compiledLoops } from './scratch.js';

const thresholds = { ...COMPILED_LOOPS };
afterEach(() => {
  Object.assign(COMPILED_LOOPS, thresholds);
  vi.restoreAllMocks();
});

/** Operations that between them call every loop. */
function exercise(a, b) {
  const f = mul(a, b);
  const { length, monomials, layout } = f;
  const keys = f.column(0).map((exponent) => exponent % 50);
  mulChunks(a, b, f.variables, kindForProduct(a, b));
  add(f, a);
  tryDiv(f, b);
  divRem(a, a);
  prefixCounts(f);
  termGroups(f, [f.variables - 1]);
  coefficientIn(f, 0, f.degrees[0]);
  pickVariables(f, [...f.degrees.keys()].reverse().slice(1));
  toDense(fromDense(f.ring, 2, 1, f.coefficients), 1);
  new PrefixTree(f).levels.at(-1).parents();
  loops.addToSegments(
    length,
    keys.slice(),
    Int32Array.of(7, 49),
    Int32Array.of(1, length),
    identity(50),
    keys,
    50,
  );
  sortByKey(keys, 50);
  f.sample(3).equals(f);
  loops.countCommonest(length, new Int32Array(8), keys, 7);
  loops.findOuter(length, new Int32Array(length), new Int32Array(9), keys, f.column(0).reverse(), 15);
  loops.keepDistinct(length, new Int32Array(length), Int32Array.of(1, length), keys, new Int32Array(50));
  loops.findRarest(length, new Int32Array(8), keys, 7);
  const [inA, inB] = [new Int32Array(length), new Int32Array(length)];
  loops.matchMonomials(
    2 * length,
    inA,
    inB,
    length,
    monomials,
    length,
    0,
    monomials,
    length >> 1,
    layout.words,
    1,
  );
  return f.totalDegree;
}

test('each compiled loop does to its arguments what the plain one does', () => {
  Object.assign(COMPILED_LOOPS, { leastCount: 1, wordsPerItem: Number.POSITIVE_INFINITY });
  expect(compiledLoops(1_000_000)).toBeDefined();
  const [called, differing] = [new Set(), new Set()];
  for (const [name, loop] of Object.entries(plain)) {
    const dispatch = loops[name];
    vi.spyOn(loops, name).mockImplementation((...given) => {
      const copies = given.map((value) => value.slice?.() ?? value);
      const [expected, result] = [loop(...copies), dispatch(...given)];
      if (String([result, given]) !== String([expected, copies])) differing.add(name);
      called.add(name);
      return result;
    });
  }
  fc.assert(
    fc.property(polynomials(2), ([a, b]) => void exercise(a, b)),
    { numRuns: 60 },
  );
  expect([...differing]).toEqual([]);
  expect([...called].sort()).toEqual(Object.keys(plain).sort());
});

test('a compiled loop stops at a timeout, and lets a progress callback compute', () => {
  const layout = new Layout(1, 2 ** 29);
  const monomials = Int32Array.from({ length: 200_000 }, (_, i) => Math.imul(i, 2_654_435_761) >>> 3);
  const sort = () => descendingOrder(layout, monomials);
  const expected = sort().join();
  expect(() => controlled({ timeout: 0 }, sort)).toThrow(TimeoutError);

  let now = 0;
  let inner = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => (now += inner === 0 ? 1000 : 0));
  const onProgress = () => {
    if (inner++ === 0) descendingOrder(layout, monomials.subarray(0, 1000));
    inner--;
  };
  expect(controlled({ onProgress }, sort).join()).toBe(expected);
});
