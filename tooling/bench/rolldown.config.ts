import { defineConfig } from 'rolldown';

/** The measured processes run as plain JavaScript, so that no loader adds to their time and memory. */
export default defineConfig({
  input: ['solve', 'library', 'first-answer'].map((name) => `src/children/${name}.ts`),
  external: /^[^./]/,
  platform: 'node',
  output: { dir: 'dist', cleanDir: true },
});
