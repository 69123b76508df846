/** What the other packages share. None of it is promised to stay. */
export { areDistinct } from './distinct.js';
export { evaluateInBlocks, geometricRows, repeated } from './evaluate-blocks.js';
export { solveVandermondeColumns } from './vandermonde.js';
