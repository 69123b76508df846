import katex from 'katex';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

/** Inline mathematics, which wraps after a + or a −. KaTeX builds text nodes, so no input becomes markup. */
export function Formula({ latex }: { latex: string }): JSX.Element {
  const holder = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    if (holder.current) katex.render(latex, holder.current, { throwOnError: false, strict: false });
  }, [latex]);
  return <span ref={holder} />;
}
