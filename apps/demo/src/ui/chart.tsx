import type { PlotOptions } from '@observablehq/plot';
import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';

export type Drawing = (plot: typeof import('./plot.js'), width: number) => PlotOptions;

/** The colour of the curve or line with this index. */
export function colour(index: number): string {
  return `var(--series-${index % 6})`;
}

/** A chart that follows the width of its place. The chart library loads when the first one is drawn. */
export function Chart({ label, draw }: { label: string; draw: Drawing }): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);

  useEffect(() => {
    const observer = new ResizeObserver(([entry]) => setWidth(Math.floor(entry.contentRect.width)));
    if (holder.current) observer.observe(holder.current);
    return () => observer.disconnect();
  }, []);

  useEffect(() => {
    if (width === 0) return;
    import('./plot.js').then((library) => {
      const style = { fontFamily: 'inherit', fontSize: '12px' };
      holder.current?.replaceChildren(library.plot({ width, style, ...draw(library, width) }));
    });
  }, [draw, width]);

  return <div ref={holder} class="chart" role="img" aria-label={label} />;
}
