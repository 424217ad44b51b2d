import { openS3Bucket, type S3Settings } from '../providers/s3.ts';
import type { MirrorStorage } from './MirrorStorage.ts';

const CACHE_CONTROL = { mutable: 'no-cache', immutable: 'public, max-age=31536000, immutable' };

/** Files are stored plain: S3 cannot choose an encoding for each reader, and the CDN before it compresses. */
export function s3Storage(settings: S3Settings, prefix: string): MirrorStorage {
  const bucket = openS3Bucket(settings);
  return {
    read: (path) => bucket.get(prefix + path),
    write: (path, { plain }, lifetime) =>
      bucket.put(prefix + path, plain, {
        'content-type': 'application/json; charset=utf-8',
        'cache-control': CACHE_CONTROL[lifetime],
      }),
    remove: (path) => bucket.delete(prefix + path),
  };
}
