/** The race, in the worker: each lifting method factors the same inputs, of growing size. */
import { determinantBox, factor as factorBox } from '@poly/blackbox';
import { factor, type Polynomial, TimeoutError } from '@poly/factor';
import { Random } from '@poly/zp';
import { toeplitz } from '../matrices.js';
import { randomPolynomial, type Shape } from '../random-polynomial.js';
import { RACE_MILLISECONDS } from '../thresholds.js';
import type { Report } from '../worker/task.js';
import { FAMILIES, type Family, type Heat, RACERS, type Racer, type View } from './view.js';

const INPUTS: Record<Family, (size: number) => Polynomial> = {
  terms: (terms) => randomProduct({ variables: 6, terms, degree: 10 }),
  variables: (variables) => randomProduct({ variables, terms: 40, degree: 10 }),
  toeplitz: (order) => factorBox(determinantBox(toeplitz(order))).factorization.expand(),
};

function randomProduct(shape: Shape): Polynomial {
  const random = new Random(1);
  return randomPolynomial(random, shape).mul(randomPolynomial(random, shape));
}

export function race(family: Family, report: Report<View>): void {
  const { sizes } = FAMILIES[family];
  const racers = Object.keys(RACERS) as Racer[];
  const heats: Heat[] = [];
  const start = performance.now();
  for (const [done, size] of sizes.entries()) {
    const f = INPUTS[family](size);
    const previous = heats.at(-1);
    const heat: Heat = { size, terms: f.termCount, times: {} };
    heats.push(heat);
    for (const racer of racers) {
      const onProgress = (): void =>
        report({
          progress: { stage: RACERS[racer], done, total: sizes.length, elapsed: performance.now() - start },
        });
      onProgress();
      heat.times[racer] = previous?.times[racer] === 'out' ? 'out' : bestTime(f, racer, onProgress);
      report({ view: { family, heats } });
    }
  }
}

/** Short runs are repeated, since the first ones mostly measure the compiler. */
function bestTime(f: Polynomial, lifting: Racer, onProgress: () => void): number | 'out' {
  let best = Number.POSITIVE_INFINITY;
  for (let runs = 0, spent = 0; runs < 5 && spent < RACE_MILLISECONDS / 10; runs++) {
    const start = performance.now();
    try {
      factor(f, { lifting, timeout: RACE_MILLISECONDS, onProgress });
    } catch (error) {
      if (error instanceof TimeoutError) return 'out';
      throw error;
    }
    const time = performance.now() - start;
    spent += time;
    best = Math.min(best, time);
  }
  return best;
}
