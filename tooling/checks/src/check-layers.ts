import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { upwardReferences } from './layers.js';

for (const owner of readdirSync('packages')) {
  const folder = join('packages', owner);
  const sources = readdirSync(join(folder, 'src'), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => join(folder, 'src', file));
  for (const file of [join(folder, 'package.json'), ...sources]) {
    for (const reference of upwardReferences(owner, readFileSync(file, 'utf8'))) {
      console.error(`${file}: '${reference}' goes against the package order`);
      process.exitCode = 1;
    }
  }
}
