import type { JSX } from 'preact';

/** Readings that the writer may not have meant. */
export function Notices({ notices }: { notices: readonly string[] }): JSX.Element {
  return (
    <>
      {notices.slice(0, 5).map((notice) => (
        <p key={notice} class="notice" role="note">
          {notice}.
        </p>
      ))}
    </>
  );
}
