/** For the browser only. */
export function isPagesRouter(): boolean {
  return '__NEXT_DATA__' in window;
}
