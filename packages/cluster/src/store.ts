/** The connection to Redis, and what lies there beside BullMQ's queue: a hash of answers for each run. */
import { InvalidArgumentError } from '@poly/zp';
import { describe } from '@poly/zp/internal';
import { Redis } from 'ioredis';
import { ClusterError } from './errors.js';
import { KEEP_SECONDS, PATIENCE_MILLISECONDS, RECONNECT_MILLISECONDS } from './thresholds.js';

/** What coordinators and workers both take. */
export interface RedisOptions {
  /** The name of the queue, by default `'probes'`. Workers serve the coordinators that have the same one. */
  readonly queue?: string;
  /** Milliseconds for which Redis may be silent before it counts as unreachable. By default it is 10,000. */
  readonly patience?: number;
  /** Told in words of what is no error but may need attention, such as that no worker is there. */
  readonly onNotice?: (message: string) => void;
}

export interface Address extends Required<RedisOptions> {
  readonly url: string;
  /** Without the password. */
  readonly host: string;
}

/** Every key begins with this and the name of the queue. */
export const PREFIX = 'poly';

/** A run's hash has an empty field for each batch that it waits for. An answer that nobody waits for is not kept. */
const KEEP_IF_WANTED = `
  if redis.call('HEXISTS', KEYS[1], ARGV[1]) == 1 then redis.call('HSET', KEYS[1], ARGV[1], ARGV[2]) end`;

/** BullMQ makes its bookkeeping anew when it needs it. In one script, no job can arrive between the test and the removal. */
const SWEEP_IF_EMPTY = `
  if redis.call('EXISTS', unpack(KEYS, 1, ARGV[1])) == 0 then redis.call('DEL', unpack(KEYS, ARGV[1] + 1)) end`;
const JOB_LISTS = ['wait', 'active', 'delayed', 'failed', 'paused'];
const BOOKKEEPING = ['meta', 'id', 'events', 'marker', 'stalled', 'stalled-check'];

export function addressOf(url: string, options: RedisOptions): Address {
  const parsed = typeof url === 'string' && URL.canParse(url) ? new URL(url) : undefined;
  if (!parsed?.host || !['redis:', 'rediss:'].includes(parsed.protocol)) {
    // The text is not repeated, since it may hold a password.
    throw new InvalidArgumentError('the address of Redis must be a URL such as redis://localhost:6379');
  }
  expect(typeof options === 'object' && options !== null, 'the options', 'an object', options);
  const { queue = 'probes', patience = PATIENCE_MILLISECONDS, onNotice = (): void => undefined } = options;
  expect(
    typeof queue === 'string' && /^[\w-]+$/.test(queue),
    'queue',
    'a name of letters, digits, _ and -',
    queue,
  );
  requireMilliseconds(patience, 'patience');
  expect(typeof onNotice === 'function', 'onNotice', 'a function', onNotice);
  return { url, host: parsed.host, queue, patience, onNotice };
}

export function requireMilliseconds(value: number, what: string): void {
  expect(
    Number.isInteger(value) && value > 0 && value < 2 ** 31,
    what,
    'a positive number of milliseconds',
    value,
  );
}

export function expect(holds: boolean, what: string, expected: string, found: unknown): void {
  if (!holds) throw new InvalidArgumentError(`${what} must be ${expected}, got ${describe(found)}`);
}

export class Store {
  readonly redis: Redis;
  readonly address: Address;

  private constructor(address: Address) {
    this.address = address;
    // Commands wait while the connection is made again, as BullMQ requires. `bounded` limits the wait.
    this.redis = new Redis(address.url, {
      lazyConnect: true,
      maxRetriesPerRequest: null,
      retryStrategy: () => RECONNECT_MILLISECONDS,
      disconnectTimeout: 0,
    });
  }

  /** The first attempt to connect must succeed, so that a wrong address shows at once. */
  static async open(address: Address): Promise<Store> {
    const store = new Store(address);
    const refused = new Promise((_, reject) => store.redis.on('error', reject));
    try {
      await store.bounded(Promise.race([refused, store.redis.connect()]));
      return store;
    } catch (error) {
      store.redis.disconnect();
      throw error;
    }
  }

  /** @throws {@link ClusterError} if an exchange with Redis fails or takes too long. */
  async bounded<T>(exchange: Promise<T>): Promise<T> {
    const { host, patience } = this.address;
    let timer: NodeJS.Timeout | undefined;
    const silence = new Promise<never>((_, reject) => {
      timer = setTimeout(() => reject(new Error(`no answer within ${patience} ms`)), patience);
    });
    try {
      return await Promise.race([exchange, silence]);
    } catch (cause) {
      const { message, code } = cause as NodeJS.ErrnoException;
      throw new ClusterError('REDIS_UNREACHABLE', `cannot use Redis at ${host}: ${message || code}`, {
        cause,
      });
    } finally {
      clearTimeout(timer);
    }
  }

  /** Says that a run waits for a batch. The result is whether an earlier attempt has left its answer. */
  async want(run: string, batch: string): Promise<boolean> {
    const key = this.#answersOf(run);
    const [, , length] = await Promise.all([
      this.redis.hsetnx(key, batch, ''),
      this.redis.expire(key, KEEP_SECONDS),
      this.redis.hstrlen(key, batch),
    ]);
    return length > 0;
  }

  async keep(run: string, batch: string, answer: Uint8Array): Promise<void> {
    await this.redis.eval(KEEP_IF_WANTED, 1, this.#answersOf(run), batch, Buffer.from(answer));
  }

  async answers(run: string, batches: readonly string[]): Promise<(Uint8Array | undefined)[]> {
    const found = await this.redis.hmgetBuffer(this.#answersOf(run), ...batches);
    return found.map((answer) => (answer?.length ? answer : undefined));
  }

  async forget(run: string): Promise<void> {
    await this.redis.unlink(this.#answersOf(run));
  }

  /** Removes the last traces of a queue that has no jobs. */
  async sweep(): Promise<void> {
    const keys = [...JOB_LISTS, ...BOOKKEEPING].map((name) => this.#key(name));
    await this.redis.eval(SWEEP_IF_EMPTY, keys.length, ...keys, JOB_LISTS.length);
  }

  #answersOf(run: string): string {
    return this.#key(`answers:${run}`);
  }

  #key(name: string): string {
    return `${PREFIX}:${this.address.queue}:${name}`;
  }
}
