/** Compiles src/loops and src/merges as AssemblyScript, and writes each as a TypeScript module. */
import { readdirSync, readFileSync } from 'node:fs';
import { assemble, writeGenerated } from '../../../tooling/config/webassembly.js';

/** What the source uses of JavaScript. An array is its address. */
const PRELUDE = `
@global @external("env", "spend") declare function spend(operations: i32): void;
@global @inline function imul(a: i32, b: i32): i32 { return a * b; }
@global @unmanaged class Words {
  @inline @operator("[]") get(i: i32): i32 { return load<i32>(changetype<usize>(this) + (i << 2)); }
  @inline @operator("[]=") set(i: i32, value: i32): void { store<i32>(changetype<usize>(this) + (i << 2), value); }
}`;

const INTERFACE = /^export interface (\w+)[^{]*\{(.*?)^\}/gms;

function sourcesOf(folder: string): string {
  const names = readdirSync(folder).filter((name) => !name.endsWith('.test.ts'));
  return names.toSorted().reduce((text, name) => text + readFileSync(`${folder}/${name}`, 'utf8'), '');
}

/** The source in the types of WebAssembly. */
function translate(source: string): string {
  return source
    .replaceAll(/^import (type .*|.*'@poly.*)|type \w+,|, type \w+/gm, '')
    .replaceAll(INTERFACE, '')
    .replaceAll(".js'", "'")
    .replaceAll(/Readonly<Int32Array>|Int32Array/g, 'Words')
    .replaceAll(': number', ': i32')
    .replaceAll(': boolean', ': bool')
    .replaceAll('Math.clz32', 'clz')
    .replaceAll('Math.', '');
}

/** @param states - The names of the types that `State` stands for, among the declarations that are `added`. */
async function compile(folder: string, added = '', states: string[] = []): Promise<string> {
  const entry = `${folder}/plain.ts`;
  const read = (path: string): string =>
    translate(readFileSync(path, 'utf8') + (path === entry ? PRELUDE + added : '')).replaceAll(
      /(?<=: )\w+/g,
      (type) => (states.includes(type) ? 'State' : type),
    );
  const { text } = await assemble(`${entry} --importMemory --noExportMemory --initialMemory 1`, read);
  return JSON.stringify(text);
}

const written = [...sourcesOf('src/loops').matchAll(/export function (\w+)\((\s*count:[^)]*)\)/g)].map(
  ([, name, list]) => [
    name,
    list.split(',').reduce((bits, text, i) => bits | (Number(text.includes(': Int32Array')) << i), 0),
  ],
);
writeGenerated(
  'loops.ts',
  `// Generated from src/loops.
/** For each loop, a bit for the position of each array that it writes to. */
export const WRITTEN: Record<string, number> = ${JSON.stringify(Object.fromEntries(written))};

export const LOOPS_TEXT: string = ${await compile('src/loops')};
`,
);

// All states of merges become one record that has the fields of each. Its sums are imports.
const interfaces = [...sourcesOf('src/merges').matchAll(INTERFACE)];
const members = interfaces.map(([, , body]) => body).join('');
const fields = new Map(
  [...members.matchAll(/(\w+): (number|Int32Array);/g)].map(([field, name]) => [name, field]),
);
const methods = [...members.matchAll(/^ {2}((\w+)\((.*)\): \w+);/gm)];
const types = `
${methods.map(([, signature, name]) => `@external("sums", "${name}") declare function ${signature};`).join('\n')}
@global @unmanaged class State {
  ${[...fields.values()].join('\n')}
  @inline get sums(): State { return this; }
  ${methods.map(([, signature, name, list]) => `@inline ${signature} { return ${name}(${list.replaceAll(': number', '')}); }`).join('\n')}
}`;
const states = interfaces.map(([, name]) => name);
writeGenerated(
  'merges.ts',
  `// Generated from src/merges.
/** The fields of the record that stands for a state. */
export const FIELDS: readonly string[] = ${JSON.stringify([...fields.keys()])};

export const MERGES_TEXT: string = ${await compile('src/merges', types, states)};
`,
);
