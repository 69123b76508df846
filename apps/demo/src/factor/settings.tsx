/** The controls around the text box. */
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { Select, TextField } from '../ui/fields.js';
import { EXAMPLES } from './examples.js';
import { DOMAINS, hasModulus, KINDS, LIFTINGS, type Request, toFragment } from './request.js';

export function Settings({
  request,
  onChange,
}: {
  request: Request;
  onChange: (request: Request) => void;
}): JSX.Element {
  const bind = <K extends keyof Request>(
    key: K,
  ): { value: Request[K]; onChange: (value: Request[K]) => void } => ({
    value: request[key],
    onChange: (value) => onChange({ ...request, [key]: value }),
  });
  return (
    <div class="fields">
      <Select label="Input" options={KINDS} {...bind('kind')} />
      <Select label="Factor over" options={DOMAINS} {...bind('over')} />
      {hasModulus(request) && (
        <TextField label="Order of the field" placeholder="7, 2^8, 2^61-1" {...bind('modulus')} />
      )}
      <TextField label="Variables" placeholder="as they occur" {...bind('variables')} />
      {request.kind === 'polynomial' && <Select label="Lifting" options={LIFTINGS} {...bind('lifting')} />}
    </div>
  );
}

const BY_TITLE = new Map(Object.values(EXAMPLES).flatMap((group) => Object.entries(group)));

/** It shows the example that the form holds, so that the arrow keys step from one to the next. */
export function ExamplePicker({
  current,
  onPick,
}: {
  current: Request;
  onPick: (request: Request) => void;
}): JSX.Element {
  const fragment = toFragment(current);
  const [shown] = [...BY_TITLE].find(([, request]) => toFragment(request) === fragment) ?? [''];
  return (
    <div class="examples">
      <label for="examples">Examples</label>
      <select
        id="examples"
        value={shown}
        onChange={(event) => onPick(BY_TITLE.get(event.currentTarget.value) ?? current)}
      >
        <option value="" disabled>
          Choose one…
        </option>
        {Object.entries(EXAMPLES).map(([group, examples]) => (
          <optgroup key={group} label={group}>
            {Object.keys(examples).map((title) => (
              <option key={title}>{title}</option>
            ))}
          </optgroup>
        ))}
      </select>
    </div>
  );
}

export function FileButton({ onOpen }: { onOpen: (file: File) => void }): JSX.Element {
  const chooser = useRef<HTMLInputElement>(null);

  function open(input: HTMLInputElement): void {
    const file = input.files?.[0];
    if (file) onOpen(file);
    // Otherwise the same file, edited, could not be chosen again.
    input.value = '';
  }

  return (
    <>
      <button type="button" onClick={() => chooser.current?.click()}>
        Open a file
      </button>
      <input ref={chooser} type="file" hidden onChange={(event) => open(event.currentTarget)} />
    </>
  );
}
