import { existsSync } from 'node:fs';
import { defineConfig } from 'rolldown';

/** Bundles the package in the current folder. A few files load much faster than one per algorithm. */
export default defineConfig({
  input: ['src/index.ts', 'src/internal.ts'].filter((entry) => existsSync(entry)),
  external: /^[^./]/,
  platform: 'neutral',
  output: { dir: 'dist', cleanDir: true, sourcemap: true, chunkFileNames: 'shared-[hash].js' },
});
