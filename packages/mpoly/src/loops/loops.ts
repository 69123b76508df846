/** Runs each loop of plain.ts in the faster of its two forms. */
import { spend } from '@poly/zp/internal';
import { WRITTEN } from '../generated/loops.js';
import { COMPILED_LOOPS } from '../thresholds.js';
import * as plain from './plain.js';
import { compiledLoops, isOnStack, type Loop, pushWords, stackView, withScratch } from './scratch.js';

type Arguments = readonly [count: number, ...rest: (number | Int32Array)[]];

/** Runs the compiled form of a loop, if copying the arrays to its memory costs little. */
function runCompiled(name: string, given: Arguments): { result: number } | undefined {
  // Bit i is set if argument i has to be copied.
  let outside = 0;
  let words = 0;
  for (let i = 1; i < given.length; i++) {
    const array = given[i];
    if (typeof array === 'number' || isOnStack(array)) continue;
    outside |= 1 << i;
    words += array.length + 2;
  }
  const most = Math.min(COMPILED_LOOPS.wordsPerItem * given[0], COMPILED_LOOPS.mostWords);
  const loop = words <= most && compiledLoops(words)?.[name];
  return loop ? withScratch(() => ({ result: runOnCopies(loop, given, outside, WRITTEN[name]) })) : undefined;
}

function runOnCopies(loop: Loop, given: Arguments, outside: number, written: number): number {
  const addresses = given.slice() as number[];
  for (let i = 1; i < given.length; i++) {
    const array = given[i];
    if (typeof array !== 'number') addresses[i] = outside & (1 << i) ? pushWords(array) : array.byteOffset;
  }
  const result = loop(...addresses);
  for (let i = 1, rest = (outside & written) >> 1; rest > 0; i++, rest >>= 1) {
    const array = given[i] as Int32Array;
    if (rest & 1) array.set(stackView(addresses[i], array.length));
  }
  return result;
}

function dispatcher(name: string, loop: (...given: Arguments) => number): typeof loop {
  return (...given) => {
    spend(8 * given[0]);
    const compiled = given[0] >= COMPILED_LOOPS.leastCount && runCompiled(name, given);
    return compiled ? compiled.result : loop(...given);
  };
}

/** No array may overlap one that the loop writes to. */
export const loops = /* @__PURE__ */ (() =>
  Object.fromEntries(
    Object.entries(plain).map(([name, loop]) => [
      name,
      dispatcher(name, loop as (...given: Arguments) => number),
    ]),
  ))() as unknown as typeof plain;
