/** From the library's values to what the page shows of them. */
import {
  type AbsoluteFactor,
  type AbsoluteFactorization,
  type Factor,
  type Factorization,
  type FieldJson,
  Polynomial,
} from '@poly/factor';
import { LONGEST_FACTOR, LONGEST_READING, MOST_FACTORS, MOST_VARIABLES } from '../thresholds.js';
import { abridgeNumbers, symbolFor, typeset, typesetMatrix, typesetName } from '../typeset.js';
import { count, grouped } from '../words.js';
import type { FactorView, Outcome, Reading } from './view.js';

export type Result = Factorization | AbsoluteFactorization;

export function describePolynomial(f: Polynomial): Reading {
  return {
    symbol: symbolFor(f),
    latex: typeset(f, LONGEST_READING).latex,
    ring: ringOf(f),
    size: f.isZero ? 'Zero' : `${count(f.termCount, 'term')}, total degree ${grouped(f.degree())},`,
  };
}

export function describeMatrix(rows: readonly (readonly Polynomial[])[]): Reading {
  return {
    symbol: symbolFor(rows[0][0]),
    latex: `\\det ${typesetMatrix(rows)}`,
    ring: ringOf(rows[0][0]),
    size: `A ${rows.length} × ${rows.length} matrix with entries`,
  };
}

function ringOf(f: Polynomial): string {
  const { domain, variables, generator } = f;
  const names = variables.slice(0, MOST_VARIABLES).map(typesetName);
  if (variables.length > MOST_VARIABLES) names.push('\\ldots');
  const adjoined = names.length > 0 ? `[${names.join(',\\allowbreak ')}]` : '';
  if (typeof domain === 'string') return `\\mathbb{${domain}}${adjoined}`;
  const prime = abridgeNumbers(String(domain.characteristic));
  if (generator === undefined) return `\\mathbb{F}_{${prime}}${adjoined}`;
  return `\\mathbb{F}_{${prime}^{${domain.degree}}}${adjoined}\\text{, where }${definitionOf(f, generator)}`;
}

/** The equation of the generator of GF(p^k). */
function definitionOf(f: Polynomial, generator: string): string {
  const { minimalPolynomial = [] } = f.mul(0).toJSON().domain as FieldJson;
  const terms = minimalPolynomial.map((coefficient, exponent) => ({ coefficient, exponents: [exponent] }));
  return `${typeset(Polynomial.fromTerms(terms, { variables: [generator] }), LONGEST_READING).latex} = 0`;
}

export function describeResult(
  result: Result,
  like: Polynomial,
): Pick<Outcome, 'unit' | 'factors' | 'factorCount'> {
  return {
    unit: typeset(like.mul(0).add(result.unit), LONGEST_FACTOR).latex,
    factors: result.factors.slice(0, MOST_FACTORS).map(describeFactor),
    factorCount: result.factors.length,
  };
}

function describeFactor(entry: Factor | AbsoluteFactor): FactorView {
  const { factor, multiplicity } = entry;
  const plain = { multiplicity, terms: factor.termCount };
  if (!('conjugates' in entry && entry.minimalPolynomial)) {
    return { ...plain, ...typeset(factor, LONGEST_FACTOR), degree: factor.degree() };
  }
  const equation = typeset(entry.minimalPolynomial, LONGEST_FACTOR);
  const { latex, abridged } = typeset(factor, LONGEST_FACTOR, factor.variables.at(-1));
  return {
    ...plain,
    latex,
    abridged: abridged || equation.abridged,
    degree: entry.norm.degree() / entry.conjugates,
    conjugates: { count: entry.conjugates, equation: `${equation.latex} = 0` },
  };
}
