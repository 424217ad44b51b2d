import type { ReviewIssue } from '@localens/engine/review';
import { z } from 'zod';
import type { Consultation } from './Consultation.ts';
import type { Material } from './diagnose.ts';
import { applyEdits, findPassages } from './passages.ts';

const SURROUNDING_LENGTH = 40;

const SYSTEM = `You correct a translation for a software product, as a native speaker of the target language. You get the source, the translation, what is known about the product, and the passages of the translation in which a reviewer found issues, each with the text before and after it.

For each passage, give under its id the text that takes its place. Nothing else of the translation can change, so it must fit between what stands before and after, without repeating either. Change as little as mends the issues. A suggested fix is advice: improve on it if you can. A phrase that occurs several times is listed for each place; where it is right, return it unchanged.

Keep each placeholder, tag, piece of plural syntax, Markdown mark, piece of code, URL and term marked doNotTranslate exactly as it is. Use the glossary's approved translations, and stay within maxLength if the key has one.`;

const schema = z.object({ replacements: z.array(z.object({ id: z.number(), text: z.string() })) });

export interface Polish {
  text: string;
  /** The passages that changed, as they were. */
  rewritten: string[];
}

/** The model writes replacements and never the whole text, so what no issue names cannot change. */
export async function polish(
  consultation: Consultation,
  material: Material,
  issues: readonly ReviewIssue[],
): Promise<Polish> {
  const { translation } = material;
  const found = findPassages(translation, issues);
  const passages = found.map(({ start, end, issues: own }, index) => ({
    id: index + 1,
    before: translation.slice(Math.max(0, start - SURROUNDING_LENGTH), start).toWellFormed(),
    text: translation.slice(start, end),
    after: translation.slice(end, end + SURROUNDING_LENGTH).toWellFormed(),
    issues: own,
  }));
  const data = { ...material, passages };
  const { replacements } = await consultation.ask('full', { system: SYSTEM, data, schema });
  const lineBreak = translation.includes('\r\n') ? '\r\n' : '\n';
  const edits = found.flatMap(({ start, end }, index) => {
    const reply = replacements.find(({ id }) => id === index + 1);
    const text = reply?.text.trim().replaceAll(/\r?\n/g, lineBreak);
    return text === undefined || text === translation.slice(start, end) ? [] : [{ start, end, text }];
  });
  return {
    text: applyEdits(translation, edits),
    rewritten: edits.map(({ start, end }) => translation.slice(start, end)),
  };
}
