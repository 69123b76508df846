import type { Sparse } from '@poly/mpoly/internal';
import type { Bytes } from './bytes.js';
import { Prober, type ProbeTask } from './probes.js';
import { Shard, type ShardTask } from './shard.js';

/** A share of one call's work. A helper must have been given its terms before it is asked about them. */
export type Task =
  | ProbeTask
  | ShardTask
  | { readonly kind: 'terms'; readonly terms: Sparse; readonly degrees: readonly number[] };

/** Answers tasks, and keeps what the next ones will need. */
export class Helper {
  readonly #prober = new Prober();
  #shard: Shard | undefined;

  answer(task: Task): Bytes {
    if (task.kind === 'probes') return this.#prober.answer(task);
    if (task.kind !== 'terms') return (this.#shard as Shard).answer(task);
    this.#shard = new Shard(task.terms, task.degrees);
    return new Uint8Array(0);
  }
}
