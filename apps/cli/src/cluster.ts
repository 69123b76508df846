/** `poly worker` and `--redis`. Their package is optional, and is loaded only when one of them is used. */
import type { RemoteWorkers } from '@poly/parallel';
import { type Command, Option } from 'commander';
import { UsageError } from './failure.js';
import { type Flags, limitOption, workersOption } from './flags.js';
import { collectLessOften } from './heap.js';
import { clearProgress, note } from './terminal.js';

export function clusterOptions(purpose: string): [redis: Option, queue: Option] {
  return [
    new Option('--redis <url>', purpose),
    new Option('--queue <name>', 'the queue in Redis (default: probes)'),
  ];
}

export function requireClusterFlags({ redis, queue, det, workers }: Flags): void {
  if (redis === undefined) {
    if (queue !== undefined) throw new UsageError('--queue needs --redis');
  } else if (!det)
    throw new UsageError('--redis needs --det: a cluster shares only the probes of a determinant');
  else if (workers !== undefined) throw new UsageError('with --redis, give --workers to poly worker instead');
}

export async function clusterOf({ redis, queue }: Flags): Promise<RemoteWorkers | undefined> {
  return redis === undefined ? undefined : (await loadCluster()).cluster(redis, { queue, onNotice: note });
}

/** Lets a call take its jobs out of the queue before a signal ends the process. A second signal ends it at once. */
export async function interruptible<T>(call: (signal: AbortSignal) => T | Promise<T>): Promise<T> {
  const stop = new AbortController();
  const names = ['SIGINT', 'SIGTERM', 'SIGHUP'];
  const unlisten = (): void => {
    for (const name of names) process.off(name, interrupt);
  };
  const interrupt = (name: string): void => {
    unlisten();
    stop.abort(name);
  };
  for (const name of names) process.on(name, interrupt);
  try {
    return await call(stop.signal);
  } finally {
    unlisten();
    if (stop.signal.aborted) {
      clearProgress();
      process.kill(process.pid, stop.signal.reason);
    }
  }
}

export function addWorkerCommand(program: Command): void {
  const [redis, queue] = clusterOptions('the Redis server, such as redis://localhost:6379');
  program
    .command('worker')
    .description('Compute probes for `poly factor --det --redis`, until stopped.')
    .addOption(redis.env('POLY_REDIS_URL').makeOptionMandatory())
    .addOption(queue)
    .addOption(workersOption('the number of threads (default: one for each core)'))
    .addOption(limitOption())
    .action(async ({ redis, queue, workers, limit }: Flags & { redis: string }) => {
      const { startWorker } = await loadCluster();
      await collectLessOften();
      await startWorker(redis, { queue, threads: workers, limits: limit, onNotice: note });
      note('waiting for batches');
    });
}

async function loadCluster(): Promise<typeof import('@poly/cluster')> {
  try {
    return await import('@poly/cluster');
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code !== 'ERR_MODULE_NOT_FOUND' || !message.includes("'@poly/cluster'")) throw error;
    throw new UsageError(
      'this needs an optional package: run `npm install @poly/cluster` where @poly/cli is installed',
    );
  }
}
