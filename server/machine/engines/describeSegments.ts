import { type GlossaryTerm, translationFor } from '@localens/engine/glossary';
import type { Item, Languages, Segment } from '@localens/engine/translate';
import { toShortLine } from '../../shorten.ts';
import type { Brief } from '../loadGuidance.ts';

const USAGES_SENT = 3;
const MAX_NOTE_LENGTH = 500;
const MAX_CODE_LENGTH = 200;
const MAX_MESSAGE_LENGTH = 1000;

const LANGUAGE_NAMES = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });

function describeLocale(code: string): object {
  try {
    return { code, name: LANGUAGE_NAMES.of(code.replaceAll('_', '-')) };
  } catch {
    return { code };
  }
}

function unlessEmpty<Value>(list: Value[] | undefined): Value[] | undefined {
  return list?.length ? list : undefined;
}

export function notesOf({ context }: Item): string[] {
  return [context?.description ?? '', ...(context?.notes ?? [])]
    .map((note) => toShortLine(note, MAX_NOTE_LENGTH))
    .filter(Boolean);
}

/** Without line numbers, which tell a translator nothing and change with every edit. */
export function describeItem(item: Item): object {
  const { kind, name, context } = item;
  return {
    [kind === 'message' ? 'key' : 'document']: toShortLine(name, MAX_CODE_LENGTH),
    notes: unlessEmpty(notesOf(item)),
    usedAs: unlessEmpty(
      context?.usages?.slice(0, USAGES_SENT).map(({ role, component, file, snippet }) => ({
        role,
        in: toShortLine(component ?? file, MAX_CODE_LENGTH),
        code: snippet && toShortLine(snippet, MAX_CODE_LENGTH),
      })),
    ),
    maxLength: context?.maxLength,
  };
}

export function describeTerm(term: GlossaryTerm, targetLocale: string): object {
  const translation = translationFor(term, targetLocale);
  return {
    term: term.term,
    meaning: toShortLine(term.definition, MAX_NOTE_LENGTH) || undefined,
    keep: term.doNotTranslate || undefined,
    use: translation?.approved ?? undefined,
    avoid: unlessEmpty(translation?.prohibited),
  };
}

function describeSegment({ text, marks, item, form, rejected }: Segment, index: number): object {
  const spelled = Object.entries(marks).map(([mark, meaning]) => [
    mark,
    toShortLine(meaning, MAX_CODE_LENGTH),
  ]);
  // Where the text is one branch or field of a message, the rest shows what it is about.
  const isPart = item.kind === 'message' && (form || item.isJson || spelled.length > 0);
  return {
    id: index + 1,
    text,
    marks: spelled.length > 0 ? Object.fromEntries(spelled) : undefined,
    partOf: isPart && item.source.length <= MAX_MESSAGE_LENGTH ? item.source : undefined,
    pluralForm: form,
    ...describeItem(item),
    approvedExamples: unlessEmpty(item.examples),
    rejected,
  };
}

/** All that a model gets besides its instructions. It is sent as JSON, which leaves out what is undefined. */
export function describeSegments(
  segments: readonly Segment[],
  { sourceLocale, targetLocale }: Languages,
  { product, audience, tone, formality }: Brief,
): object {
  const terms = new Set(segments.flatMap((segment) => segment.terms));
  return {
    from: describeLocale(sourceLocale),
    to: describeLocale(targetLocale),
    product: product || undefined,
    audience: audience || undefined,
    tone: tone || undefined,
    formality,
    glossary: unlessEmpty([...terms].map((term) => describeTerm(term, targetLocale))),
    segments: segments.map(describeSegment),
  };
}
