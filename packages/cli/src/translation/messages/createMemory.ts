import type { Item } from '@localens/engine/translate';
import type { SourceText } from './sourceTextsOf.ts';

const idOf = ({ source, isJson, plural }: Item): string =>
  JSON.stringify([source, isJson, plural?.type, plural?.category]);

/** Finds how the files already translate a source text. Where they differ, it depends on the context. */
export function createMemory(
  settled: readonly SourceText[],
  locale: string,
): (item: Item) => string | undefined {
  const memory = new Map<string, Set<string>>();
  for (const { key, item } of settled) {
    const text = key.texts[locale];
    // A copy of the source is most often a text that nobody has translated yet.
    if (text && text !== item.source)
      memory.set(idOf(item), (memory.get(idOf(item)) ?? new Set<string>()).add(text));
  }
  return (item) => {
    const [text, another] = memory.get(idOf(item)) ?? [];
    return another === undefined ? text : undefined;
  };
}
