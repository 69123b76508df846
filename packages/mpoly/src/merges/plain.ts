/**
 * The outer loops of sparse products and quotients, which bring the products of terms into order. Like the loops of
 * ../loops they are plain TypeScript that the build also compiles to WebAssembly, where they call the kernels directly.
 *
 * A merge keeps its state in one record of numbers, arrays and sums, in which a field's name has one type throughout.
 * It allocates nothing. It returns whenever it needs its caller, and goes on from there when it is called again.
 */
export { divideByChunks } from './chunk-quotient.js';
export { divideByHashing } from './hashed-quotient.js';
export { multiplyByChunks } from './product.js';
