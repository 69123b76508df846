/**
 * Makes `npm install git+…` of this repository give the `poly` command. npm runs this in its own clone, and
 * then packs the folder dist, which gets the command with everything that it depends on.
 */
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run } from './workspace.js';

// pnpm runs this script too, after each install of the workspace.
if (!process.env.npm_config_user_agent?.startsWith('pnpm')) {
  const pnpm = (...args: string[]): string => run(ROOT, 'npx', '-y', 'pnpm@10', ...args);
  pnpm('install', '--frozen-lockfile', '--config.confirm-modules-purge=false');
  pnpm('build', '--filter=@poly/cli');
  rmSync(join(ROOT, 'dist'), { recursive: true, force: true });
  pnpm('--filter=@poly/cli', 'deploy', '--legacy', '--prod', '--config.node-linker=hoisted', 'dist');
}
