/** The plot of our time over FLINT's. */
import * as Plot from '@observablehq/plot';
import { parseHTML } from 'linkedom';
import type { Ratio } from './tables.js';

/** Each has a contrast of at least 4 against both white and near-black, so the plot needs no background. */
const COLORS = { text: '#747c86', faster: '#2a7fd4', slower: '#d1571f' };
const ROW_HEIGHT = 17;

/** An SVG document with a row for each workload, by group. */
export function plotRatios(groups: ReadonlyMap<string, readonly Ratio[]>): string {
  const rows = [...groups.values()].flat();
  const headings = [...groups.keys()];
  const order = [...groups].flatMap(([group, ratios]) => [group, ...ratios.map(({ workload }) => workload)]);
  const exponents = rows.map(({ ratio }) => Math.log10(ratio));
  // The margin leaves room for the label at the end of each bar.
  const [least, most] = [Math.min(-1, ...exponents) - 0.7, Math.max(0.6, ...exponents) + 0.4];
  const ticks = Array.from({ length: Math.floor(most) - Math.ceil(least) + 1 }, (_, i) =>
    Number(`1e${Math.ceil(least) + i}`),
  );
  const place = { x: 'ratio', y: 'workload' };
  const color = ({ ratio }: Ratio): string => (ratio > 1 ? COLORS.slower : COLORS.faster);
  const text = ({ ratio, bound }: Ratio): string => `${bound ? '< ' : ''}${ratio}`;
  const svg = Plot.plot({
    document: parseHTML('<html></html>').document,
    ariaLabel: "The time of poly over FLINT's, for each workload",
    width: 760,
    height: ROW_HEIGHT * order.length + 70,
    marginLeft: 160,
    marginTop: 50,
    marginBottom: 20,
    style: { color: COLORS.text, fontSize: '12px' },
    x: { type: 'log', domain: [10 ** least, 10 ** most] },
    y: { domain: order, axis: null },
    marks: [
      Plot.gridX(ticks, { strokeOpacity: 0.3 }),
      Plot.axisX(ticks, {
        anchor: 'top',
        tickFormat: String,
        label: "poly's time / FLINT's time (left of 1, poly is faster; a hollow dot is an upper bound)",
        labelAnchor: 'center',
        labelArrow: false,
      }),
      Plot.text(headings, { y: Plot.identity, frameAnchor: 'left', dx: -155, fontWeight: 'bold' }),
      Plot.text(rows, { y: 'workload', text: 'workload', frameAnchor: 'left', dx: -143 }),
      Plot.ruleX([1]),
      Plot.ruleY(rows, { y: 'workload', x1: 1, x2: 'ratio', stroke: color, strokeWidth: 2 }),
      Plot.dot(rows, {
        ...place,
        r: 4,
        stroke: color,
        fill: color,
        fillOpacity: (row: Ratio) => Number(!row.bound),
      }),
      Plot.text(
        rows.filter(({ ratio }) => ratio <= 1),
        { ...place, text, textAnchor: 'end', dx: -9 },
      ),
      Plot.text(
        rows.filter(({ ratio }) => ratio > 1),
        { ...place, text, textAnchor: 'start', dx: 9 },
      ),
    ],
  });
  // Plot's style sheet is for pages that hold the SVG inline.
  svg.querySelector('style')?.remove();
  svg.setAttribute('xmlns', 'http://www.w3.org/2000/svg');
  return `${svg.outerHTML}\n`;
}
