/** Buttons that take a text off the page. The text is made only when it is asked for. */
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';

interface Props {
  readonly label: string;
  readonly content: () => Promise<Blob>;
}

/** A button that says for a moment how its action went. */
function ActionButton({ label, act }: { label: string; act: () => Promise<string> }): JSX.Element {
  const [outcome, setOutcome] = useState('');
  useEffect(() => {
    const timer = setTimeout(() => setOutcome(''), 2000);
    return () => clearTimeout(timer);
  }, [outcome]);
  return (
    <button
      type="button"
      class="quiet"
      aria-label={label}
      aria-live="polite"
      onClick={() => act().then(setOutcome, () => setOutcome('That failed'))}
    >
      {outcome || label}
    </button>
  );
}

export function CopyButton({ label, content }: Props): JSX.Element {
  async function copy(): Promise<string> {
    // Safari allows the write only during the click, so it gets the text as a promise.
    await navigator.clipboard.write([new ClipboardItem({ 'text/plain': content() })]);
    return 'Copied';
  }
  return <ActionButton label={label} act={copy} />;
}

export function DownloadButton({ label, content, name }: Props & { name: string }): JSX.Element {
  async function download(): Promise<string> {
    const href = URL.createObjectURL(await content());
    Object.assign(document.createElement('a'), { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
    return '';
  }
  return <ActionButton label={label} act={download} />;
}
