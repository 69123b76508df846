/** Compiles AssemblyScript into text that a package can embed. */
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';
import binaryen from 'assemblyscript/binaryen';
import type { Transform } from 'assemblyscript/transform';
import { RotateLoops } from './rotate-loops.js';

/**
 * A module as text, and the declarations of its exports if bindings are asked for.
 *
 * @param command - The entry file, and any flags for the compiler.
 * @param read - Gives the source of a file.
 */
export async function assemble(
  command: string,
  read = (path: string): string => readFileSync(path, 'utf8'),
): Promise<{ text: string; declarations: string }> {
  const files = new Map<string, Uint8Array | string>();
  const flags = '--runtime stub --enable simd --noAssert -o module.wasm';
  const { error } = await asc.main(`${command} ${flags}`.split(' '), {
    stderr: process.stderr,
    transforms: [new RotateLoops() as Transform],
    readFile: (path: string): string | null => (existsSync(path) ? read(path) : null),
    writeFile: (name: string, contents: Uint8Array | string): void => void files.set(name, contents),
  });
  if (error) throw error;
  return {
    text: toText(optimise(files.get('module.wasm') as Uint8Array)),
    declarations: files.get('module.d.ts') as string,
  };
}

export function writeGenerated(name: string, source: string): void {
  mkdirSync('src/generated', { recursive: true });
  writeFileSync(`src/generated/${name}`, source);
}

/**
 * Inlines the arithmetic, and no function with a loop. Engines swap in optimised code only between calls,
 * so a hot loop must not sit inside a function that runs for long.
 */
function optimise(binary: Uint8Array): Uint8Array {
  const module = binaryen.readBinary(binary);
  const { BulkMemory, BulkMemoryOpt, MutableGlobals, NontrappingFPToInt, SIMD128, SignExt } =
    binaryen.Features;
  module.setFeatures(BulkMemory | BulkMemoryOpt | MutableGlobals | NontrappingFPToInt | SIMD128 | SignExt);
  binaryen.setOptimizeLevel(3);
  binaryen.setShrinkLevel(0);
  binaryen.setFlexibleInlineMaxSize(250);
  binaryen.setOneCallerInlineMaxSize(0);
  for (let pass = 0; pass < 3; pass++) module.optimize();
  if (!module.validate()) throw new Error('the optimised kernels are not valid');
  return module.emitBinary();
}

/**
 * A byte below 80 becomes the character 40 above it, and any other two characters. Unlike base64, this keeps
 * repeats alike wherever they start, so gzip makes it a quarter smaller.
 */
function toText(binary: Uint8Array): string {
  const codes = (byte: number): number[] => (byte < 80 ? [40 + byte] : [119 + (byte >> 6), 40 + (byte & 63)]);
  return Array.from(binary, (byte) => String.fromCharCode(...codes(byte))).join('');
}
