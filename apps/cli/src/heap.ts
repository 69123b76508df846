/**
 * V8 starts a full collection whenever a small heap has gained some megabytes of typed arrays, and each one drops compiled
 * code. The lift of a black box sets off about ten a second.
 */
const GROWTH_PERCENT = 1000;

/** Lets the heaps of all threads grow further between collections. That affects the whole process, so no library does it. */
export async function collectLessOften(): Promise<void> {
  // Bun has another engine.
  if (process.versions.bun) return;
  (await import('node:v8')).setFlagsFromString(`--heap-growing-percent=${GROWTH_PERCENT}`);
}
