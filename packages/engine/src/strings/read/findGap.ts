import type { OpenedProject } from '../../doctor/openApp.ts';

/** Why the source may have more keys than were read, if it may. */
export function findGap({ catalog, code, localeSet }: OpenedProject): string | undefined {
  const files = [...catalog.source.files.values()];
  const open = files.find(({ parsed }) => parsed.openGroups?.length);
  if (open) return `${open.path} has keys that only running it would tell`;

  const isInCode =
    localeSet.inline !== undefined ||
    files.some(({ borrowed }) => [...(borrowed?.values() ?? [])].some((place) => 'module' in place));
  const unread = isInCode && code.modules.find(({ failure }) => failure?.mayUseKeys);
  if (unread) return `${unread.path} may define messages, and could not be read`;
  return files.some(({ parsed }) => parsed.entries.length > 0)
    ? undefined
    : `${catalog.source.code} has no messages`;
}
