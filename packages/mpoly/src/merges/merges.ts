/** Runs each merge of plain.ts as WebAssembly, if its sums are kernels and its arrays fit on the scratch stack. */
import { compile } from '@poly/zp/internal';
import { FIELDS, MERGES_TEXT } from '../generated/merges.js';
import {
  isOnStack,
  type Loop,
  pushWords,
  scratch,
  stackMemory,
  stackView,
  withScratch,
} from '../loops/scratch.js';
import * as plain from './plain.js';
import type { Sums } from './sums.js';

const plainMerges = plain;
type Merges = typeof plain;
export type MergeName = keyof Merges;
export type StateOf<Name extends MergeName> = Parameters<Merges[Name]>[0];
type State = Record<string, number | Int32Array | undefined>;

/** No shorter array is taken from the stack. */
const RECORD_WORDS = Math.max(FIELDS.length, 64);

let module: WebAssembly.Module | undefined;
/** For each instance of the kernels, the merges that call it, and the memory in which they do. */
const linked = new WeakMap<Sums, { memory: WebAssembly.Memory; merges: Record<string, Loop> }>();

/**
 * Runs a merge until it needs its caller, and returns why. It may replace the arrays of the state by copies,
 * which must not outlive the innermost {@link withScratch}.
 *
 * @param isBrief - It is likely to return after a few terms, which would not repay passing the state to WebAssembly.
 */
export function runMerge<Name extends MergeName>(name: Name, state: StateOf<Name>, isBrief = false): number {
  const fields = state as unknown as State;
  const memory = !isBrief && 'memory' in state.sums && moveToStack(fields);
  if (!memory) return (plainMerges[name] as (state: StateOf<Name>) => number)(state);
  return withScratch(() => runCompiled(link(state.sums, memory)[name], fields));
}

/** The memory that then holds all arrays, and has room for the record. */
function moveToStack(state: State): WebAssembly.Memory | undefined {
  const before = stackMemory(0);
  const outside: string[] = [];
  let words = RECORD_WORDS;
  for (let i = 0; i < FIELDS.length; i++) {
    const value = state[FIELDS[i]];
    if (typeof value !== 'object' || isOnStack(value)) continue;
    outside.push(FIELDS[i]);
    words += value.length + 2;
  }
  const memory = stackMemory(words);
  if (memory !== before) return memory && moveToStack(state);
  for (const name of memory ? outside : []) {
    const array = state[name] as Int32Array;
    state[name] = stackView(pushWords(array), array.length);
  }
  return memory;
}

function runCompiled(merge: Loop, state: State): number {
  const record = scratch(RECORD_WORDS);
  for (let i = 0; i < FIELDS.length; i++) {
    const value = state[FIELDS[i]];
    if (value !== undefined) record[i] = typeof value === 'number' ? value : value.byteOffset;
  }
  const status = merge(record.byteOffset);
  for (let i = 0; i < FIELDS.length; i++)
    if (typeof state[FIELDS[i]] === 'number') state[FIELDS[i]] = record[i];
  return status;
}

function link(sums: Sums, memory: WebAssembly.Memory): Record<string, Loop> {
  const known = linked.get(sums);
  if (known?.memory === memory) return known.merges;
  module ??= compile(MERGES_TEXT);
  const imports = { env: { memory }, sums: sums as unknown as WebAssembly.ModuleImports };
  const merges = new WebAssembly.Instance(module, imports).exports as Record<string, Loop>;
  linked.set(sums, { memory, merges });
  return merges;
}
