/** `poly factor --det`. */
import { factored } from './answers.js';
import { clusterOf } from './cluster.js';
import { collectLessOften } from './heap.js';
import type { Job } from './job.js';

/** Each input is one matrix. All are read before any work starts, so bad input prints no result. */
export async function factorDeterminants(job: Job): Promise<void> {
  // Loaded on demand, so that the other commands start no later for it.
  const { determinantBox, factor } = await import('@poly/blackbox');
  const boxes = (await job.inputs()).map((input) => job.read(input, determinantBox));
  job.noteVariables(boxes.flatMap(({ variables }) => variables));
  const { seed } = job.flags;
  const workers = (await clusterOf(job.flags)) ?? job.flags.workers ?? 1;
  const parallel = workers === 1 ? undefined : await import('@poly/parallel');
  await collectLessOften();
  for (const box of boxes) {
    const { factorization, probes } = await job.awaitStep('factor', (control) =>
      parallel
        ? parallel.factorBlackBox(box, { ...control, seed, workers })
        : factor(box, { ...control, seed }),
    );
    job.stat('probes', () => String(probes));
    job.stat(
      'factor sizes',
      () => factorization.factors.map(({ factor }) => factor.termCount).join(', ') || 'none',
    );
    await job.print(factored(factorization));
  }
}
