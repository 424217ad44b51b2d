import type { Stack } from '@localens/engine/stack';
import type { TextBlock } from '@localens/engine/terms';
import type { Upload } from '../../reports/prepareFindings.ts';
import type { RepositoryReason } from '../RepositoryError.ts';
import type { RepositoryProgress } from '../RepositoryProgress.ts';

export interface StudyRequest {
  commit: string;
  folder: string;
  memoryBytes: number;
}

/** A result comes in small pieces, since decoding it at once would hold up the server. */
export type StudyMessage =
  | { kind: 'progress'; progress: RepositoryProgress }
  | { kind: 'blocks'; source: string; blocks: TextBlock[] }
  | { kind: 'findings'; findings: Upload['findings'] }
  | { kind: 'failed'; reason: RepositoryReason; detail: string }
  | { kind: 'done'; stack: Stack; sourceLocale?: string; report?: Omit<Upload, 'findings'> };

/** Node writes it when its heap is full, and the watchdog for all other memory. */
export const OUT_OF_MEMORY = 'out of memory';
