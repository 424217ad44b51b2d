import ignore from 'ignore';

/** Matches as `.gitignore` does, and also reads `{a,b}` and a leading `./`. */
export function createPathMatcher(patterns: readonly string[]): (path: string) => boolean {
  const matcher = ignore({ allowRelativePaths: true });
  matcher.add(patterns.flatMap(expandBraces).map((pattern) => pattern.replace(/^(!?)\.\//, '$1/')));
  return (path) => matcher.ignores(path);
}

function expandBraces(pattern: string): string[] {
  const [, head, options, tail] = /^(.*?)\{([^{}]*)\}(.*)$/.exec(pattern) ?? [];
  if (options === undefined) return [pattern];
  return options.split(',').flatMap((option) => expandBraces(`${head}${option}${tail}`));
}
