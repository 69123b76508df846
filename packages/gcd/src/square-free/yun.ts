/** Square-free factorization, by Yun's algorithm (1976) in one variable after another, and p-th roots. */

import {
  derivative,
  divExact,
  exponentGcds,
  mul,
  pow,
  product,
  pthRoot,
  Sparse,
  separableVariables,
  strip,
  sub,
} from '@poly/mpoly/internal';
import type { Power } from '@poly/upoly/internal';
import type { Chance } from '@poly/zp/internal';
import { gcd } from '../reductions.js';

type Parts = Power<Sparse>[];

/**
 * The normalized, square-free and pairwise coprime parts of a non-zero f, one for each multiplicity that
 * occurs, by rising multiplicity. Their powers multiply to `normalize(f)`.
 */
export function squareFree(f: Sparse, chance: Chance): Parts {
  const monomials = f.lowDegrees.flatMap((multiplicity, v) =>
    multiplicity > 0 ? [{ factor: Sparse.variable(f.ring, f.variables, v), multiplicity }] : [],
  );
  const merged = new Map<number, Sparse>();
  for (const { factor, multiplicity } of [...monomials, ...coprimeParts(strip(f), chance)]) {
    const earlier = merged.get(multiplicity);
    merged.set(multiplicity, earlier ? mul(earlier, factor) : factor);
  }
  return Array.from(merged, ([multiplicity, factor]) => ({ factor, multiplicity })).sort(
    (a, b) => a.multiplicity - b.multiplicity,
  );
}

/** For a normalized f. Several parts may have the same multiplicity. */
function coprimeParts(f: Sparse, chance: Chance): Parts {
  if (f.isConstant) return [];
  const p = f.ring.characteristic;
  const separable = separableVariables(f, exponentGcds(f));
  if (separable.length === 0) {
    return coprimeParts(pthRoot(f), chance).map(({ factor, multiplicity }) => ({
      factor,
      multiplicity: multiplicity * Number(p),
    }));
  }
  const variable = separable.reduce((best, v) => (f.degrees[v] < f.degrees[best] ? v : best));
  const parts = yun(f, variable, chance);
  const covered = (v: number): number =>
    parts.reduce((sum, { factor, multiplicity }) => sum + multiplicity * factor.degrees[v], 0);
  if (f.degrees.every((degree, v) => covered(v) === degree)) return parts;

  const rest = divExact(f, product(parts.map(({ factor, multiplicity }) => pow(factor, multiplicity))));
  const others = coprimeParts(rest, chance);
  return rest.degrees[variable] === 0 ? [...parts, ...others] : refine(parts, others, chance);
}

/** It sees multiplicities modulo p, and misses the factors whose derivative in the variable vanishes. */
function yun(f: Sparse, variable: number, chance: Chance): Parts {
  const parts: Parts = [];
  for (let multiplicity = 0, rest = f, weighted = derivative(f, variable); !rest.isConstant; multiplicity++) {
    const factor = gcd(rest, weighted, chance);
    if (multiplicity > 0 && !factor.isConstant) parts.push({ factor, multiplicity });
    if (weighted.isZero) break;
    rest = divExact(rest, factor);
    weighted = sub(divExact(weighted, factor), derivative(rest, variable));
  }
  return parts;
}

/** Coprime parts for the product of two lists of coprime parts. */
function refine(left: Parts, right: Parts, chance: Chance): Parts {
  const remaining = [...left];
  const refined: Parts = [];
  for (const { factor, multiplicity } of right) {
    let rest = factor;
    remaining.forEach((part, i) => {
      const common = gcd(rest, part.factor, chance);
      refined.push({ factor: common, multiplicity: multiplicity + part.multiplicity });
      remaining[i] = { ...part, factor: divExact(part.factor, common) };
      rest = divExact(rest, common);
    });
    refined.push({ factor: rest, multiplicity });
  }
  return [...remaining, ...refined].filter(({ factor }) => !factor.isConstant);
}
