import { factor } from '@poly/factor';
import { factorWith } from '@poly/factor/internal';
import { expect, test } from 'vitest';
import { toeplitz } from '../threads.fixture.js';
import { localTeam } from './team.fixture.js';
import { shareTerms } from './terms.js';

const f = toeplitz(10);
const sizes = { terms: 1, nanoseconds: 1, unknowns: 1 };

test('images that come in more blocks than there are threads lift at the first attempt', () => {
  const share = shareTerms(localTeam(3), sizes);
  const inShortBlocks = (polynomial) => {
    const shared = share(polynomial);
    const workforce = shared.workforce;
    shared.workforce = (source, random) => {
      const images = (request) => source.images({ ...request, blockLanes: request.classes?.period ?? 1 });
      return workforce({ ...source, images }, random);
    };
    return shared;
  };
  const lifted = [];
  const result = factorWith(inShortBlocks, f, { onStep: ({ terms }) => lifted.push(terms.length > 0) });
  expect(String(result)).toBe(String(factor(f)));
  expect(lifted).toEqual(new Array(8).fill(true));
});

test('only threads that hold terms get jobs', () => {
  const [team, seats] = [localTeam(8), new Set()];
  const watched = { ...team, ask: (task, seat) => seats.add(seat) && team.ask(task, seat) };
  factorWith(shareTerms(watched, { ...sizes, terms: f.termCount / 3.5 }), f, {});
  expect([...seats]).toEqual([0, 1]);
});
