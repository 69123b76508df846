/** The side that factors. It puts batches in the queue, and finds their answers in its run's hash. */
import { setTimeout as sleep } from 'node:timers/promises';
import type { RemoteWorkers } from '@poly/parallel';
import { type Crew, type Parcel, type ProbeTask, unpack } from '@poly/parallel/internal';
import { type JobType, Queue, Worker } from 'bullmq';
import { type Batch, digest, FORMAT, idOf } from './batch.js';
import { ClusterError } from './errors.js';
import { addressOf, PREFIX, type RedisOptions, Store } from './store.js';
import {
  BATCH_ATTEMPTS,
  CHECK_MILLISECONDS,
  CLUSTER_THREADS,
  LONELY_MILLISECONDS,
  POLL_MILLISECONDS,
  TIDY_MILLISECONDS,
} from './thresholds.js';

/**
 * The workers behind a Redis server, as a value for the `workers` option of `@poly/parallel`. Each call that
 * takes it has its own connection, so there is nothing to close.
 *
 * @example
 * await factorDeterminant(matrix, { workers: cluster('redis://localhost:6379') });
 */
export function cluster(url: string, options: RedisOptions = {}): RemoteWorkers {
  const address = addressOf(url, options);
  return {
    hire: async (problem: string): Promise<Crew> => new Run(await Store.open(address), digest(problem)),
  };
}

interface Awaited {
  readonly batch: Batch;
  readonly takers: ((answer: Uint8Array) => void)[];
  submissions: number;
}

class Run implements Crew {
  readonly size = CLUSTER_THREADS;
  readonly #store: Store;
  readonly #id: string;
  readonly #queue: Queue<Batch>;
  /** It takes no jobs, but returns those of lost workers to the queue. If workers did that, idle ones would write to Redis. */
  readonly #watchman: Worker;
  /** By the id of the job. */
  readonly #awaited = new Map<string, Awaited>();
  readonly #serving: Promise<void>;
  readonly #failures = new Set<(error: unknown) => void>();
  #failure: { readonly error: unknown } | undefined;
  #pause = POLL_MILLISECONDS.least;
  #lastSignOfLife = performance.now();
  #closed = false;

  constructor(store: Store, id: string) {
    this.#store = store;
    this.#id = id;
    const options = { connection: store.redis, prefix: PREFIX };
    const defaultJobOptions = { attempts: BATCH_ATTEMPTS, removeOnComplete: true };
    this.#queue = new Queue<Batch>(store.address.queue, {
      ...options,
      defaultJobOptions,
      skipMetasUpdate: true,
    });
    this.#watchman = new Worker(store.address.queue, null, {
      ...options,
      autorun: false,
      stalledInterval: CHECK_MILLISECONDS,
      maxStalledCount: BATCH_ATTEMPTS - 1,
    });
    // A lost connection shows as a silence, which ends the run if it lasts.
    this.#queue.on('error', () => undefined);
    this.#watchman.on('error', () => undefined);
    this.#serving = this.#serve().catch((error) => {
      this.#failure = { error };
      for (const reject of this.#failures) reject(error);
    });
  }

  run(task: Parcel): Promise<Uint8Array> {
    const batch: Batch = { format: FORMAT, run: this.#id, task: unpack<ProbeTask>(task) };
    const id = idOf(batch);
    const awaited = this.#awaited.get(id) ?? { batch, takers: [], submissions: 0 };
    this.#awaited.set(id, awaited);
    this.#pause = POLL_MILLISECONDS.least;
    return new Promise((resolve, reject) => {
      if (this.#failure) throw this.#failure.error;
      this.#failures.add(reject);
      awaited.takers.push((answer) => {
        this.#failures.delete(reject);
        resolve(answer);
      });
    });
  }

  /** It does not throw: neither an answer nor the cause of a failure should be lost to a failure to tidy up. */
  async close(finished: boolean): Promise<void> {
    this.#closed = true;
    await this.#serving;
    const store = this.#store;
    const connected = store.redis.status === 'ready';
    const stopped = this.#watchman.close(true);
    try {
      if (connected) await store.bounded(stopped.then(() => this.#tidy(finished)));
    } catch (error) {
      store.address.onNotice(`the run may have left keys behind: ${(error as Error).message}`);
    } finally {
      store.redis.disconnect();
    }
  }

  async #serve(): Promise<void> {
    const store = this.#store;
    // A batch that failed under an earlier coordinator gets its attempts again.
    await store.bounded(this.#removeJobs(['failed']));
    await store.bounded(this.#watchman.startStalledCheckTimer());
    for (let checked = performance.now(); !this.#closed; ) {
      const fresh = [...this.#awaited].filter(([, { submissions }]) => submissions === 0);
      await Promise.all(fresh.map(([id, awaited]) => this.#submit(id, awaited)));
      await this.#collect();
      if (performance.now() - checked > CHECK_MILLISECONDS) {
        await this.#check();
        checked = performance.now();
      }
      await sleep(this.#pause);
      this.#pause = Math.min(2 * this.#pause, POLL_MILLISECONDS.most);
    }
  }

  async #submit(id: string, awaited: Awaited): Promise<void> {
    if (++awaited.submissions > BATCH_ATTEMPTS) {
      throw new ClusterError(
        'BATCH_FAILED',
        `a batch left the queue without an answer ${BATCH_ATTEMPTS} times`,
      );
    }
    const answered = await this.#store.bounded(this.#store.want(this.#id, id));
    // A job that is there already, from an earlier coordinator, stays as it is.
    if (!answered) await this.#store.bounded(this.#queue.add('probes', awaited.batch, { jobId: id }));
  }

  async #collect(): Promise<void> {
    const ids = [...this.#awaited.keys()];
    const answers = ids.length > 0 ? await this.#store.bounded(this.#store.answers(this.#id, ids)) : [];
    answers.forEach((answer, i) => {
      if (!answer) return;
      for (const take of this.#awaited.get(ids[i])?.takers ?? []) take(answer);
      this.#awaited.delete(ids[i]);
      this.#pause = POLL_MILLISECONDS.least;
      this.#lastSignOfLife = performance.now();
    });
  }

  /** Throws for a batch that has failed, and submits again any that is neither queued nor answered. */
  async #check(): Promise<void> {
    const { address } = this.#store;
    const submitted = [...this.#awaited].filter(([, { submissions }]) => submissions > 0);
    const states = await this.#store.bounded(
      Promise.all(submitted.map(([id]) => this.#queue.getJobState(id))),
    );
    await this.#collect();
    for (const [i, [id, awaited]] of submitted.entries()) {
      if (!this.#awaited.has(id)) continue;
      if (states[i] === 'unknown') await this.#submit(id, awaited);
      else if (states[i] === 'failed') {
        const job = await this.#store.bounded(this.#queue.getJob(id));
        throw new ClusterError('BATCH_FAILED', `the workers could not finish a batch: ${job?.failedReason}`);
      }
    }
    if (submitted.length === 0 || states.includes('active')) this.#lastSignOfLife = performance.now();
    else if (performance.now() - this.#lastSignOfLife > LONELY_MILLISECONDS) {
      address.onNotice(
        `waiting for a worker to take a batch from the queue ${address.queue} at ${address.host}`,
      );
      this.#lastSignOfLife = Number.POSITIVE_INFINITY;
    }
  }

  /** An unfinished run keeps its answers, and the batches that workers have in hand may still add theirs. */
  async #tidy(finished: boolean): Promise<void> {
    if (finished) await this.#store.forget(this.#id);
    const deadline = performance.now() + (finished ? TIDY_MILLISECONDS : 0);
    while (!(await this.#removeJobs(['waiting', 'active', 'failed'])) && performance.now() < deadline) {
      await sleep(POLL_MILLISECONDS.least);
    }
    await this.#store.sweep();
  }

  /** Removes the jobs of this run in these states, but for those that a worker holds. It tells whether there were none. */
  async #removeJobs(states: JobType[]): Promise<boolean> {
    const own = (await this.#queue.getRanges(states, 0, -1)).filter((id) => id.startsWith(this.#id));
    await Promise.all(own.map((id) => this.#queue.remove(id)));
    return own.length === 0;
  }
}
