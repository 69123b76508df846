/** The Vandermonde systems of a step, in runs for a team. */
import { type System, solveSystems } from '@poly/hensel/internal';
import { stack } from '@poly/interp/internal';
import type { Field, Vector } from '@poly/zp';
import { solutionsFromBytes, systemsToBrief } from './briefs.js';
import { type Helpers, type Part, spread } from './spread.js';

/** As `solveSystems`, over a prime field, in at most so many parts. */
export function solveTogether(
  team: Helpers,
  parts: number,
  field: Field,
  systems: readonly System[],
  columns: number,
): Vector | undefined {
  const solutions = spread(
    team,
    evenRuns(systems, parts).map(
      (run): Part<Vector | undefined> => ({
        here: () => solveSystems(field, run, columns),
        ask(seat: number | undefined): number {
          team.brief(systemsToBrief(field, run, columns));
          return team.ask({ kind: 'systems' }, seat);
        },
        read: (answer: Uint8Array) => solutionsFromBytes(field, unknownsOf(run) * columns, answer),
      }),
    ),
  );
  return solutions.every((part) => part !== undefined) ? stack(field, solutions) : undefined;
}

export function unknownsOf(systems: readonly System[]): number {
  return systems.reduce((sum, { nodes }) => sum + nodes.length, 0);
}

/** At most `parts` runs of systems, with about as many unknowns each. */
function evenRuns(systems: readonly System[], parts: number): System[][] {
  const share = unknownsOf(systems) / parts;
  const runs = Array.from({ length: parts }, (): System[] => []);
  let before = 0;
  for (const system of systems) {
    runs[Math.floor((before + system.nodes.length / 2) / share)].push(system);
    before += system.nodes.length;
  }
  return runs.filter((run) => run.length > 0);
}
