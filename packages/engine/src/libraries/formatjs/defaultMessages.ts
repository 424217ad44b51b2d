import type { BorrowedMessage } from '../../catalog/borrowSource.ts';
import type { FileFacts } from '../../scanners/facts.ts';
import type { FileSource } from '../../sources/FileSource.ts';
import { readTexts } from '../../sources/readTexts.ts';
import { escapeRegExp } from '../../text/escapeRegExp.ts';
import { collapseWhiteSpace } from './deriveIds.ts';
import type { Definition } from './descriptors.ts';

interface DefaultMessage extends BorrowedMessage {
  at: { module: FileFacts; offset: number };
  /** Its name in a table of `defineMessages`. */
  entry: string | undefined;
}

/** What `formatjs extract` would write. */
export function findDefaultMessages(
  definitions: readonly Definition[],
  idsOf: (definition: Definition) => string[],
): DefaultMessage[] {
  return definitions.flatMap((definition) => {
    const { descriptor, site, name: entry } = definition;
    const [name, ...others] = idsOf(definition);
    if (name === undefined || others.length > 0 || !descriptor.defaultMessage) return [];
    const at = { module: site.place.module, offset: site.call.offset };
    return { name, text: collapseWhiteSpace(descriptor.defaultMessage), at, entry };
  });
}

/** Scanners keep only the place of a call, and a table can be hundreds of lines long. */
export async function placeInTables(
  source: FileSource,
  messages: readonly DefaultMessage[],
): Promise<DefaultMessage[]> {
  const paths = new Set(messages.flatMap(({ entry, at }) => (entry ? at.module.path : [])));
  const texts = await readTexts(source, [...paths]);
  return messages.map((message) => {
    const { entry, at } = message;
    if (!entry) return message;
    const property = new RegExp(String.raw`(?<![\w$.])${escapeRegExp(entry)}['"]?\s*:`, 'g');
    property.lastIndex = at.offset;
    const offset = property.exec(texts.get(at.module.path) ?? '')?.index ?? at.offset;
    return { ...message, at: { ...at, offset } };
  });
}
