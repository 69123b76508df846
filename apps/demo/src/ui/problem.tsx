import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Failure } from '../worker/task.js';

interface Props {
  readonly failure: Failure;
  readonly onLocate?: (offset: number) => void;
}

/** An error, with a caret under its place in the text. */
export function Problem({ failure: { message, place }, onLocate }: Props): JSX.Element {
  const excerpt = useRef<HTMLPreElement>(null);
  // On a narrow screen the caret may lie past the edge.
  useLayoutEffect(() => {
    const box = excerpt.current;
    const caret = box?.querySelector('strong');
    if (box && caret) box.scrollLeft = caret.offsetLeft - box.offsetLeft - box.clientWidth / 2;
  }, [place]);
  return (
    <div class="problem" role="alert">
      <p>
        <strong>{place ? `Line ${place.line}, column ${place.column}` : 'No answer'}:</strong> {message}
      </p>
      {place && (
        <pre ref={excerpt}>
          {place.excerpt.slice(0, -1)}
          <strong>^</strong>
        </pre>
      )}
      {place && onLocate && (
        <button type="button" onClick={() => onLocate(place.offset)}>
          Go to the place
        </button>
      )}
    </div>
  );
}
