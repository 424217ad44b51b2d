import { proseOf } from '../../translate/marked.ts';
import type { MarkdownDocument, Part } from '../types.ts';
import { likenessOf, pairVersions } from './align.ts';
import {
  digestPart,
  keyOf,
  type PartRecord,
  type Recall,
  recordSentence,
  sentencesOf,
} from './PartRecord.ts';

/** A record that is up to date with the translated file, and its part there. */
export interface Standing extends PartRecord {
  part: Part | undefined;
}

/** Shorter text that equals its source is likely a name. */
const COPIED_WORDS = 4;

export function versionsOf(document: MarkdownDocument): { kind: string; digest: string; part: Part }[] {
  return document.parts.map((part) => ({ kind: part.kind, digest: digestPart(part, document), part }));
}

/** Finds what people changed, added and removed since the last run. */
export function readEdits(
  records: readonly PartRecord[],
  target: MarkdownDocument,
  recall: Recall,
): Standing[] {
  const before = records.map((record) => ({ kind: record.kind, digest: record.output, record }));
  const pairs = pairVersions(before, versionsOf(target), ({ record }, { part }) => {
    const written = record.sentences.map(({ key }) => proseOf(recall(key)?.text ?? '')).join(' ');
    const isRemoved = record.output === '';
    return isRemoved
      ? -0.05
      : likenessOf(
          written,
          sentencesOf(part)
            .map(({ text }) => proseOf(text))
            .join(' '),
        );
  });
  return pairs.flatMap(([old, now]): Standing[] => {
    if (!old?.record.source) return now ? [{ ...addition(now.kind, now.digest), part: now.part }] : [];
    const author = old.digest === now?.digest ? old.record.author : 'person';
    return [{ ...old.record, output: now?.digest ?? '', author, part: now?.part }];
  });
}

/** Takes a file without records for a person's translation of the source, if their blocks correspond. */
export function adopt(
  source: MarkdownDocument,
  target: MarkdownDocument,
  recall: Recall,
): Standing[] | undefined {
  const [originals, translations] = [versionsOf(source), versionsOf(target)];
  const isMatter = ({ kind }: { kind: string }) => kind.startsWith('matter');
  const body = originals.filter((it) => !isMatter(it));
  const translatedBody = translations.filter((it) => !isMatter(it));
  if (String(body.map(({ kind }) => kind)) !== String(translatedBody.map(({ kind }) => kind)))
    return undefined;

  const isCopy = body.every(({ digest }, index) => digest === translatedBody[index]?.digest);
  const pairs = [
    ...pairVersions(originals.filter(isMatter), translations.filter(isMatter), () => 0),
    ...body.map((original, index) => [original, translatedBody[index]] as const),
  ];
  return pairs.flatMap(([original, now]): Standing[] => {
    if (!original) return now ? [{ ...addition(now.kind, now.digest), part: now.part }] : [];
    const sentences = sentencesOf(original.part);
    const written = now ? sentencesOf(now.part).map(({ text }) => text) : [];
    const isProvisional = sentences.some(
      ({ text }) => written.includes(text) && (isCopy || text.split(' ').length >= COPIED_WORDS),
    );
    const isUntouched = original.digest === now?.digest && (isProvisional || sentences.length === 0);
    const known = sentences.map((sentence) => recall(keyOf(sentence))?.text);
    const isOurs = sentences.length > 0 && known.join(' ') === written.join(' ');
    const isPseudo = written.some((text) => PSEUDO_LETTER.test(text));
    return [
      {
        kind: original.kind,
        source: original.digest,
        output: now?.digest ?? '',
        author: isUntouched || isOurs || isPseudo ? 'machine' : 'person',
        isProvisional,
        sentences: sentences.map(recordSentence),
        part: now?.part,
      },
    ];
  });
}

/** Letters of the pseudo engine that no living language writes. */
const PSEUDO_LETTER = /[ƀʠṽẋɱƥṀṼẊ]/u;

function addition(kind: string, output: string): PartRecord {
  return { kind, source: '', output, author: 'person', isProvisional: false, sentences: [] };
}
