import type { JSX } from 'preact';

/** A bar beside a number in a table. `share` is from 0 to 1. */
export function Bar({ share }: { share: number }): JSX.Element {
  return <span class="bar" aria-hidden="true" style={{ width: `${100 * share}%` }} />;
}
