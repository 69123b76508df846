import { BoxHelper } from './box-helper.js';
import { liftsToBytes, solveBrief } from './briefs.js';
import type { Bytes } from './bytes.js';
import { Shard } from './shard.js';
import { liftSummed } from './summed-task.js';
import type { Task } from './task.js';

/** Answers tasks, and keeps what the next ones will need. */
export class Helper {
  readonly #boxes = new BoxHelper();
  #shard: Shard | undefined;
  #brief: Uint8Array = new Uint8Array(0);

  /** @param brief - It holds for later tasks too. */
  answer(task: Task, brief?: Uint8Array): Bytes {
    this.#brief = brief ?? this.#brief;
    switch (task.kind) {
      case 'lifts':
        return this.#boxes.lift(this.#brief, task.first, task.count);
      case 'systems':
        return solveBrief(this.#brief);
      case 'summed lifts':
        return liftsToBytes(0, liftSummed(task));
      case 'probes':
        return this.#boxes.probe(task);
      case 'terms':
        this.#shard = new Shard(task.terms, task.degrees);
        return new Uint8Array(0);
      case 'start':
        return new Uint8Array(0);
      default:
        return (this.#shard as Shard).answer(task);
    }
  }
}
