import { PolyError } from '@poly/zp';

/** The ways in which a cluster can let its caller down. */
export type ClusterFault = 'REDIS_UNREACHABLE' | 'BATCH_FAILED';

/** Redis cannot be used, or no worker could finish a batch. The batches that are finished stay for another try. */
export class ClusterError extends PolyError {
  override readonly name: string = 'ClusterError';
  declare readonly code: ClusterFault;

  constructor(code: ClusterFault, message: string, options?: ErrorOptions) {
    super(code, message, options);
  }
}
