/**
 * Bundles the package in the current folder. Start-up time goes with the number of files, imports and bytes.
 * So all the code of a library lies in internal.js, of which index.js shows the public part, and comments,
 * layout and local names are left to the source map.
 */
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { build, defineConfig, type Plugin } from 'rolldown';

const external = /^[^./]/;
const [index, internal, whole] = ['index', 'internal', 'whole'].map((name) => resolve(`src/${name}.ts`));

async function oneFile(): Promise<Plugin> {
  const { exports: names, code } = (await build({ input: index, external, write: false })).output[0];
  const passedOn = code.match(/^export \* from .*\n?/gm) ?? [];
  return {
    name: 'one-file',
    resolveId: (id: string) => (id === whole ? id : null),
    load: (id: string) =>
      id === whole
        ? `export * from './internal.ts'; export { ${names.map((name) => `${name} as $${name}`)} } from './index.ts';`
        : null,
    generateBundle(): void {
      const own = `export { ${names.map((name) => `$${name} as ${name}`).join(', ')} } from './internal.js';\n`;
      this.emitFile({ type: 'asset', fileName: 'index.js', source: own + passedOn.join('') });
    },
  };
}

export default defineConfig({
  ...(existsSync(internal) ? { input: { internal: whole }, plugins: [await oneFile()] } : { input: index }),
  external,
  platform: 'neutral',
  output: {
    dir: 'dist',
    cleanDir: true,
    sourcemap: true,
    comments: { annotation: true, jsdoc: false, legal: false },
    minify: { compress: false, mangle: { toplevel: false } },
  },
});
