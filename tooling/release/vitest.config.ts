import { defineConfig } from 'vitest/config';

/** The checks of what users install. They need the npm registry, so they are apart from the tests. */
export default defineConfig({
  test: {
    include: ['src/**/*.check.ts'],
    testTimeout: 600_000,
    hookTimeout: 600_000,
    fileParallelism: false,
  },
});
