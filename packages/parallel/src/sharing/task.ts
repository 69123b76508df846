import type { ImageJob } from '@poly/blackbox/internal';
import type { Sparse } from '@poly/mpoly/internal';
import type { ShardTask } from './shard.js';
import type { SummedTask } from './summed-task.js';

/** A job of a step of a lift. All else that it needs is in its brief, which the jobs of one step may share. */
export type StepTask =
  { readonly kind: 'lifts'; readonly first: number; readonly count: number } | { readonly kind: 'systems' };

/** A range of a box's images, as the coordinators of cluster job format 1 ask for it. Residues are decimal strings. */
export interface ProbeTask {
  readonly kind: 'probes';
  readonly job: ImageJob;
  readonly variable: number;
  readonly ratios: readonly string[];
  readonly first: number;
  readonly count: number;
}

/** A share of one call's work. A helper must have been given its terms before it is asked about them. */
export type Task =
  | StepTask
  | ProbeTask
  | ShardTask
  | SummedTask
  | { readonly kind: 'start' }
  | { readonly kind: 'terms'; readonly terms: Sparse; readonly degrees: readonly number[] };
