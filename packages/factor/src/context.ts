import type { LiftingMethod, StepRecord } from '@poly/hensel/internal';
import type { Sparse } from '@poly/mpoly/internal';
import type { Power } from '@poly/upoly/internal';
import type { Chance } from '@poly/zp/internal';
import type { ShareHook } from './sharing.js';

/** What every part of one factorization shares. */
export interface Context {
  readonly chance: Chance;
  readonly lifting?: LiftingMethod | 'auto';
  readonly recombine?: boolean;
  readonly observe?: (record: StepRecord) => void;
  readonly share?: ShareHook;
}

/** Irreducible factors whose product is some polynomial, up to a constant. A factor may come twice. */
export type Factors = Power<Sparse>[];

/** Factors a proper divisor or a coefficient of the polynomial at hand, in its variables. */
export type FactorPart = (part: Sparse) => Factors;

/** Each polynomial as a factor that divides once. */
export function once(...polynomials: Sparse[]): Factors {
  return polynomials.map((factor) => ({ factor, multiplicity: 1 }));
}

export function mapFactors(factors: Factors, map: (factor: Sparse) => Sparse): Factors {
  return factors.map(({ factor, multiplicity }) => ({ factor: map(factor), multiplicity }));
}

/** The factors of a power. */
export function raise(factors: Factors, exponent: number): Factors {
  return factors.map(({ factor, multiplicity }) => ({ factor, multiplicity: multiplicity * exponent }));
}

/** Normalized factors, each once, by total degree and then term by term. */
export function collected(factors: Factors): Factors {
  const sorted = factors.toSorted(
    (a, b) => a.factor.totalDegree - b.factor.totalDegree || a.factor.compare(b.factor),
  );
  const merged: Factors = [];
  for (const { factor, multiplicity } of sorted) {
    const earlier = merged.at(-1)?.factor.equals(factor) ? merged.pop() : undefined;
    merged.push({ factor, multiplicity: multiplicity + (earlier?.multiplicity ?? 0) });
  }
  return merged;
}

/** Reports work that splits f at once as a lift with one step, for the last variable. */
export function asOneStep(
  f: Sparse,
  { observe }: Context,
  work: () => Factors | undefined,
): Factors | undefined {
  const start = performance.now();
  const factors = work();
  if (observe && factors && factors.length > 1) {
    const terms = factors.map(({ factor }) => factor.length);
    const milliseconds = performance.now() - start;
    observe({
      method: 'cmshl',
      variable: f.variables - 1,
      images: 1,
      diophantineCalls: 0,
      retries: 0,
      terms,
      milliseconds,
    });
  }
  return factors;
}
