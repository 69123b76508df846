/** Changes of the exponents and of the variables. */
import { int32s, integerGcd, spend } from '@poly/zp/internal';
import { collect } from './builder.js';
import { Layout } from './layout.js';
import { descendingOrder } from './sort.js';
import { movedExponents, Sparse } from './sparse.js';

/**
 * Rewrites each monomial, and adds up terms that meet.
 *
 * @param degree - A bound on the new exponents.
 * @param rewrite - Fills `target`, which has an entry for each of the new `variables`.
 */
export function mapExponents(
  f: Sparse,
  variables: number,
  degree: number,
  rewrite: (source: Int32Array, target: Int32Array) => void,
): Sparse {
  const layout = new Layout(variables, degree);
  const monomials = int32s(f.length * layout.words);
  const [source, target] = [int32s(f.variables), int32s(variables)];
  for (let i = 0; i < f.length; i++) {
    spend(4 * (variables + source.length));
    f.layout.unpack(f.monomials, i, source);
    rewrite(source, target);
    layout.pack(target, monomials, i);
  }
  return collect(f.ring, layout, monomials, f.coefficients);
}

/**
 * Reorders, drops and adds variables. New variable v is the old `sources[v]`, or is fresh if that is
 * negative. An old variable is listed at most once, and is set to 1 if it is not listed.
 */
export function pickVariables(f: Sparse, sources: readonly number[]): Sparse {
  if (sources.length === f.variables && sources.every((source, v) => source === v)) return f;
  const { ring, length } = f;
  const degrees = sources.map((source) => f.degrees[source] ?? 0);
  const layout = new Layout(sources.length, Math.max(0, ...degrees));
  const monomials = movedExponents(f, sources, layout);
  const used = [...sources.keys()].filter((v) => degrees[v] > 0);
  // Where no terms meet, the last variables that kept their order are sorted already.
  const moved = used.findLastIndex((v, i) => sources[v] > sources[used[i + 1]]) + 1;
  const terms =
    used.length < f.usedVariables.length
      ? collect(ring, layout, monomials, f.coefficients)
      : sortedIn(used.slice(0, moved), new Sparse(ring, layout, monomials, f.coefficients));
  return terms.length === length
    ? new Sparse(ring, layout, terms.monomials, terms.coefficients, degrees)
    : terms;
}

/** Sorts terms that are in order but for some of their variables. */
function sortedIn(variables: readonly number[], f: Sparse): Sparse {
  const { layout, monomials } = f;
  return variables.length === 0 ? f : f.select(descendingOrder(layout, monomials, layout.mask(variables)));
}

/** Undoes {@link pickVariables}: old variable v becomes number `targets[v]` of `variables`. */
export function placeVariables(f: Sparse, targets: readonly number[], variables: number): Sparse {
  const sources = new Array<number>(variables).fill(-1);
  targets.forEach((target, v) => {
    sources[target] = v;
  });
  return pickVariables(f, sources);
}

/** For each variable, the greatest common divisor of its exponents, which is 0 if it does not occur. */
export function exponentGcds(f: Sparse): number[] {
  const { words, capacity } = f.layout;
  return f.degrees.map((degree, v) => {
    const shift = f.layout.shift(v);
    let divisor = degree;
    for (let at = f.layout.word(v); divisor > 1 && at < f.monomials.length; at += words) {
      const rest = ((f.monomials[at] >> shift) & capacity) % divisor;
      if (rest > 0) divisor = Number(integerGcd(rest, divisor));
    }
    return divisor;
  });
}

/** Replaces x_v^strides[v] by x_v. Each stride is positive and divides its variable's exponents. */
export function deflate(f: Sparse, strides: readonly number[]): Sparse {
  return rescale(f, strides, (exponent, stride) => exponent / stride);
}

/** Replaces x_v by x_v^strides[v]. */
export function inflate(f: Sparse, strides: readonly number[]): Sparse {
  return rescale(f, strides, (exponent, stride) => exponent * stride);
}

function rescale(
  f: Sparse,
  strides: readonly number[],
  apply: (exponent: number, stride: number) => number,
): Sparse {
  if (strides.every((stride) => stride === 1)) return f;
  const degree = Math.max(...f.degrees.map((d, v) => apply(d, strides[v])));
  return mapExponents(f, f.variables, degree, (source, target) => {
    for (let v = 0; v < target.length; v++) target[v] = apply(source[v], strides[v]);
  });
}

/** Fills each term up to the total degree with a variable that does not occur. */
export function homogenize(f: Sparse, variable: number): Sparse {
  const degree = f.totalDegree;
  const { layout, monomials: old } = f.repack(new Layout(f.variables, degree));
  const [monomials, degrees] = [old.slice(), f.termDegrees()];
  const [word, shift] = [layout.word(variable), layout.shift(variable)];
  for (let i = 0; i < degrees.length; i++)
    monomials[i * layout.words + word] |= (degree - degrees[i]) << shift;
  const filled = new Sparse(f.ring, layout, monomials, f.coefficients);
  // The later variables are in order already.
  return sortedIn(variable === f.variables - 1 ? [] : [...Array(variable + 1).keys()], filled);
}

/** Sets one variable to 1. */
export function dehomogenize(f: Sparse, variable: number): Sparse {
  return pickVariables(
    f,
    f.degrees.map((_, v) => (v === variable ? -1 : v)),
  );
}
