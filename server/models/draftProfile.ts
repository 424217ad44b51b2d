import type { TermDocument } from '@localens/engine/terms';
import { z } from 'zod';
import { toShortLine } from '../shorten.ts';
import { type Answer, askModel } from './askModel.ts';
import type { Models } from './findModels.ts';

// Together they fit the 4,096 tokens of context that a small local model has by default.
const MAX_DOCUMENTS = 12;
const EXCERPTS_LENGTH = 7200;
const MAX_BLOCK_LENGTH = 300;

const SYSTEM = `You brief translators on a product. You get excerpts of its website or of its interface, and their language. Write in that language, in plain words and without praise.

- product: what it is and what it does, in one or two sentences.
- audience: who reads this text, in one sentence.
- tone: how the text sounds, in a few words.

Say only what the excerpts show. Give an empty string for what they do not.`;

const field = (maxLength: number): z.ZodType<string> =>
  z.string().transform((text) => toShortLine(text, maxLength));
const schema = z.object({ product: field(500), audience: field(300), tone: field(200) });
export type ProfileDraft = z.output<typeof schema>;

/** The start of each of the first documents, without navigation and without what an earlier one said. */
function excerptsOf(documents: TermDocument[]): { source: string; text: string[] }[] {
  const chosen = documents.filter(({ blocks }) => blocks.length > 0).slice(0, MAX_DOCUMENTS);
  const seen = new Set<string>();
  return chosen.map(({ source, blocks }) => {
    const text: string[] = [];
    let room = EXCERPTS_LENGTH / chosen.length;
    for (const block of blocks) {
      if (block.role === 'navigation' || seen.has(block.text)) continue;
      const line = toShortLine(block.text, MAX_BLOCK_LENGTH);
      room -= line.length + '"",'.length;
      if (room < 0) break;
      seen.add(block.text);
      text.push(line);
    }
    return { source: toShortLine(source, 100), text };
  });
}

/** Give the most telling documents first, such as a home page. */
export function draftProfile(
  { full: model }: Models,
  { documents, locale, signal }: { documents: TermDocument[]; locale: string; signal?: AbortSignal },
): Promise<Answer<ProfileDraft>> {
  const data = { language: locale, excerpts: excerptsOf(documents) };
  return askModel(model, { system: SYSTEM, data, schema, signal });
}
