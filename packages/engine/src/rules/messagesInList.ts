import { textsInList } from '../catalog/listItems.ts';
import { type Message, readMessage } from '../syntaxes/Message.ts';
import type { Syntax } from '../syntaxes/Syntax.ts';

export type Items = ReadonlyMap<string, Message>;

/** Objects in a list mix text with data for the code. */
const DATA_PROPERTY = /(?:^|\.)(?:id|key|type|slug|icon|href|url|src|image|color|class|className)$/;

export function messagesInList(list: unknown, syntax: Syntax): Items {
  const texts = [...textsInList(list)].filter(([item]) => !DATA_PROPERTY.test(item));
  return new Map(texts.map(([item, text]) => [item, readMessage(text, syntax)]));
}

/** A translator may give a list of keywords or greetings another length or another order. */
export function correspond(items: Items, sources: Items): boolean {
  const shapesOf = (messages: Items): string[] =>
    Array.from(messages.values(), ({ parts }) => [...parts.arguments, ...parts.tags].toSorted().join());
  const [own, original] = [shapesOf(items), shapesOf(sources)];
  const isReordered =
    own.join('\n') !== original.join('\n') && own.toSorted().join('\n') === original.toSorted().join('\n');
  return own.length === original.length && !isReordered;
}
