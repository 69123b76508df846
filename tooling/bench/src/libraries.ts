/** Runs JavaScript libraries on small inputs, and judges what they return. */
import { type ChildProcess, fork } from 'node:child_process';
import { PolyError, parse } from '@poly/factor';
import { parsePrograms } from '@poly/mpoly/internal';
import type { Library, Reply } from './children/library.js';
import { childScript } from './race.js';

export const VERDICTS = ['complete', 'incomplete', 'wrong', 'no polynomial', 'error', 'stopped'] as const;

export type Verdict = (typeof VERDICTS)[number];

/** A polynomial in x, y and z, with its number of irreducible factors. */
export interface SmallInput {
  readonly text: string;
  readonly factorCount: number;
}

export interface Attempt {
  readonly verdict: Verdict;
  /** Infinite if the library was stopped. */
  readonly milliseconds: number;
}

const VARIABLES = ['x', 'y', 'z'];
const MILLISECONDS_TO_LOAD = 60_000;

/** A product that equals the input and has as many factors is complete. Constants may stand anywhere. */
export function judge({ text, factorCount }: SmallInput, product: string): Verdict {
  try {
    if (!parse(product, { variables: VARIABLES }).equals(text)) return 'wrong';
    return countFactors(product) === factorCount ? 'complete' : 'incomplete';
  } catch (error) {
    if (error instanceof PolyError) return 'no polynomial';
    throw error;
  }
}

/** The non-constant factors that are written, with multiplicity. */
function countFactors(product: string): number {
  const stack: number[] = [];
  for (const step of parsePrograms([product], { variables: VARIABLES })[0].steps) {
    if (step.op === 'polynomial') stack.push(step.sparse.length === 1 ? step.sparse.totalDegree : 1);
    else if (step.op === 'power') stack[stack.length - 1] *= step.exponent;
    else {
      const total = stack.splice(-step.count).reduce((a, b) => a + b);
      stack.push(step.op === 'sum' && step.count > 1 ? Math.min(total, 1) : total);
    }
  }
  return stack[0];
}

/** After a library throws or is stopped it gets a new process, so that one failure cannot cause the next. */
export async function tryLibrary(
  library: Library,
  inputs: readonly SmallInput[],
  limit: number,
): Promise<Attempt[]> {
  const attempts: Attempt[] = [];
  while (attempts.length < inputs.length) {
    const child = fork(childScript('library'), [library], {
      execArgv: [],
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    });
    try {
      if (!(await nextMessage(child, MILLISECONDS_TO_LOAD))) throw new Error(`${library} did not load`);
      for (const input of inputs.slice(attempts.length)) {
        child.send(input.text);
        const reply = await nextMessage<Reply>(child, limit);
        const verdict = !reply
          ? 'stopped'
          : reply.product === undefined
            ? 'error'
            : judge(input, reply.product);
        attempts.push({ verdict, milliseconds: reply?.milliseconds ?? Infinity });
        if (verdict === 'stopped' || verdict === 'error') break;
      }
    } finally {
      child.kill('SIGKILL');
    }
  }
  return attempts;
}

/** Gives `undefined` if the child ends or stays silent. */
function nextMessage<T>(child: ChildProcess, milliseconds: number): Promise<T | undefined> {
  return new Promise((resolve) => {
    const settle = (message?: T): void => {
      clearTimeout(timer);
      child.off('message', settle).off('disconnect', settle);
      resolve(message);
    };
    const timer = setTimeout(settle, milliseconds);
    child.on('message', settle).on('disconnect', settle);
  });
}
