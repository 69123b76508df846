export { type GcdOptions, gcd } from './api.js';
