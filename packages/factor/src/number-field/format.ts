/** Polynomials whose last variable is a generator, written with it in the coefficients: `x + (a + 1)*y`. */
import type { Polynomial } from '@poly/mpoly';
import { coefficientAt, denominatorOf, fromSparse, Sparse, termGroups, toSparse } from '@poly/mpoly/internal';

export interface Notation {
  show(f: Polynomial): string;
  bracket(text: string): string;
  power(exponent: number): string;
  readonly times: string;
}

export const TEXT: Notation = {
  show: String,
  bracket: (text) => `(${text})`,
  power: (e) => `^${e}`,
  times: '*',
};

export const LATEX: Notation = {
  show: (f) => f.toLatex(),
  bracket: (text) => `\\left(${text}\\right)`,
  power: (e) => `^{${e}}`,
  times: ' ',
};

/** @param expanded - Writes `a*y + y` for `(a + 1)*y`. */
export function formatOverField(f: Polynomial, { show, bracket, times }: Notation, expanded = false): string {
  const sparse = toSparse(f);
  const { ring } = sparse;
  const last = sparse.variables - 1;
  if (sparse.degrees[last] === 0) return show(f);
  const variables = [...sparse.degrees.keys()].slice(0, last);
  const terms = termGroups(sparse, expanded ? [...variables, last] : variables).map((group) => {
    const coefficient = show(fromSparse(f, coefficientAt(sparse, variables, group), denominatorOf(f)));
    const exponents = sparse.exponents(group[0]).fill(0, last);
    const monomial = show(fromSparse(f, Sparse.term(ring, ring.one, exponents)));
    if (monomial === '1') return coefficient;
    if (coefficient === '1' || coefficient === '-1') return coefficient.slice(0, -1) + monomial;
    // A lone element of GF(p^k) is shown without its brackets.
    const isSum = group.length > 1 || (!coefficient.startsWith('(') && coefficient.includes('+'));
    return (isSum ? bracket(coefficient) : coefficient) + times + monomial;
  });
  return terms.join(' + ').replaceAll('+ -', '- ');
}

/** base^exponent, in brackets unless it is one term. */
export function formatPower(base: string, exponent: number, { bracket, power }: Notation): string {
  return (/ [+-] /.test(base) ? bracket(base) : base) + (exponent === 1 ? '' : power(exponent));
}

/** A unit times the rest of a product. */
export function formatProduct(unit: string, powers: readonly string[], notation: Notation): string {
  if (powers.length === 0) return unit;
  const product = powers.join(notation.times);
  if (unit === '1' || unit === '-1') return unit.slice(0, -1) + product;
  return formatPower(unit, 1, notation) + notation.times + product;
}
