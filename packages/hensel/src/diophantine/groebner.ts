/**
 * The solver by a Gröbner basis (Tuncer 2017, section 3.2): c lies in the ideal of the b_i. It is a reference,
 * with Buchberger's plain algorithm in the graded lex order.
 */
import { type Sparse, scale, shift, sub } from '@poly/mpoly/internal';
import { type Field, LimitError, type Scalar } from '@poly/zp';
import { spend } from '@poly/zp/internal';
import { GROEBNER_BASIS_SIZE } from '../thresholds.js';
import { cofactorsOf, type Equation, type Solve } from './equation.js';
import { exactRemainder } from './remainders.js';

/** A polynomial, followed by the multipliers of the generators that led to it. */
type Row = readonly Sparse[];

/** A monic member of the basis, with the exponents of its leading term. */
interface Member {
  readonly row: Row;
  readonly lead: readonly number[];
}

export function groebnerSolver({ field, factors }: Equation): Solve {
  const basis = groebnerBasis(cofactorsOf(factors));
  return (c) => {
    const [rest, ...multipliers] = reduceRow([c, ...factors.map(() => c.constant(field.zero))], basis);
    if (!rest.isZero) return undefined;
    const solution = multipliers.map((h, i) => exactRemainder(scale(h, field.neg(field.one)), factors[i]));
    return solution.every((sigma) => sigma !== undefined) ? solution : undefined;
  };
}

/** A basis of the ideal, in which each member is the sum of its multipliers times the generators. */
export function groebnerBasis(generators: readonly Sparse[]): Member[] {
  const field = generators[0].ring as Field;
  const basis: Member[] = [];
  const pairs: { left: Member; right: Member; lcm: number[]; degree: number }[] = [];

  function insert(given: Row): void {
    const row = reduceRow(given, basis);
    if (row[0].isZero) return;
    if (basis.length === GROEBNER_BASIS_SIZE)
      throw new LimitError(
        'system',
        `the Gröbner basis has over ${basis.length} members: use another solver`,
      );
    const { exponents, coefficient } = leadingTerm(row[0]);
    const right = { row: row.map((f) => scale(f, field.inv(coefficient))), lead: exponents };
    for (const left of basis) {
      // The S-polynomial of coprime leading terms reduces to zero.
      if (left.lead.every((e, v) => e === 0 || exponents[v] === 0)) continue;
      const lcm = left.lead.map((e, v) => Math.max(e, exponents[v]));
      pairs.push({ left, right, lcm, degree: lcm.reduce((a, b) => a + b) });
    }
    pairs.sort((p, q) => q.degree - p.degree);
    basis.push(right);
  }

  for (const [i, b] of generators.entries())
    insert([b, ...generators.map((_, k) => b.constant(k === i ? field.one : field.zero))]);
  for (let pair = pairs.pop(); pair; pair = pairs.pop()) {
    const right = raised(pair.right, pair.lcm);
    insert(raised(pair.left, pair.lcm).map((f, k) => sub(f, right[k])));
  }
  return basis;
}

/** Cancels leading terms while it can. */
function reduceRow(given: Row, basis: readonly Member[]): Row {
  let row = given;
  while (!row[0].isZero) {
    spend(1024 + 8 * basis.length);
    const { exponents, coefficient } = leadingTerm(row[0]);
    const divisor = basis.find(({ lead }) => lead.every((e, v) => e <= exponents[v]));
    if (!divisor) break;
    const multiple = raised(divisor, exponents);
    row = row.map((f, k) => sub(f, scale(multiple[k], coefficient)));
  }
  return row;
}

/** The multiple of a member by a monomial that has this leading term. */
function raised({ row, lead }: Member, exponents: readonly number[]): Row {
  const monomial = exponents.map((e, v) => e - lead[v]);
  return row.map((f) => shift(f, monomial));
}

function leadingTerm(f: Sparse): { exponents: number[]; coefficient: Scalar } {
  const term = f.termDegrees().indexOf(f.totalDegree);
  return { exponents: f.exponents(term), coefficient: f.coefficients[term] };
}
