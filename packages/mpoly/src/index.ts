export { type Coefficient, FieldElement, Rational } from './coefficient.js';
export type { ParseOptions, RingOptions } from './options.js';
export { parse, parseAll, parseMatrix } from './parse.js';
export { type Operand, Polynomial } from './polynomial.js';
export { ParseError, type ParseErrorCode } from './text/parse-error.js';
export type { MonomialOrder } from './value.js';
