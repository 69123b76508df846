/** Prints the milliseconds from importing the package to its first answer. */
import assert from 'node:assert/strict';

const start = performance.now();
const { factor } = await import('@poly/factor');
const answer = String(factor('x^3*y - x*y^3 + 2x^2 - 2y^2'));
const milliseconds = performance.now() - start;
assert.equal(answer, '(x - y)*(x + y)*(x*y + 2)');
console.log(String(milliseconds));
