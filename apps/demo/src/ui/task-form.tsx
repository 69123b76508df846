import type { ComponentChildren, JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { duration } from '../words.js';
import type { TaskState } from '../worker/use-task.js';

interface Props {
  /** The text of the button that starts the task. */
  readonly action: string;
  readonly state: TaskState<unknown>;
  readonly onStart: () => void;
  readonly onCancel: () => void;
  /** Further buttons. */
  readonly extra?: ComponentChildren;
  readonly children: ComponentChildren;
}

const PHASES = { idle: '', running: 'Working', done: 'Done', cancelled: 'Cancelled', failed: '' };

/** The controls of a task, and below them its start button, progress and Cancel. Escape cancels too. */
export function TaskForm({ action, state, onStart, onCancel, extra, children }: Props): JSX.Element {
  const { phase, progress } = state;
  const start = useRef<HTMLButtonElement>(null);

  function submit(event: Event): void {
    event.preventDefault();
    onStart();
  }

  function cancel(): void {
    onCancel();
    start.current?.focus();
  }

  return (
    <form onSubmit={submit} onKeyDown={({ key }) => key === 'Escape' && onCancel()}>
      {children}
      <div class="actions">
        <button ref={start} type="submit" class="primary">
          {action}
        </button>
        {extra}
        {phase === 'running' && (
          <button type="button" onClick={cancel}>
            Cancel
          </button>
        )}
        <span role="status" class={phase === 'cancelled' ? 'aside' : 'unseen'}>
          {PHASES[phase]}
        </span>
        {phase === 'running' && (
          <span class="progress aside">
            <progress
              key={Boolean(progress?.total)}
              aria-label="Progress"
              {...(progress?.total ? { value: progress.done, max: progress.total } : {})}
            />
            {progress && `${progress.stage}, ${duration(progress.elapsed)}`}
          </span>
        )}
      </div>
    </form>
  );
}
