import { type Polynomial, parse } from '@poly/mpoly';
import type { Random } from '@poly/zp';

export const VARIABLES: string[] = ['x', 'y', 'z', 'w'];

/** The domains that the properties run over. */
export const MODULI: (string | undefined)[] = [undefined, '2', '9', '32003', '2^61-1'];

/** A short text, whose terms often lack variables, so that contents and common factors are frequent. */
export function randomText(random: Random, terms = 3, degree = 2): string {
  const term = (): string =>
    [
      `(${random.below(13) - 6})`,
      ...VARIABLES.map((name) => `${name}^${random.below(2) * random.below(degree + 1)}`),
    ].join('*');
  return `(${Array.from({ length: 1 + random.below(terms) }, term).join(' + ')})`;
}

/** A product of one to three powers. */
export function randomProduct(random: Random): string {
  return Array.from(
    { length: 1 + random.below(3) },
    () => `${randomText(random, 4)}^${1 + random.below(3)}`,
  ).join('*');
}

export function randomMatrix(random: Random, modulus?: string): Polynomial[][] {
  const length = 1 + random.below(4);
  const entry = (): Polynomial =>
    parse(random.below(3) ? randomText(random, 2, 1) : '0', { variables: VARIABLES, modulus });
  return Array.from({ length }, () => Array.from({ length }, entry));
}
