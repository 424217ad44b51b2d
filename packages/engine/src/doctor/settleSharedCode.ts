import type { Problem } from '../rules/Rule.ts';
import type { AppResult } from './checkApp.ts';

function identityInCode({ rule, key, text, at }: Problem): string | undefined {
  return 'module' in at ? [at.module.path, at.offset, rule, key, text].join('\n') : undefined;
}

/**
 * Code that several apps share is judged once. Its problem stands only if all of them have it: an
 * app that lacks a shared component's key may simply not use that component.
 */
export function settleSharedCode(results: readonly AppResult[]): AppResult[] {
  const identities = results.map(({ problems }) => new Set(problems.map(identityInCode)));
  return results.map((result) => ({
    ...result,
    problems: result.problems.filter((problem) => {
      const { at } = problem;
      if (!('module' in at)) return true;
      const scans = ({ scannedFiles }: AppResult): boolean => scannedFiles.has(at.module.path);
      const identity = identityInCode(problem);
      const isUnanimous = results.every((other, index) => !scans(other) || identities[index]?.has(identity));
      return isUnanimous && (results.find(scans) ?? result) === result;
    }),
  }));
}
