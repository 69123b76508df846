/** Sizes and times that decide what is worth a thread. They are estimates from the cost of starting one, about 0.15 s, and none affects an answer. */
import type { Limits } from '@poly/zp';

/** An input of up to this size is first tried on the caller's thread, */
export const SMALL_CHARACTERS = 2000;

/** for about one frame of a page, which is less than a thread takes to start, */
export const SMALL_MILLISECONDS = 15;

/** and under limits that keep each step between two looks at the clock short. */
export const SMALL_LIMITS: Partial<Limits> = {
  terms: 20_000,
  coefficientBits: 4096,
  denseDegree: 4096,
  memory: 8_000_000,
};

/** A worker that is not ready after this long is taken to run some other script. */
export const LOAD_MILLISECONDS = 60_000;

/** An idle thread ends after this long, and its memory goes with it. */
export const IDLE_MILLISECONDS = 10_000;

/** As many calls run at once as there are cores, but at least so many that a long one does not hold up all others. */
export const LEAST_CALLS_AT_ONCE = { local: 4, remote: 16 };

/** It only guards against a slip of the finger. */
export const MOST_WORKERS = 256;

/** How often a blocked worker looks at its clock. Progress is reported ten times a second. */
export const WAKE_MILLISECONDS = 50;

/** So many unknowns of linear systems repay the message that takes them to a helper. */
const JOB_UNKNOWNS = 4096;

/**
 * The least that a thread gets of an explicit polynomial: `terms` that repay its start and its cold compiler, and then
 * `nanoseconds` of lifts or `unknowns` that repay a message.
 */
export const SHARD_SIZES: Readonly<Record<'terms' | 'nanoseconds' | 'unknowns', number>> = {
  terms: 50_000,
  nanoseconds: 2_000_000,
  unknowns: JOB_UNKNOWNS,
};

/** The terms from which a grading is chosen. */
export const GRADING_SAMPLE = 8192;

/** A grading is good enough if no class is larger than this many times the mean. */
export const GRADING_IMBALANCE = 1.04;

/** The most coefficients in one answer about explicit terms. It only bounds the memory. */
export const ANSWER_ELEMENTS = 8_388_608;

/** Once the images of a black box are expected to pass so many milliseconds, its helpers start, and then get jobs. */
export const HELPERS_AFTER = { starting: 80, working: 200 } as const;

/**
 * The least that a job is given. With fewer images it would not learn which monomials they lack, and would take more
 * probes. It spends about 15 ns on each term of the factors before its first image, so it should last four times that.
 */
export const JOB_SIZES: Readonly<Record<'images' | 'nanosecondsPerTerm' | 'unknowns', number>> = {
  images: 8,
  nanosecondsPerTerm: 60,
  unknowns: JOB_UNKNOWNS,
};
