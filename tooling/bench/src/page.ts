/** Keeps the measured sections of docs/benchmarks.md, and its plot. */
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus, totalmem, type } from 'node:os';
import { fileURLToPath } from 'node:url';
import { plotRatios } from './plot.js';
import { runNode, type Settings } from './race.js';
import { readRatios } from './tables.js';
import { GROUPS } from './workloads.js';

const PAGE = new URL('../../../docs/benchmarks.md', import.meta.url);
const PLOT = new URL('benchmarks.svg', PAGE);
const BIOME = fileURLToPath(new URL('../../../node_modules/@biomejs/biome/bin/biome', import.meta.url));

/** The page before a section's text, that text, and the rest. */
function splitAt(page: string, name: string): [string, string, string] {
  const opening = `<!-- ${name} -->\n`;
  const start = page.indexOf(opening) + opening.length;
  const end = page.indexOf(`<!-- /${name} -->`, start);
  if (start < opening.length || end < 0) throw new Error(`the page has no markers for ${name}`);
  return [page.slice(0, start), page.slice(start, end), page.slice(end)];
}

export function replaceSection(page: string, name: string, text: string): string {
  const [before, , after] = splitAt(page, name);
  return `${before}\n${text.trim()}\n\n${after}`;
}

function describeMachine(): string {
  const memory = Math.round(totalmem() / 2 ** 30);
  const system = `${type()} on ${process.arch}, Node ${process.versions.node}`;
  return `${cpus()[0]?.model.trim()}, ${cpus().length} logical cores, ${memory} GiB, ${system}`;
}

/** Puts a part on the page, with its command and machine. The plot is drawn from the tables of the page. */
export function writePart(name: string, table: string, command: string, { flint, timeout }: Settings): void {
  const peer = flint && table.includes('FLINT') ? `, FLINT ${flint.version}` : '';
  let page = replaceSection(
    readFileSync(PAGE, 'utf8'),
    name,
    `${table}\n\n\`${command}\` on ${describeMachine()}${peer}.`,
  );
  const groups = Object.keys(GROUPS).map((group) => [group, readRatios(splitAt(page, group)[1])] as const);
  const measured = new Map(groups.filter(([, ratios]) => ratios.length > 0));
  if (measured.size > 0) writeFileSync(PLOT, plotRatios(measured));
  const image = "![The time of poly over FLINT's, for each workload of the tables below](benchmarks.svg)";
  page = replaceSection(page, 'plot', measured.size > 0 ? image : '');
  writeFileSync(PAGE, page);
  const written = measured.size > 0 ? [PAGE, PLOT] : [PAGE];
  runNode([BIOME, 'format', '--write', ...written.map((file) => fileURLToPath(file))], timeout);
}
