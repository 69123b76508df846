/** What the page shows of an interpolation. */

export interface Probe {
  readonly point: readonly string[];
  readonly prime: string;
  readonly value: string;
}

export interface Attempt {
  readonly method: string;
  readonly idea: string;
  /** Absent if the method was stopped at the budget. */
  readonly found?: { readonly probes: number; readonly milliseconds: number; readonly equalsHidden: boolean };
}

export interface View {
  readonly notices: readonly string[];
  /** The letter that stands for the hidden polynomial. */
  readonly symbol: string;
  /** The first questions that the first method asked, and their answers. */
  readonly probes: readonly Probe[];
  readonly attempts: readonly Attempt[];
  readonly recovered?: { readonly latex: string; readonly terms: number; readonly probes: number };
}
