export { type ControlOptions, DEFAULT_LIMITS, type Limits, type Progress } from './control.js';
export { type DiscreteLogarithmOptions, DiscreteLogarithms, discreteLog } from './discrete-log.js';
export * from './errors.js';
export { Field } from './field.js';
export { type FiniteFieldOptions, finiteField } from './finite-field.js';
export { Matrix } from './matrix.js';
export { inverseNtt, type NttOptions, ntt } from './ntt.js';
export { primeField } from './prime-field.js';
export { isPrime } from './primes.js';
export { Random } from './random.js';
export { fftPrime, randomPrime, type SmoothPrimeOptions, smoothPrime } from './random-primes.js';
export {
  type ChineseRemainderOptions,
  chineseRemainder,
  type Fraction,
  type RationalReconstructionOptions,
  rationalReconstruction,
} from './reconstruction.js';
export { invertAll, Residue } from './residue.js';
export type { Ring, Scalar, Vector } from './ring.js';
export { primitiveRoot, rootOfUnity, squareRoot } from './roots.js';
