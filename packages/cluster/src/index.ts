export { cluster } from './coordinator.js';
export { ClusterError, type ClusterFault } from './errors.js';
export type { RedisOptions } from './store.js';
export { type ClusterWorker, type ClusterWorkerOptions, startWorker } from './worker.js';
