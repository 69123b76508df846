/** How much the page shows. KaTeX and the text box lay out on the main thread, so what they get is bounded. */

/** A longer input is held as a file, outside the text box and the address. */
export const LONGEST_EDITED_TEXT = 30_000;

/** Characters of LaTeX after which a formula is cut short. */
export const LONGEST_FACTOR = 900;
export const LONGEST_READING = 520;
export const LONGEST_ENTRY = 60;

/** A number with more digits is shown by its two ends. */
export const MOST_DIGITS = 48;

export const MOST_ANSWERS = 10;
export const MOST_FACTORS = 40;
export const MOST_STEPS = 60;
export const MOST_VARIABLES = 16;
export const MOST_MATRIX_ROWS = 8;

/** Curves are traced on a square grid with this many points a side, for factors of at most this size. */
export const CURVE_GRID = 400;
export const MOST_CURVES = 12;
export const MOST_CURVE_TERMS = 2000;
export const MOST_CURVE_DEGREE = 200;

/** Threads that share a factorization. Each holds tables of its own, and a phone has little memory. */
export const MOST_THREADS = 4;

/** A method that takes longer on one input leaves the race. */
export const RACE_MILLISECONDS = 2000;

/** A method of interpolation is stopped after this many probes. */
export const MOST_PROBES = 200_000;
