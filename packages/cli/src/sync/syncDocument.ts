import type { ComparedKey, KeyComparison } from '@localens/engine/strings/read';
import { type GroupedKey, groupKeys } from './groupKeys.ts';

export interface Coverage {
  /** The share of the code's keys that the server has, in percent. */
  local: number;
  /** The share of the server's keys that the code uses. Null where that cannot be told. */
  remote: number | null;
}

export function coverageOf({ used, missing, remoteTotal, obstacle }: KeyComparison): Coverage {
  return {
    local: percent(used.length, used.length + missing.length),
    remote: obstacle && remoteTotal > 0 ? null : percent(used.length, remoteTotal),
  };
}

/** Only all is 100. */
function percent(part: number, whole: number): number {
  return part === whole ? 100 : Math.min(99, Math.round((part / whole) * 100));
}

/** What `sync --format json` prints. It has the fields of Better i18n's command too. */
export function syncDocument(
  comparison: KeyComparison,
  { project, sourceLocale, duration }: { project: string; sourceLocale: string; duration: number },
): object {
  const { used, missing, unused, patterns, dynamicMatchCount, remoteTotal, files } = comparison;
  const [workspace, slug] = project.split('/');
  const unusedInCode = namesBy('group', unused);
  return {
    project: { workspace, slug, sourceLocale },
    localKeys: { total: used.length + missing.length, namespaces: namesBy('top', [...used, ...missing]) },
    remoteKeys: { total: remoteTotal },
    comparison: {
      missingInRemote: namesBy('group', missing),
      unusedInCode,
      missingCount: missing.length,
      unusedCount: unused.length,
      missing: missing.map(({ key, value, isInFiles, file, line }) => ({
        key,
        value,
        isInFiles,
        file,
        line,
      })),
      usedViaDynamicPatterns: patterns,
      dynamicMatchCount,
      possiblyUnused: unusedInCode,
      possiblyUnusedCount: unused.length,
    },
    coverage: coverageOf(comparison),
    files,
    duration,
  };
}

function namesBy(level: keyof GroupedKey, keys: readonly ComparedKey[]): Record<string, string[]> {
  return Object.fromEntries(
    Array.from(groupKeys(keys, level), ([name, members]) => [name, members.map(({ key }) => key)]),
  );
}
