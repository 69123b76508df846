/**
 * ZSHL (Zippel, "Newton's iteration and the sparse Hensel algorithm", 1981; Tuncer 2017, section 4.2). Each
 * coefficient of each factor becomes an unknown series in y - α. Comparing coefficients in the product gives
 * polynomial equations in those series, which Newton's iteration solves with the Jacobian at y = α.
 */
import { coefficientAt, Layout, type Sparse, TermBuilder, termGroups, toDense } from '@poly/mpoly/internal';
import * as upoly from '@poly/upoly/internal';
import type { Field, Vector } from '@poly/zp';
import { spend } from '@poly/zp/internal';
import { reductum } from '../diophantine/equation.js';
import type { Tally } from '../lift.js';
import { ZSHL_PRODUCTS } from '../thresholds.js';
import { LinearSystem, requireSmallSystem } from './linear-system.js';
import type { Stage } from './stages.js';

/** A monomial in the earlier variables, with its coefficient. */
interface Term {
  readonly exponents: readonly number[];
  readonly series: Vector;
}

export function zshlStep(stage: Stage, factors: readonly Sparse[], tally: Tally): Sparse[] | undefined {
  const { field, target, variable } = stage;
  const open = factors.map((factor) => termsOf(stage, reductum(factor)));
  const terms = stage.heads.map((head, i) => [...termsOf(stage, head), ...open[i]]);
  const unknowns = open.flat();
  const equations = expand(terms);
  const newton = jacobian(field, equations, unknowns).invert();
  if (!newton) return undefined;
  const right = new Map(termsOf(stage, target).map(({ exponents, series }) => [exponents.join(), series]));

  for (let order = 1; order <= target.degrees[variable]; order++) {
    const times = (a: Vector, { series }: Term): Vector =>
      field.vectors.slice(field.vectors.convolve(a, field.vectors.slice(series, 0, order + 1)), 0, order + 1);
    const residuals = newton.monomials.map((monomial) =>
      (equations.get(monomial) as Term[][]).reduce(
        (rest, product) => field.sub(rest, product.reduce(times, upoly.one(field))[order]),
        right.get(monomial)?.[order] ?? field.zero,
      ),
    );
    tally.diophantineCalls++;
    const corrections = newton.solve(residuals);
    for (const [k, { series }] of unknowns.entries()) series[order] = corrections[k];
  }
  return terms.map((own) => assemble(stage, own));
}

function termsOf({ field, target, variable, point }: Stage, f: Sparse): Term[] {
  const earlier = Array.from({ length: variable }, (_, v) => v);
  return termGroups(f, earlier).map((group) => {
    const series = upoly.taylorShift(
      field,
      toDense(coefficientAt(f, earlier, group), variable),
      point[variable],
    );
    return {
      exponents: f.exponents(group[0]).with(variable, 0),
      series: field.vectors.slice(series, 0, target.degrees[variable] + 1),
    };
  });
}

/** The products of one term from each factor, by their monomial. */
function expand(factors: readonly Term[][]): Map<string, Term[][]> {
  const count = factors.reduce((size, { length }) => size * length, 1);
  requireSmallSystem(count, ZSHL_PRODUCTS, 'terms');
  const products = factors.reduce<Term[][]>(
    (partial, terms) => partial.flatMap((product) => terms.map((term) => [...product, term])),
    [[]],
  );
  const equations = new Map<string, Term[][]>();
  for (const product of products) {
    spend(256);
    const monomial = product[0].exponents
      .map((_, v) => product.reduce((sum, { exponents }) => sum + exponents[v], 0))
      .join();
    const equation = equations.get(monomial) ?? [];
    equation.push(product);
    equations.set(monomial, equation);
  }
  return equations;
}

function jacobian(field: Field, equations: Map<string, Term[][]>, unknowns: readonly Term[]): LinearSystem {
  const system = new LinearSystem(field, unknowns.length);
  const columns = new Map(unknowns.map((term, k) => [term, k]));
  for (const [monomial, products] of equations) {
    for (const product of products) {
      for (const term of product) {
        const column = columns.get(term);
        if (column === undefined) continue;
        const others = product.filter((other) => other !== term);
        const slope = others.reduce((value, { series }) => field.mul(value, series[0]), field.one);
        system.add(monomial, column, slope);
      }
    }
  }
  return system;
}

function assemble({ field, target, variable, point }: Stage, terms: readonly Term[]): Sparse {
  const factor = new TermBuilder(field, new Layout(target.variables, 0));
  for (const { exponents, series } of terms) {
    const coefficients = upoly.taylorShift(field, field.vectors.trim(series), field.neg(point[variable]));
    for (let power = 0; power < coefficients.length; power++)
      factor.push(coefficients[power], exponents.with(variable, power));
  }
  return factor.build();
}
