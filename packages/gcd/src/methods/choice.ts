/** The methods, and an estimate of what each would cost. */

import { liftingOrder, pointsToLift } from '@poly/hensel/internal';
import { boxSize, heightBits, type Sparse } from '@poly/mpoly/internal';
import { limits } from '@poly/zp/internal';
import { imageCost } from '../images/image-pair.js';
import {
  EXTENSION_COST,
  GRID_COST,
  GRID_STEP_COST,
  LARGE_FIELD_MONOMIAL_COST,
  LIFT_COST,
  LIFT_STEP_COST,
  MONOMIAL_COST,
  SEQUENCE_COST,
  TERM_COST,
} from '../thresholds.js';
import { berlekampMassey } from './berlekamp-massey.js';
import { brown } from './brown.js';
import { liftedGcd } from './eez.js';
import { byInterpolation, targetsOf } from './interpolation-driver.js';
import { linzip } from './linzip.js';
import type { ModularMethod } from './problem.js';
import type { Survey } from './survey.js';
import { zippel } from './zippel.js';

export const METHODS = ['auto', 'brown', 'zippel', 'linzip', 'berlekamp-massey', 'hensel', 'prs'] as const;

/**
 * A way to take a GCD. `'auto'` chooses by estimated cost, and changes over if a method runs out of luck.
 *
 * @useDeclaredType
 */
export type GcdMethod = (typeof METHODS)[number];

type ModularName = Exclude<GcdMethod, 'auto' | 'prs'>;

export function modularMethod(name: ModularName): ModularMethod {
  if (name === 'hensel') return liftedGcd;
  if (name === 'linzip') return byInterpolation(linzip, true);
  return byInterpolation({ brown, zippel, 'berlekamp-massey': berlekampMassey }[name]);
}

export interface Plan {
  readonly method: ModularName;
  /** The variables that occur, the main one first. */
  readonly order: readonly number[];
  /** In nanoseconds. It is infinite if a limit rules the method out. */
  readonly cost: number;
  /** How many elements a field should have for a fair chance of success. */
  readonly points: number;
}

/** A plan for each method that works on images, the cheapest first. `a` is not longer than `b`. */
export function plansFor(a: Sparse, b: Sparse, survey: Survey): Plan[] {
  const order = liftingOrder(a, survey.measured);
  const [main, ...others] = order;
  const [{ degrees }] = targetsOf(
    { a, b, order },
    survey,
    a.degrees.map(() => 0),
  );
  const grid = boxSize(degrees.slice(1));
  const highest = order.map((v) => Math.max(a.degrees[v], b.degrees[v]));
  const { factorDegree, memory } = limits();
  const unless = (refused: boolean, cost: number): number => (refused ? Number.POSITIVE_INFINITY : cost);
  const tooHigh = Math.max(...highest) > factorDegree;

  // A sparse factor has about the square root of the terms of a product, and a dense one a share of them.
  const share = Math.min(boxSize(degrees) / boxSize(a.degrees), 1) || 0;
  const terms = Math.min(
    boxSize(degrees),
    Math.max(Math.sqrt(a.length), share * a.length),
    survey.fewestTerms,
  );
  const longest = Math.min(grid, 1 + (3 * terms) / (degrees[0] + 3));
  const primes = survey.extension ? 1 : Math.ceil(heightBits(a) / 60);
  // Dense interpolation replaces unlucky points. Along a sequence all must be lucky, and the monomials' values distinct.
  const spare = 2 * Math.max(...degrees) + 16;
  const points: Record<ModularName, number> = {
    brown: spare,
    hensel: pointsToLift(a),
    zippel: spare + longest * (terms + 16) + 8 * terms,
    linzip: spare + 16 * a.length,
    'berlekamp-massey': spare + longest * (terms + 64),
  };
  const own = Number(survey.extension?.base.order ?? survey.field.order);
  const orderFor = (method: ModularName): number =>
    own ** Math.ceil(Math.log(points[method]) / Math.log(own));
  const slowdown = (method: ModularName): number =>
    own >= points[method]
      ? 1
      : EXTENSION_COST[orderFor(method) <= EXTENSION_COST.mostInTables ? 'tables' : 'digits'];
  const blocks =
    highest.slice(1).reduce((bits, d) => bits + Math.log2(d + 1), 0) /
    Math.log2(orderFor('berlekamp-massey'));
  const univariate = imageCost(a.degrees[main], b.degrees[main]);
  const image = univariate + TERM_COST * (a.length + b.length);
  const setUp = SEQUENCE_COST * order.length * (a.length + b.length + 500);
  const onSupport = setUp + (longest + 1) * image + terms * 300;
  const lifts = others.map((v, i) => {
    const [x, y] = [a.degrees[main], a.degrees[v]];
    return LIFT_STEP_COST + (i === 0 ? 1 : longest) * (LIFT_COST * x * y * (x + y) + TERM_COST * a.length);
  });

  const monomial = typeof survey.field.one === 'bigint' ? LARGE_FIELD_MONOMIAL_COST : MONOMIAL_COST;

  const costs: Record<ModularName, number> = {
    brown: unless(
      tooHigh || 32 * boxSize(highest) > memory,
      primes *
        (grid * univariate +
          GRID_STEP_COST * boxSize(degrees.slice(2)) +
          GRID_COST * boxSize(highest) * (20 + Math.max(...degrees))),
    ),
    hensel: unless(tooHigh || others.length === 0, primes * lifts.reduce((sum, cost) => sum + cost, setUp)),
    zippel: unless(
      degrees.slice(1).some((degree) => degree > factorDegree),
      degrees.slice(1).reduce((sum, degree) => sum + degree, primes) * onSupport,
    ),
    // Where Γ is large it takes about half the time of Zippel's method, but 2 to 4 times that of the lift, which needs no Γ either.
    linzip: Number.POSITIVE_INFINITY,
    'berlekamp-massey': (primes + 2 + Math.floor(blocks)) * onSupport + monomial * (terms + 20),
  };
  return (Object.keys(costs) as ModularName[])
    .map((method) => ({ method, order, cost: costs[method] * slowdown(method), points: points[method] }))
    .sort((s, t) => s.cost - t.cost || 0);
}
