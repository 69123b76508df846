/** `poly factor` over a larger field than that of the coefficients. */
import {
  type Factor,
  type FactorOptions,
  factor,
  factorAbsolute,
  factorOverNumberField,
  type Polynomial,
} from '@poly/factor';
import { Option } from 'commander';
import type { Flags } from './flags.js';
import type { Answer } from './job.js';

export function extensionOptions(): Option[] {
  return [
    new Option(
      '--absolute',
      'factor over the algebraic closure, and print one of each set of conjugate factors',
    ).conflicts('det'),
    new Option(
      '--field <polynomial>',
      'factor over the number field of this minimal polynomial, such as i^2+1',
    ).conflicts(['absolute', 'det', 'mod']),
  ];
}

type Factorer = (f: Polynomial, options: FactorOptions) => Answer & { readonly factors: readonly Factor[] };

/** The kind of factoring that the flags ask for. */
export function factorer({ absolute, field }: Flags): Factorer {
  if (field !== undefined) return (f, options) => factorOverNumberField(f, field, options);
  return absolute ? factorAbsolute : factor;
}
