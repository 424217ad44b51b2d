import type { EngineId } from '@localens/engine/translate';
import type { TransferOptions } from '../transfer/TransferOptions.ts';

export type ReviewOptions = Omit<TransferOptions, 'prune' | 'force'>;

export interface RunOptions extends TransferOptions {
  engine?: EngineId;
  /** Left out, the config's `aiReviewer` decides. */
  review?: boolean;
  retranslate?: boolean;
  acceptOutdated?: boolean;
}
