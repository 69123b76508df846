import type { Remote } from 'comlink';
import type { JSX } from 'preact';
import { Formula } from '../ui/formula.js';
import type { Api } from '../worker/worker.js';
import { CurveFigure } from './curve-figure.js';
import { FactorList } from './factor-list.js';
import { LiftTable } from './lift-table.js';
import type { Answer } from './view.js';

interface Props {
  readonly answer: Answer;
  readonly index: number;
  /** The worker that holds the result, once it is free. */
  readonly worker: { readonly api: Remote<Api> } | undefined;
}

/** One polynomial or determinant: how it was read, its factors, their curves and the lift. */
export function AnswerSection({ answer, index, worker }: Props): JSX.Element {
  const { reading, outcome, steps, stepCount } = answer;
  return (
    <article>
      <section aria-label="Reading">
        <h2>Read as</h2>
        <div class="display">
          <Formula latex={`${reading.symbol} = ${reading.latex}`} />
        </div>
        <p class="aside">
          {reading.size} in <Formula latex={reading.ring} />
        </p>
      </section>
      <div class={outcome?.axes ? 'columns' : undefined}>
        {outcome && (
          <FactorList
            symbol={reading.symbol}
            outcome={outcome}
            fullText={worker && ((factor) => worker.api.exportFactor(index, factor))}
          />
        )}

        {outcome?.axes && worker && (
          <CurveFigure axes={outcome.axes} trace={(radius) => worker.api.traceAnswer(index, radius)} />
        )}
        {steps.length > 0 && <LiftTable steps={steps} stepCount={stepCount} />}
      </div>
    </article>
  );
}
