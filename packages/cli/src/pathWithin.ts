import { isAbsolute, relative, sep } from 'node:path';

/** The path from one folder down to another, with forward slashes; nothing if it lies elsewhere. */
export function pathWithin(parent: string, folder: string): string | undefined {
  const path = relative(parent, folder);
  const segments = path.split(sep);
  return segments[0] === '..' || isAbsolute(path) ? undefined : segments.join('/');
}
