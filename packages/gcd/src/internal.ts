/** What the other packages share. None of it is promised to stay. */
export { commonContent, gcd, primitivePartIn } from './automatic.js';
export { pthRoot, separableVariables } from './inseparable.js';
export { inOwnOrder } from './own-order.js';
export { squareFree } from './square-free.js';
