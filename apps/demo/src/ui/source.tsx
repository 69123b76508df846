import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import { LONGEST_EDITED_TEXT } from '../thresholds.js';
import { count } from '../words.js';
import type { Source } from '../worker/source.js';
import type { Failure } from '../worker/task.js';
import { Problem } from './problem.js';

interface Props {
  readonly label: string;
  readonly source: Source;
  readonly onChange: (source: Source) => void;
  readonly failure: Failure | undefined;
}

/** Text that is too long to edit becomes a file. */
export function sourceOf(text: string): Source {
  return text.length > LONGEST_EDITED_TEXT ? new File([text], 'Pasted text') : text;
}

/** The box that a polynomial is typed into, with what is wrong with it. Ctrl+Enter submits its form. */
export function SourceBox({ label, source, onChange, failure }: Props): JSX.Element {
  const id = useId();
  const box = (): HTMLTextAreaElement => document.getElementById(id) as HTMLTextAreaElement;

  /** A browser takes seconds to lay out megabytes in a text box, so they never get there. */
  function paste(event: ClipboardEvent): void {
    const pasted = event.clipboardData?.getData('text/plain') ?? '';
    if (pasted.length <= LONGEST_EDITED_TEXT) return;
    event.preventDefault();
    const { value, selectionStart, selectionEnd } = box();
    onChange(sourceOf(value.slice(0, selectionStart) + pasted + value.slice(selectionEnd)));
  }

  function submit(event: KeyboardEvent): void {
    if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) box().form?.requestSubmit();
  }

  function select(offset: number): void {
    box().focus();
    box().setSelectionRange(offset, offset + 1);
  }

  const editable = typeof source === 'string';
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <textarea
        id={id}
        value={editable ? source : ''}
        placeholder={
          editable ? '' : `${source.name}, ${count(source.size, 'byte')}. Type here to replace it.`
        }
        rows={editable ? Math.min(Math.max(source.split('\n').length, 3), 12) : 3}
        autocapitalize="off"
        spellcheck={false}
        aria-invalid={failure?.place !== undefined}
        onInput={(event) => onChange(sourceOf(event.currentTarget.value))}
        onPaste={paste}
        onKeyDown={submit}
      />
      {failure && <Problem failure={failure} onLocate={editable ? select : undefined} />}
    </div>
  );
}
