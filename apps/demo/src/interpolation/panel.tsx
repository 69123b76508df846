import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Notices } from '../ui/notices.js';
import { SourceBox } from '../ui/source.js';
import { TaskForm } from '../ui/task-form.js';
import type { Source } from '../worker/source.js';
import { useTask } from '../worker/use-task.js';
import { Recovery } from './recovery.js';
import type { View } from './view.js';

export function InterpolationPanel(): JSX.Element {
  const [source, setSource] = useState<Source>('3 x^40 y^7 - 5 x^11 z^25 + 7 y^30 z^2 + x y z - 2024');
  const [state, runner] = useTask<Source, View>((api) => api.interpolate);

  async function hideAnother(): Promise<void> {
    runner.cancel();
    const text = await runner.api.drawHidden(Date.now());
    setSource(text);
    runner.start(text);
  }

  return (
    <>
      <p class="lead">
        Hide a polynomial in a black box, which only gives its value at a point modulo a prime. Sparse
        interpolation is told neither the degrees nor the number of terms, and recovers it from far fewer
        values than a full grid has.
      </p>
      <TaskForm
        action="Recover it"
        state={state}
        onStart={() => runner.start(source)}
        onCancel={() => runner.cancel()}
        extra={
          <button type="button" onClick={hideAnother}>
            Hide a random one
          </button>
        }
      >
        <SourceBox label="Hidden polynomial" source={source} onChange={setSource} failure={state.failure} />
      </TaskForm>
      {state.view && <Notices notices={state.view.notices} />}
      {state.view && <Recovery view={state.view} />}
    </>
  );
}
