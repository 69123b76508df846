/**
 * Turns the build script into JavaScript. A loader such as tsx would also rewrite the 13 MB of Binaryen, which
 * takes ten times as long as compiling the kernels.
 */
import { defineConfig } from 'rolldown';

export default defineConfig({
  input: 'build/kernels.ts',
  external: /^assemblyscript/,
  platform: 'node',
  output: { file: 'node_modules/.cache/kernels.mjs' },
});
