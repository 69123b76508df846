import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'rolldown';
import { ROOT } from './workspace.js';

export interface Budget {
  /** What a program imports, and from where. */
  readonly names: string;
  readonly from: string;
  /** Kilobytes, minified and gzipped. */
  readonly most: number;
}

export const BUDGETS: readonly Budget[] = [
  { names: '*', from: '@poly/factor', most: 171 },
  { names: '{ factor }', from: '@poly/factor', most: 149 },
  { names: '*', from: '@poly/rational', most: 156 },
  { names: '{ interpolate }', from: '@poly/interp', most: 111 },
  { names: '{ parse }', from: '@poly/mpoly', most: 94 },
  { names: '{ solveTransposedVandermonde }', from: '@poly/interp', most: 10 },
  { names: '{ primeField }', from: '@poly/zp', most: 34 },
  { names: '{ isPrime }', from: '@poly/zp', most: 3 },
];

/** The kilobytes that an import adds to a bundle, minified and gzipped. It is resolved from `folder`. */
export async function bundledSize({ names, from }: Budget, folder: string): Promise<number> {
  const entry = `${folder}/entry.js`;
  const { output } = await build({
    input: entry,
    write: false,
    // In the workspace, no library depends on all the others.
    resolve: { modules: ['node_modules', join(ROOT, 'apps/cli/node_modules')] },
    plugins: [
      {
        name: 'entry',
        resolveId: (id: string) => (id === entry ? id : null),
        load: (id: string) => (id === entry ? `export ${names} from '${from}';` : null),
      },
    ],
    output: { minify: true, comments: false },
  });
  return gzipSync(output[0].code, { level: 9 }).length / 1000;
}
