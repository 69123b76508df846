import { defineConfig } from 'rolldown';
import shared from '../../tooling/config/rolldown.config.ts';

/** Each platform and its worker stay files of their own, since they are found by name. */
const ENTRIES = [
  'index',
  'internal',
  'platform/node',
  'platform/node-worker',
  'platform/web',
  'platform/web-worker',
];

export default defineConfig({
  ...shared,
  plugins: [],
  input: Object.fromEntries(ENTRIES.map((name) => [name, `src/${name}.ts`])),
});
