/** Inputs for tests and benchmarks. */

export { densePolynomial, swinnertonDyer } from './dense.js';
export {
  circulantHalves,
  circulantMatrix,
  determinant,
  toeplitzHalves,
  toeplitzMatrix,
} from './determinants.js';
export { monomialOfDegree, names, randomPolynomial, type Shape, uniformMonomial } from './random.js';
