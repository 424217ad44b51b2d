import type { TermDocument, TextBlock, TextRole } from './types.ts';

/** A text, once however many pages repeat it. */
export interface Passage {
  text: string;
  role: TextRole;
  /** The first document that has it. */
  document: number;
  sources: Set<string>;
  /** It is a string of an app, where every text is written to stand alone. */
  isMessage: boolean;
  /** How many messages have this text. A block that pages repeat is boilerplate, and counts once. */
  count: number;
  translations: TextBlock['translations'];
}

const MAX_CHARACTERS = 5_000_000;
const MAX_PASSAGES = 150_000;
const MAX_BLOCK_LENGTH = 4000;

const PROMINENCE: readonly TextRole[] = [
  'navigation',
  'metadata',
  'action',
  'body',
  'message',
  'heading',
  'title',
];

/** Takes a block from each document in turn, so that the limits cut the ends of the longest ones. */
export function collectPassages(documents: readonly TermDocument[]): Passage[] {
  const passages = new Map<string, Passage>();
  // An app's strings are also titles and buttons, so one message marks them all.
  const isMessage = documents.some(({ blocks }) => blocks.some(({ role }) => role === 'message'));
  let characters = 0;
  let open = [...documents.entries()];
  for (let position = 0; open.length > 0; position++) {
    open = open.filter(([, { blocks }]) => position < blocks.length);
    for (const [document, { blocks, source }] of open) {
      const block = blocks[position];
      const text = block?.text.slice(0, MAX_BLOCK_LENGTH).toWellFormed().normalize().trim();
      if (!block || !text) continue;
      let passage = passages.get(text);
      if (!passage) {
        if (characters > MAX_CHARACTERS || passages.size >= MAX_PASSAGES) return [...passages.values()];
        characters += text.length;
        passage = {
          text,
          role: block.role,
          document,
          isMessage,
          sources: new Set(),
          count: 1,
          translations: undefined,
        };
        passages.set(text, passage);
      } else if (isMessage) passage.count++;
      if (PROMINENCE.indexOf(block.role) > PROMINENCE.indexOf(passage.role)) passage.role = block.role;
      passage.sources.add(block.source ?? source);
      if (block.translations) passage.translations = { ...block.translations, ...passage.translations };
    }
  }
  return [...passages.values()];
}
