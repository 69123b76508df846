import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

/** Tests the source of the package in the current folder against the builds of those below it. */
export default defineConfig({
  test: {
    root: process.cwd(),
    include: ['src/**/*.test.ts'],
    setupFiles: [fileURLToPath(new URL('seed.ts', import.meta.url))],
    server: { deps: { external: [/\/dist\//] } },
    isolate: false,
    testTimeout: 120_000,
  },
});
