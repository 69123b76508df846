/** What the other packages share. None of it is promised to stay. */

export { factorizationOf } from './factorization.js';
export { pthRoot, separableVariables } from './inseparable.js';
export { formatPower, formatProduct, LATEX, type Notation, TEXT } from './notation.js';
export { inOwnOrder } from './own-order.js';
export { commonContent, gcd, primitivePartIn } from './reductions.js';
export { squareFree } from './square-free.js';
