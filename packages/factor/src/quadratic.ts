/** Polynomials of degree 2 in one variable (Schultz, "Algorithms for multivariate polynomials", 8.2). */
import { primitivePartIn } from '@poly/gcd/internal';
import {
  add,
  coefficientIn,
  divExact,
  heightBits,
  loops,
  mul,
  Sparse,
  scale,
  shiftIn,
  sqrt,
  sub,
  tryDiv,
} from '@poly/mpoly/internal';
import * as upoly from '@poly/upoly/internal';
import type { Field } from '@poly/zp';
import { type Chance, int32s } from '@poly/zp/internal';
import { type Factors, once } from './context.js';
import { DISCRIMINANT_BUDGET, HIGH_DEGREE } from './thresholds.js';

/** A variable of degree 2 whose discriminant costs less than a lift, if there is one. */
export function cheapQuadraticVariable(f: Sparse): number | undefined {
  const highest = Math.max(...f.degrees);
  const { products, perTerm, setup } = DISCRIMINANT_BUDGET;
  const affordable = (setup + perTerm * f.length) / upoly.bigProductCost(heightBits(f), heightBits(f));
  const budget = Math.min(products * f.length, affordable) + (highest >= HIGH_DEGREE ? highest ** 2 : 0);
  return f.usedVariables.find((v) => {
    if (f.degrees[v] !== 2) return false;
    const counts = int32s(3);
    loops.countCommonest(f.length, counts, f.column(v), -1);
    return counts[1] ** 2 + counts[0] * counts[2] <= budget;
  });
}

/**
 * a·x² + b·x + c splits exactly if X² + b·X + a·c has a root X, and then a·x - X is a multiple of a factor.
 *
 * @param f - Primitive in the variable, and without monomial content.
 * @returns `undefined` if the search for a root gave up, which happens only in characteristic 2.
 */
export function factorQuadratic(f: Sparse, variable: number, chance: Chance): Factors | undefined {
  const { ring } = f;
  const [c, b, a] = [0, 1, 2].map((exponent) => coefficientIn(f, variable, exponent));
  const ax = shiftIn(a, variable, 1);
  let multiple: Sparse | undefined;
  if (ring.characteristic === 2n) {
    const root = binaryRoot(b, mul(a, c), chance);
    if (root === 'gave up') return undefined;
    multiple = root && add(ax, root);
  } else {
    const root = sqrt(sub(mul(b, b), scale(mul(a, c), ring.fromInteger(4))));
    multiple = root && add(scale(ax, ring.fromInteger(2)), add(b, root));
  }
  if (!multiple) return once(f);
  const factor = primitivePartIn(multiple, variable, chance);
  return once(factor, divExact(f, factor));
}

/** A root of X² + b·X + c in characteristic 2, term by term from the top. */
function binaryRoot(b: Sparse, c: Sparse, chance: Chance): Sparse | undefined | 'gave up' {
  if (b.isZero) return sqrt(c);
  let [root, rest] = [c.constant(c.ring.zero), c];
  // A root with more terms than this is rare. The search could otherwise follow a long power series.
  for (let steps = 4 * (b.length + c.length); !rest.isZero; steps--) {
    if (steps === 0) return 'gave up';
    const term = leadingTermOfRoot(leadingTerm(b), leadingTerm(rest), chance);
    if (!term) return undefined;
    root = add(root, term);
    rest = add(rest, mul(term, add(term, b)));
  }
  return root;
}

/** Solves lt(m² + b·m) = c for a term m, given the terms b and c. */
function leadingTermOfRoot(b: Sparse, c: Sparse, chance: Chance): Sparse | undefined {
  const field = b.ring as Field;
  const [ofB, ofC] = [b.exponents(0), c.exponents(0)];
  const differing = ofC.findIndex((exponent, v) => exponent !== 2 * ofB[v]);
  if (differing >= 0) return ofC[differing] > 2 * ofB[differing] ? sqrt(c) : tryDiv(c, b);
  const equation = field.vectors.from([c.leadingCoefficient, b.leadingCoefficient, field.one]);
  const [coefficient] = upoly.roots(field, equation, chance.random);
  return coefficient === undefined ? undefined : Sparse.term(field, coefficient, ofB);
}

function leadingTerm(f: Sparse): Sparse {
  return f.select(Int32Array.of(0));
}
