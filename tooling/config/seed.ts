import fc from 'fast-check';

// Property tests see the same inputs on every run. POLY_TEST_SEED explores others.
fc.configureGlobal({ seed: Number(process.env.POLY_TEST_SEED ?? 1) });
