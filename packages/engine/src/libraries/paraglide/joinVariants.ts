import type { LoadedFile } from '../../catalog/loadLocaleFiles.ts';
import type { Entry } from '../../formats/Format.ts';
import { VARIANTS_MARK } from '../../syntaxes/inlang.ts';

interface Variants {
  declarations?: unknown;
  match: Record<string, unknown>;
}

const toText = (variants: unknown): string => VARIANTS_MARK + JSON.stringify(variants);

/**
 * Makes each message with variants one text, so that it is checked like any other.
 * It is written as an array of one object, and before version 4 of the format as that object.
 */
export function joinVariants(file: LoadedFile): LoadedFile {
  const bare = new Map<string, { entry: Entry; variants: Variants }>();
  const entries: Entry[] = [];
  for (const entry of file.parsed.entries) {
    const { parents, name, value } = entry;
    if (parents.length < 2 || parents.at(-1) !== 'match' || !name.includes('=')) {
      const first: unknown = Array.isArray(value) ? value[0] : undefined;
      entries.push(typeof first === 'object' && first !== null ? { ...entry, value: toText(first) } : entry);
      continue;
    }
    const id = parents.slice(0, -1).join('\n');
    let message = bare.get(id);
    if (!message) {
      message = {
        entry: { parents: parents.slice(0, -2), name: parents.at(-2) ?? '', value: '' },
        variants: { match: {} },
      };
      bare.set(id, message);
      entries.push(message.entry);
    }
    message.variants.match[name] = value;
  }

  const messages = entries.filter(({ parents, name, value }) => {
    const owner = bare.get(parents.join('\n'));
    if (owner && name === 'declarations') owner.variants.declarations = value;
    return !owner;
  });
  for (const { entry, variants } of bare.values()) entry.value = toText(variants);
  return { ...file, parsed: { ...file.parsed, entries: messages } };
}
