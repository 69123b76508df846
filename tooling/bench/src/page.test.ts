import { expect, it } from 'vitest';
import { replaceSection } from './page.js';
import { readRatios } from './tables.js';

it('rewrites one section and nothing else', () => {
  const page = 'prose\n<!-- a -->\nold\n<!-- /a -->\n<!-- b -->\n<!-- /b -->\n';
  expect(replaceSection(page, 'a', 'new')).toBe(page.replace('old', '\nnew\n'));
  expect(() => replaceSection(page, 'c', 'new')).toThrow(/no markers/);
});

it('reads bounds and lost rows back for the plot', () => {
  const table = [
    '| workload | FLINT s | poly / FLINT |',
    '|---|---|---|',
    '| won      | > 20    | < 0.0012     |',
    '| lost | 0.001 | **1,200** |',
    '| alone | – | – |',
  ];
  expect(readRatios(table.join('\n'))).toEqual([
    { workload: 'won', ratio: 0.0012, bound: true },
    { workload: 'lost', ratio: 1200, bound: false },
  ]);
});
