export type { LiftingMethod } from './lift.js';
