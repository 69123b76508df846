import type { JSX } from 'preact';
import type { Failure } from '../worker/task.js';

interface Props {
  readonly failure: Failure;
  readonly onLocate?: (offset: number) => void;
}

/** An error, with a caret under its place in the text. */
export function Problem({ failure: { message, place }, onLocate }: Props): JSX.Element {
  return (
    <div class="problem" role="alert">
      <p>
        <strong>{place ? `Line ${place.line}, column ${place.column}` : 'No answer'}:</strong> {message}
      </p>
      {place && <pre>{place.excerpt}</pre>}
      {place && onLocate && (
        <button type="button" onClick={() => onLocate(place.offset)}>
          Go to the place
        </button>
      )}
    </div>
  );
}
