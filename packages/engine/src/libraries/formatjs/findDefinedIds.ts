import type { LinkedCode } from '../../linking/linkCode.ts';
import { textsOf, WILDCARD } from '../../linking/values.ts';
import type { Definition } from './descriptors.ts';
import { findUnreadEntries } from './findUnreadEntries.ts';

/** A descriptor is a plain object that can travel anywhere, so its id counts as used where it is written. */
export function findDefinedIds(
  code: LinkedCode,
  definitions: readonly Definition[],
  idsOf: (definition: Definition) => string[],
): string[] {
  const unread = findUnreadEntries(code, definitions);
  const unreadIds = new Set([...unread].flatMap(idsOf));
  const read = definitions.filter((definition) => !unread.has(definition));
  const patterns = read.flatMap(({ descriptor }) => textsOf(descriptor.ids).map(({ text }) => text));
  const underived = read.filter((it) => it.descriptor.ids.length === 0 && idsOf(it).length === 0);
  return [
    ...read.flatMap(idsOf),
    ...patterns.filter((pattern) => pattern !== WILDCARD),
    ...code.modules.flatMap(({ strings }) => strings.filter((text) => !unreadIds.has(text))),
    // If many ids are derived in an unknown way, any key can be one of them.
    ...(underived.length * 5 > read.length ? [WILDCARD] : []),
  ];
}
