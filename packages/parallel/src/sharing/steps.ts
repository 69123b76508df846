/** The steps of the lift of a black box, as jobs for a team. Any helper can take any job, since its brief says all. */
import type { ImageJob, LocalLift, WorkforceHook } from '@poly/blackbox/internal';
import { imageCost, type Lifts, type Plan, type System, type Workforce } from '@poly/hensel/internal';
import type { Vector } from '@poly/zp';
import { HELPERS_AFTER, JOB_SIZES } from '../thresholds.js';
import { liftsFromBytes, planToBrief } from './briefs.js';
import { type Helpers, type Part, spread } from './spread.js';
import { solveTogether, unknownsOf } from './systems.js';

/** Whether a call has shown itself worth a team. Helpers start while the work still goes on without them. */
class Staff {
  readonly team: Helpers;
  #state: 'absent' | 'starting' | 'working';
  #spent = 0;
  #perImage = 0;

  constructor(team: Helpers, eager: boolean) {
    this.team = team;
    this.#state = eager ? 'working' : 'absent';
  }

  /** Whether the next images are to be shared. */
  works(images = 0): boolean {
    const { team } = this;
    const expected = this.#spent + this.#perImage * images;
    if (this.#state === 'absent' && expected > HELPERS_AFTER.starting) {
      for (let seat = 0; seat < team.size - 1; seat++) team.drop(team.ask({ kind: 'start' }, seat));
      this.#state = 'starting';
    }
    if (expected > HELPERS_AFTER.working) this.#state = 'working';
    return this.#state === 'working';
  }

  /** Times work that is not shared. */
  alone<T>(images: number, work: () => T): T {
    const start = performance.now();
    const result = work();
    const time = performance.now() - start;
    this.#spent += time;
    this.#perImage = time / images;
    return result;
  }
}

/** @param eager - Shares from the start, however little there is to do. */
export function shareSteps(team: Helpers, eager: boolean = team.remote, sizes = JOB_SIZES): WorkforceHook {
  const staff = new Staff(team, eager);
  return (job, local) => new SharedSteps(staff, job, local, sizes);
}

class SharedSteps implements Workforce {
  readonly #staff: Staff;
  readonly #job: ImageJob;
  readonly #local: LocalLift;
  readonly #sizes: typeof JOB_SIZES;

  constructor(staff: Staff, job: ImageJob, local: LocalLift, sizes: typeof JOB_SIZES) {
    this.#staff = staff;
    this.#job = job;
    this.#local = local;
    this.#sizes = sizes;
  }

  /** The jobs depend on nothing but the plan and the size of the team, so a run that is restarted asks for the same. */
  lift(plan: Plan, count: number): Lifts[][] | undefined {
    const { team } = this.#staff;
    const { source, jobs } = this.#local;
    const images = count * (plan.classes?.period ?? 1);
    const terms = plan.factors.reduce((sum, { terms }) => sum + (terms?.nodes.length ?? 0), 0);
    const affordable = (images * imageCost(source, plan.variable)) / (terms * this.#sizes.nanosecondsPerTerm);
    const parts = Math.floor(
      Math.min(team.size, count, images / this.#sizes.images, Math.max(affordable, 2)),
    );
    if (parts < 2 || !this.#staff.works(images))
      return this.#staff.alone(images, () => jobs.lift(plan, count));

    team.brief(planToBrief(this.#job, plan));
    const ranges = spread(
      team,
      Array.from({ length: parts }, (_, i): Part<Lifts[] | undefined> => {
        const [first, end] = [i, i + 1].map((k) => 1 + Math.floor((k * count) / parts));
        return {
          here: () => jobs.liftRange(plan, first, end - first),
          ask: (seat: number | undefined) => team.ask({ kind: 'lifts', first, count: end - first }, seat),
          read: (answer: Uint8Array): Lifts[] | undefined => {
            const { probes, lifts } = liftsFromBytes(source.field, plan, end - first, answer);
            this.#local.count(probes);
            return lifts;
          },
        };
      }),
    );
    return ranges.every((lifts) => lifts !== undefined) ? ranges : undefined;
  }

  solve(systems: readonly System[], columns: number): Vector | undefined {
    const { team } = this.#staff;
    const { source, jobs } = this.#local;
    const parts = Math.min(team.size, Math.floor(unknownsOf(systems) / this.#sizes.unknowns));
    if (parts < 2 || !this.#staff.works()) return jobs.solve(systems, columns);
    return solveTogether(team, parts, source.field, systems, columns);
  }
}
