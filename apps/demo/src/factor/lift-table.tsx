import type { LiftingStepReport } from '@poly/factor';
import type { JSX } from 'preact';
import { Bar } from '../ui/bar.js';
import { Formula } from '../ui/formula.js';
import { duration, grouped } from '../words.js';
import { LIFTINGS } from './request.js';

function total({ terms }: LiftingStepReport): number {
  return terms.reduce((sum, size) => sum + size, 0);
}

/** The growth of the factors as each variable comes back. */
export function LiftTable({
  steps,
  stepCount,
}: {
  steps: readonly LiftingStepReport[];
  stepCount: number;
}): JSX.Element {
  const largest = Math.max(1, ...steps.map(total));
  return (
    <section aria-label="The lift">
      <h2>The lift</h2>
      <p class="aside">
        All variables but one are given values, and that image is factored. Hensel lifting then brings them
        back, one at a time. Factors that are found by division take no part, and an input may need several
        lifts.
        {stepCount > steps.length && ` These are the first ${steps.length} of ${grouped(stepCount)} steps.`}
      </p>
      <div class="scrolls">
        <table>
          <thead>
            <tr>
              <th scope="col">Variable</th>
              <th scope="col" class="wide">
                Terms in each lifted factor
              </th>
              <th scope="col">Method</th>
              <th scope="col" class="number">
                Time
              </th>
            </tr>
          </thead>
          <tbody>
            {steps.map((step, index) => (
              <tr key={index}>
                <th scope="row">
                  <Formula latex={step.variable} />
                </th>
                <td>
                  {step.terms.map(grouped).join(' · ') || 'unlucky, so the lift starts again'}
                  <Bar share={total(step) / largest} />
                </td>
                <td>{LIFTINGS[step.method]}</td>
                <td class="number">{duration(step.milliseconds)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </section>
  );
}
