/** What the page knows of a race. */

export const RACERS = { wang: 'Wang', mtshl: 'MTSHL', cmshl: 'CMSHL' };

export type Racer = keyof typeof RACERS;

export const FAMILIES = {
  terms: {
    title: 'Random factors, more terms',
    about: 'The product of two random polynomials of degree 10 in 6 variables.',
    parameter: 'Terms in each factor',
    sizes: [10, 20, 40, 80, 160, 320],
  },
  variables: {
    title: 'Random factors, more variables',
    about: 'The product of two random polynomials of degree 10 with 40 terms.',
    parameter: 'Variables',
    sizes: [3, 4, 6, 8, 10, 12],
  },
  toeplitz: {
    title: 'Toeplitz determinants',
    about: 'The expanded determinant of the symmetric Toeplitz matrix in n variables, which has two factors.',
    parameter: 'Order n',
    sizes: [5, 6, 7, 8, 9, 10],
  },
};

export type Family = keyof typeof FAMILIES;

export interface Heat {
  readonly size: number;
  /** In the input. */
  readonly terms: number;
  /** Milliseconds. A method is absent until it has run. */
  readonly times: Partial<Record<Racer, number | 'out'>>;
}

export interface View {
  readonly family: Family;
  readonly heats: readonly Heat[];
}
