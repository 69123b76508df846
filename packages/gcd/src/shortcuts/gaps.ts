/**
 * Exponents that fall into a few clusters far apart, as those of (x^1000000 + x + y)^3 do. With a new variable
 * for x^1000000 the degrees are low, and a common divisor of the new polynomials maps to one of the old.
 * It need not be the greatest, since the new variables hide relations such as x - 1 | x^1000000 - 1.
 */
import { mapExponents, type Sparse, strip } from '@poly/mpoly/internal';
import { CLUSTER_GAP, MOST_CLUSTERS } from '../thresholds.js';

/** Exponents near `base`, which is the sum of the strides that `parts` lists. Parts may repeat. */
interface Cluster {
  readonly base: number;
  readonly parts: readonly number[];
}

/** x^e as x^(e - base) times new variables, each of which stands for x^stride. */
interface Splitting {
  readonly strides: readonly number[];
  readonly clusters: ReadonlyMap<number, Cluster>;
  /** Added to each e - base, so that none is negative. */
  readonly offset: number;
}

export interface ClosedGaps {
  /** Without constant and monomial contents, as are the results of `reopen`. */
  readonly operands: [Sparse, Sparse];
  /** Maps a divisor of the operands back. */
  reopen(divisor: Sparse): Sparse;
}

/** It gives `undefined` unless one of the variables has gaps and few clusters. */
export function closeGaps(a: Sparse, b: Sparse, variables: readonly number[]): ClosedGaps | undefined {
  let count = a.variables;
  const splittings = variables.flatMap((v) => {
    const splitting = split([...new Set([...a.column(v), ...b.column(v)])].sort((d, e) => d - e));
    if (!splitting?.strides.length) return [];
    count += splitting.strides.length;
    return [{ ...splitting, v, first: count - splitting.strides.length }];
  });
  if (splittings.length === 0) return undefined;
  const highest = Math.max(...a.degrees, ...b.degrees);
  const close = (f: Sparse): Sparse =>
    mapExponents(f, count, highest, (source, target) => {
      target.fill(0).set(source);
      for (const { v, first, clusters, offset } of splittings) {
        const { base, parts } = clusters.get(source[v]) as Cluster;
        target[v] += offset - base;
        for (const part of parts) target[first + part]++;
      }
    });
  const reopen = (f: Sparse): Sparse =>
    mapExponents(f, a.variables, highest + CLUSTER_GAP, (source, target) => {
      target.set(source.subarray(0, a.variables));
      for (const { v, first, strides } of splittings) {
        for (const [i, stride] of strides.entries()) target[v] += stride * source[first + i];
      }
    });
  return { operands: [strip(close(a)), strip(close(b))], reopen: (divisor) => strip(reopen(divisor)) };
}

/** Exponents add in a product, so a cluster near the sum of two earlier ones gets no variable of its own. */
function split(exponents: readonly number[]): Splitting | undefined {
  const strides: number[] = [];
  const found: Cluster[] = [{ base: 0, parts: [] }];
  const clusters = new Map<number, Cluster>();
  let offset = 0;
  for (const [i, exponent] of exponents.entries()) {
    if (i > 0 && exponent - exponents[i - 1] > 2 * CLUSTER_GAP) {
      if (found.length === MOST_CLUSTERS) return undefined;
      found.push(sumNear(found, exponent) ?? { base: exponent, parts: [strides.push(exponent) - 1] });
    }
    const cluster = found[found.length - 1];
    clusters.set(exponent, cluster);
    offset = Math.max(offset, cluster.base - exponent);
  }
  return { strides, clusters, offset };
}

function sumNear(clusters: readonly Cluster[], exponent: number): Cluster | undefined {
  for (const left of clusters) {
    const right = clusters.find(({ base }) => Math.abs(left.base + base - exponent) <= CLUSTER_GAP);
    if (right) return { base: left.base + right.base, parts: [...left.parts, ...right.parts] };
  }
  return undefined;
}
