/** What the other packages share. None of it is promised to stay. */

// Terms and monomials.

export { loops } from './loops/loops.js';
export { boxSize, productDegrees } from './sparse/box.js';
export { collect, requireTerms, TermBuilder } from './sparse/builder.js';
export { gather } from './sparse/coefficients.js';
export { type Grading, termsByClass } from './sparse/grading.js';
export { binomial } from './sparse/growth.js';
export { heightBits } from './sparse/height.js';
export { Layout } from './sparse/layout.js';
export { descendingOrder, identity, pick, sortByKey } from './sparse/sort.js';
export { aligned, gatherMonomials, Sparse } from './sparse/sparse.js';
export { fromTable, toTable } from './sparse/tables.js';

// Arithmetic.

export { add, mapCoefficients, neg, scale, shift, sub, sum } from './sparse/add.js';
export {
  content,
  divScalar,
  normalize,
  reduce,
  strip,
  symmetricLift,
  withoutContents,
} from './sparse/content.js';
export { divExact, divRem, tryDiv } from './sparse/divide.js';
export { mul, product, splitProduct } from './sparse/multiply.js';
export { pow } from './sparse/power.js';
export { pseudoDivRem } from './sparse/pseudo-divide.js';
export { sqrt } from './sparse/sqrt.js';

// Passage to primes and extensions, and back.

export { factorBits, normBits } from './modular/bounds.js';
export { Extension } from './modular/extension.js';
export { recoverIntegers } from './modular/recover-integers.js';
export { haveSameMonomials, SparseRemainders } from './sparse/remainders.js';

// Values, views in one variable, and changes of exponents.

export { compress } from './newton/compress.js';
export {
  evaluate,
  evaluateIn,
  monomialValues,
  univariateImage,
  valueAt,
  weighMonomials,
} from './sparse/evaluate.js';
export { mulByPowers, type Point } from './sparse/powers.js';
export { growTree, type Level, PrefixTree } from './sparse/prefix-tree.js';
export {
  coefficientAt,
  coefficientIn,
  derivative,
  fromCoefficientsIn,
  fromDense,
  leadingCoefficientIn,
  shiftIn,
  termGroups,
  toDense,
} from './sparse/recursive.js';
export { taylorCoefficients } from './sparse/taylor.js';
export {
  deflate,
  dehomogenize,
  exponentGcds,
  homogenize,
  inflate,
  mapExponents,
  pickVariables,
  placeVariables,
} from './sparse/transform.js';

// Between the public Polynomial and Sparse.

// Factorizations and their notation.
export { chunksOf } from './factorization/chunks.js';
export {
  Factorization,
  factorizationOf,
} from './factorization/factorization.js';
export {
  type Factor,
  type FactorizationJson,
  factorsFromJson,
  factorsToJson,
  readFactors,
  readIn,
} from './factorization/json.js';
export {
  formatFactors,
  formatPower,
  formatProduct,
  LATEX,
  type Notation,
  TEXT,
} from './factorization/notation.js';
export { inOwnOrder } from './factorization/own-order.js';
export { type Parsed, parseProduct, parseProducts } from './factorization/products.js';
export { inseparablePart, pthRoot, separableVariables, withoutPthPower } from './modular/inseparable.js';
export {
  denominatorOf,
  formatSparse,
  fromSparse,
  parseSparse,
  toCoefficient,
  toSparse,
  unify,
  zeroIn,
} from './polynomial/bridge.js';
export { digitsOf } from './polynomial/coefficient.js';
export { type Program, type ProgramStep, parsePrograms } from './polynomial/program.js';

// What fractions are built from: text that is read but not worked out, and polynomials over a constant.

export { type Bound, bindEach, bindTogether } from './parse.js';
export { readingOptions } from './polynomial/operands.js';
export { namedValues, requireVariable } from './polynomial/point.js';
export { substitute } from './polynomial/substitution.js';
export {
  expandPowers,
  productScaled,
  reciprocal,
  type Scaled,
  scaled,
  sumScaled,
} from './polynomial/value.js';
export { expand, unraisedLetters, zeroDivisor } from './text/expand.js';
