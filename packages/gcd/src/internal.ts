/** What the other packages share. None of it is promised to stay. */

export { commonContent, gcd, primitivePartIn, splitContent } from './reductions.js';
export { ifCheap, provingQuotient, shortQuotient } from './shortcuts/budgets.js';
export { convexHull, type LatticePoint, turn } from './shortcuts/convex-hull.js';
export { divisorFromCopies, ENDS, fromEnd, sharedTerms } from './shortcuts/copies.js';
export { squareFree } from './square-free/yun.js';
export { COPIES } from './thresholds.js';
