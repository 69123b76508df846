/**
 * The jobs of a step for shared terms. An image is a sum over all threads, so it passes through the one that runs the
 * call. From there each thread gets a range of the images to lift.
 */
import {
  type BivariateImages,
  type ImageSource,
  imageCost,
  Jobs,
  type Lifts,
  type Plan,
  type System,
  type Workforce,
} from '@poly/hensel/internal';
import type { Random, Vector } from '@poly/zp';
import type { SHARD_SIZES } from '../thresholds.js';
import { liftsFromBytes } from './briefs.js';
import { type Helpers, type Part, spread } from './spread.js';
import { countOf, liftSummed } from './summed-task.js';
import { solveTogether, unknownsOf } from './systems.js';

export class SummedLifts implements Workforce {
  readonly #team: Helpers;
  readonly #threads: number;
  readonly #source: ImageSource;
  readonly #random: Random;
  readonly #jobs: Jobs;
  readonly #sizes: typeof SHARD_SIZES;

  /** @param threads - Those that hold terms. These jobs are too short to repay the start of any other. */
  constructor(
    team: Helpers,
    threads: number,
    source: ImageSource,
    random: Random,
    sizes: typeof SHARD_SIZES,
  ) {
    this.#team = team;
    this.#threads = threads;
    this.#source = source;
    this.#random = random;
    this.#jobs = new Jobs(source, random);
    this.#sizes = sizes;
  }

  lift(plan: Plan, count: number): Lifts[][] | undefined {
    const { factors: _, ...sequence } = plan;
    const period = plan.classes?.period ?? 1;
    const work = count * period * imageCost(this.#source, plan.variable);
    const threads = Math.min(this.#threads, count, Math.floor(work / this.#sizes.nanoseconds));
    if (threads < 2) return this.#jobs.lift(plan, count);

    const blockLanes = Math.ceil(count / threads) * period;
    const ranges: (Lifts[] | undefined)[] = [];
    const parts: Part<Lifts[] | undefined>[] = [];
    let first = 1;
    for (const images of this.#source.images({ ...sequence, first, count, blockLanes })) {
      parts.push(this.#part(plan, first, images));
      first += images.lanes / period;
      if (parts.length === threads || first > count) ranges.push(...spread(this.#team, parts.splice(0)));
    }
    return ranges.every((lifts) => lifts !== undefined) ? ranges : undefined;
  }

  solve(systems: readonly System[], columns: number): Vector | undefined {
    const { field } = this.#source;
    const parts = Math.min(this.#threads, Math.floor(unknownsOf(systems) / this.#sizes.unknowns));
    if (parts < 2 || field.degree > 1) return this.#jobs.solve(systems, columns);
    return solveTogether(this.#team, parts, field, systems, columns);
  }

  #part(plan: Plan, first: number, images: BivariateImages): Part<Lifts[] | undefined> {
    const { field, point, degrees, totalDegree } = this.#source;
    const source = { field, point, degrees, totalDegree };
    const task = { kind: 'summed lifts', source, plan, first, images, seed: this.#random.uint32() } as const;
    return {
      here: () => liftSummed(task),
      ask: (seat: number | undefined) => this.#team.ask(task, seat),
      read: (answer: Uint8Array) => liftsFromBytes(field, plan, countOf(task), answer).lifts,
    };
  }
}
