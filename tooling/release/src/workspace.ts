import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT: string = fileURLToPath(new URL('../../..', import.meta.url));

export interface Package {
  readonly name: string;
  readonly version: string;
  readonly folder: string;
}

export function packageIn(folder: string): Package {
  const { name, version } = JSON.parse(readFileSync(join(ROOT, folder, 'package.json'), 'utf8'));
  return { name, version, folder: join(ROOT, folder) };
}

export function libraries(): Package[] {
  return readdirSync(join(ROOT, 'packages')).map((name) => packageIn(join('packages', name)));
}

/** The environment without what a package manager tells its scripts, which would mislead another. */
function plainEnvironment(): NodeJS.ProcessEnv {
  const inherited =
    /^(npm_(?!config_(registry|cache|userconfig|.*proxy|cafile)$)|pnpm_|NODE_PATH$|INIT_CWD$)/i;
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));
}

/** The standard output of a command. If it fails, the error holds all that it printed. */
export function run(folder: string, command: string, ...args: string[]): string {
  try {
    return execFileSync(command, args, {
      cwd: folder,
      encoding: 'utf8',
      env: plainEnvironment(),
      stdio: 'pipe',
    });
  } catch (error) {
    const { stdout, stderr } = error as { stdout?: string; stderr?: string };
    throw new Error(`${command} ${args.join(' ')} failed:\n${stdout}${stderr}`);
  }
}
