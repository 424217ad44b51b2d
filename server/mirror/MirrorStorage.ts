import type { Blob } from '../cdn/loadBlobs.ts';

/** One project's part of the mirror. Its errors are shown to the project's members. */
export interface MirrorStorage {
  read(path: string): Promise<Buffer | undefined>;
  /** A reader gets the old file or the new one, never a part. */
  write(
    path: string,
    content: Pick<Blob, 'plain'> & Partial<Blob>,
    lifetime: 'mutable' | 'immutable',
  ): Promise<void>;
  /** It need not exist. */
  remove(path: string): Promise<void>;
}
