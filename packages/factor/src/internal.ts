/** What the other packages share. None of it is promised to stay. */
export { factorSparse } from './driver.js';
