/** Whether a path leads down from a folder on every system, and not into git's own files. */
export function isPlainPath(path: string): boolean {
  return path.split('/').every((name) => !/^(?:\.*|\.git)$|[\\:\p{Cc}]/iu.test(name));
}
