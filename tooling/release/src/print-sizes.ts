import { join } from 'node:path';
import { BUDGETS, bundledSize } from './sizes.js';
import { ROOT } from './workspace.js';

console.log('| Import | From | kB | Budget |\n|---|---|---|---|');
for (const budget of BUDGETS) {
  const size = await bundledSize(budget, join(ROOT, 'packages/blackbox'));
  console.log(`| \`${budget.names}\` | \`${budget.from}\` | ${size.toFixed(1)} | ${budget.most} |`);
}
