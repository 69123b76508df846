/** What the other packages share. None of it is promised to stay. */
export { commonContent, gcd, primitivePartIn } from './automatic.js';
export { inOwnOrder } from './own-order.js';
