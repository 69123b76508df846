/** Runs each loop of plain.ts in the faster of its two forms. */
import { spend } from '@poly/zp/internal';
import { WRITTEN } from '../generated/loops.js';
import { COMPILED_LOOPS } from '../thresholds.js';
import * as plain from './plain.js';
import { compiledLoops, isOnStack, type Loop, pushCopy, withScratch } from './scratch.js';

type Arguments = readonly [count: number, ...rest: (number | Int32Array)[]];

/** The compiled loops, if copying the arrays to their memory costs little. */
function compiledFor(given: Arguments): Record<string, Loop> | undefined {
  let outside = 0;
  for (let i = 1; i < given.length; i++) {
    const array = given[i];
    if (typeof array !== 'number' && !isOnStack(array)) outside += array.length + 2;
  }
  const most = Math.min(COMPILED_LOOPS.wordsPerItem * given[0], COMPILED_LOOPS.mostWords);
  return outside <= most ? compiledLoops(outside) : undefined;
}

function runCompiled(loop: Loop, given: Arguments, written: readonly number[]): number {
  const placed = given.map((value) =>
    typeof value === 'number' || isOnStack(value) ? value : pushCopy(value),
  );
  const result = loop(...placed.map((value) => (typeof value === 'number' ? value : value.byteOffset)));
  for (const i of written) if (placed[i] !== given[i]) (given[i] as Int32Array).set(placed[i] as Int32Array);
  return result;
}

function dispatcher(name: string, loop: (...given: Arguments) => number): typeof loop {
  return (...given) => {
    spend(8 * given[0]);
    const compiled = given[0] >= COMPILED_LOOPS.leastCount && compiledFor(given);
    return compiled ? withScratch(() => runCompiled(compiled[name], given, WRITTEN[name])) : loop(...given);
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
