/** Inputs for tests and benchmarks. */
export { circulantMatrix, determinant, toeplitzHalves, toeplitzMatrix } from './determinants.js';
export { monomialOfDegree, names, randomPolynomial, type Shape, uniformMonomial } from './random.js';
