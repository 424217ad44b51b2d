import type { TextToReview } from '../api/translate.ts';
import { problemFinderFor, wordsOf } from '../translation/judge.ts';
import type { MessageFiles } from '../translation/messages/MessageFiles.ts';
import type { Part } from '../translation/openParts.ts';
import type { Session } from '../translation/Session.ts';

/** A message of up to this many words is not worth a review. */
export const SHORT_MESSAGE_WORDS = 15;

/** A translation to review. */
export interface Candidate {
  locale: string;
  words: number;
  request: Omit<TextToReview, 'sourceLang' | 'targetLang'> & { key: string };
  /** Gives the reasons, if the text was not written. */
  save(polished: string): Promise<string[]>;
}

/** What a run has written: these documents, and the messages that the files know of. */
export interface Delta {
  documents: ReadonlySet<string>;
}

export function findMessages(
  part: Part,
  files: MessageFiles,
  session: Session,
  delta: Delta | undefined,
): Candidate[] {
  const sourceType = part.dialect.library === 'flutter' ? 'arb' : 'json';
  return part.locales.flatMap((locale) =>
    files.texts.flatMap(({ key, item }): Candidate | [] => {
      const text = key.texts[locale];
      if (!text || item.source.trim() === '' || (delta && !files.changed.get(locale)?.has(key))) return [];
      const words = wordsOf(item, text, { part, locale });
      const stamp = words > SHORT_MESSAGE_WORDS && files.stampOf({ key }, locale);
      if (!stamp) return [];
      const { name, source, context, plural, isJson } = item;
      return {
        locale,
        words,
        request: {
          key: name,
          originalText: source,
          translatedText: text,
          sourceType,
          dialect: part.dialect,
          keyContext: context,
          plural: plural ?? undefined,
          isJson,
        },
        async save(polished) {
          const problems = (await problemFinderFor(part, locale, session))(item, polished);
          if (problems.length > 0) return problems;
          // A person's text stays theirs, so that no later run replaces it.
          return [...(await files.save([{ ...stamp, key, locale, text: polished }])).values()];
        },
      };
    }),
  );
}

export async function findDocuments(
  part: Part,
  session: Session,
  delta: Delta | undefined,
): Promise<Candidate[]> {
  const [{ readMarkdownPairs }, { countDocumentWords }] = await Promise.all([
    import('../markdown/index.ts'),
    import('@localens/engine/markdown'),
  ]);
  const { pairs, notices } = await readMarkdownPairs({
    root: session.project.root,
    markdownPath: part.path,
    sourceLocale: part.sourceLocale,
    targetLocales: part.locales,
  });
  if (!delta) for (const { path, message } of notices) session.notice(`${path}: ${message}`);
  return pairs.flatMap((pair): Candidate | [] => {
    const { locale, path, sourceText, text, mdx } = pair;
    const words = !delta || delta.documents.has(path) ? countDocumentWords(text, { mdx, locale }) : 0;
    if (words === 0 || sourceText.trim() === '') return [];
    return {
      locale,
      words,
      request: {
        key: path,
        originalText: sourceText,
        translatedText: text,
        sourceType: mdx ? 'mdx' : 'markdown',
      },
      async save(polished) {
        const saved = await pair.savePolished(polished);
        const messages = saved.notices.map(({ message }) => message);
        if (!saved.isWritten)
          return messages.length > 0 ? messages : ['It changes only what a person wrote.'];
        for (const message of messages) session.notice(`${path}: ${message}`);
        return [];
      },
    };
  });
}
