/** Compiles the loops of src/loops as AssemblyScript, and writes them as a TypeScript module. */
import { readFileSync } from 'node:fs';
import { assemble, writeGenerated } from '../../../tooling/config/webassembly.js';

/** What the loops use of JavaScript. An array is its address. */
const PRELUDE = `
@external("env", "spend") declare function spend(operations: i32): void;
@inline function imul(a: i32, b: i32): i32 { return a * b; }`;
const WORDS = `
@global @unmanaged class Words {
  @inline @operator("[]") get(i: i32): i32 { return load<i32>(changetype<usize>(this) + (i << 2)); }
  @inline @operator("[]=") set(i: i32, value: i32): void { store<i32>(changetype<usize>(this) + (i << 2), value); }
}`;

const ENTRY = 'src/loops/plain.ts';
const written: Record<string, number[]> = {};

/** Notes which arguments each function writes to, and gives the source in the types of WebAssembly. */
function translate(path: string): string {
  const source = readFileSync(path, 'utf8');
  for (const [, name, parameters] of source.matchAll(/export function (\w+)\(([^)]*)\)/g))
    written[name] = parameters.split(',').flatMap((text, i) => (text.includes(': Int32Array') ? [i] : []));
  const translated = source
    .replace(/^import .*/m, '')
    .replaceAll(".js'", "'")
    .replaceAll(/Readonly<Int32Array>|Int32Array/g, 'Words')
    .replaceAll(': number', ': i32')
    .replaceAll('Math.clz32', 'clz')
    .replaceAll('Math.', '');
  return translated + (path === ENTRY ? WORDS : PRELUDE);
}

const { text } = await assemble(`${ENTRY} --importMemory --noExportMemory --initialMemory 1`, translate);
writeGenerated(
  'loops.ts',
  `// Generated from src/loops.
/** For each loop, the positions of the arrays that it writes to. */
export const WRITTEN: Record<string, readonly number[]> = ${JSON.stringify(written)};

export const LOOPS_TEXT: string = ${JSON.stringify(text)};
`,
);
