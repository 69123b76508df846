import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { Chart, colour, type Drawing } from '../ui/chart.js';
import type { Path } from './curves.js';

interface Props {
  readonly axes: readonly string[];
  /** The paths of each factor within a distance of both axes. */
  readonly trace: (radius: number) => Promise<Path[][]>;
}

const RADII = [0.1, 0.25, 0.5, 1, 1.5, 3, 5, 10, 25, 100, 1000];

export function CurveFigure({ axes, trace }: Props): JSX.Element {
  const [zoom, setZoom] = useState(RADII.indexOf(3));
  const [draw, setDraw] = useState<Drawing>();

  useEffect(() => {
    trace(RADII[zoom]).then((curves) => setDraw(() => drawing(curves, RADII[zoom], axes)));
  }, [zoom]);

  return (
    <section class="curves" aria-label="Real curves">
      <h2>Real curves</h2>
      {draw && <Chart label="The real zeros of each factor, in the colour of that factor" draw={draw} />}
      <div class="actions">
        <button type="button" class="quiet" onClick={() => setZoom(Math.max(zoom - 1, 0))}>
          Zoom in
        </button>
        <button type="button" class="quiet" onClick={() => setZoom(Math.min(zoom + 1, RADII.length - 1))}>
          Zoom out
        </button>
        <span class="aside">Isolated points do not show.</span>
      </div>
    </section>
  );
}

function drawing(curves: readonly Path[][], radius: number, [x, y]: readonly string[]): Drawing {
  const axis = { domain: [-radius, radius], ticks: 6, labelAnchor: 'center', labelArrow: 'none' } as const;
  return (plot, width) => ({
    height: width,
    marginLeft: 40,
    marginBottom: 40,
    marginTop: 8,
    marginRight: 8,
    x: { ...axis, label: x },
    y: { ...axis, label: y },
    marks: [
      plot.frame({ strokeOpacity: 0.25 }),
      plot.ruleX([0], { strokeOpacity: 0.15 }),
      plot.ruleY([0], { strokeOpacity: 0.15 }),
      curves.map((paths, index) =>
        // A gap in the data parts one path from the next.
        plot.line(
          paths.flatMap((path) => [...path, [Number.NaN, Number.NaN]]),
          {
            stroke: colour(index),
            strokeWidth: 2,
            strokeDasharray: index < 6 ? undefined : '6 5',
            clip: true,
          },
        ),
      ),
    ],
  });
}
