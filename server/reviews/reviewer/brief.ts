import type { CompiledGlossary } from '@localens/engine/glossary';
import { formalityOf } from '@localens/engine/qa';
import type { ContextProfile } from '../../analyses/profile.ts';
import { toShortLine } from '../../shorten.ts';
import type { Material } from './diagnose.ts';
import type { Briefing, Overrides, Part, Subject } from './types.ts';

const MAX_TERMS = 60;
const MAX_USAGES = 3;
const MAX_REMARK_LENGTH = 400;

const languageNames = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });

function describeLanguage(locale: string): string {
  try {
    const name = languageNames.of(locale.replaceAll('_', '-'));
    return name ? `${name} (${locale})` : locale;
  } catch {
    // Projects use codes such as sr@latin, which Intl refuses.
    return locale;
  }
}

const short = (text: string | undefined): string | undefined => text && toShortLine(text, MAX_REMARK_LENGTH);

function describeKey({ name, context = {}, plural }: Subject['item']): object {
  return {
    name: short(name) || undefined,
    description: short(context.description),
    notes: context.notes?.slice(0, MAX_USAGES).map(short),
    usages: context.usages
      ?.slice(0, MAX_USAGES)
      .map(({ component, role, snippet }) => ({ component, role, snippet })),
    maxLength: context.maxLength,
    pluralForm: plural?.category,
  };
}

export function brief(
  { item, sourceLocale, targetLocale, context, tone, formality }: Subject & Overrides,
  profile?: ContextProfile,
): Briefing {
  return {
    sourceLanguage: describeLanguage(sourceLocale),
    targetLanguage: describeLanguage(targetLocale),
    format: item.kind,
    product: context || profile?.product || undefined,
    audience: profile?.audience || undefined,
    tone: tone || profile?.tone || undefined,
    formality: formality ?? formalityOf(targetLocale, { formality: profile?.formality }),
    key: describeKey(item),
  };
}

/** The glossary's terms that occur in a part. */
export function termsOf({ source }: Part, glossary: CompiledGlossary, locale: string): Material['glossary'] {
  const terms = new Set(glossary.findTerms(source).map(({ term }) => term));
  return [...terms].slice(0, MAX_TERMS).map((term) => {
    const { approved, prohibited, isName } = glossary.renderingOf(term, locale);
    const meaning = { term: term.term, definition: short(term.definition) || undefined };
    return isName ? { ...meaning, doNotTranslate: true } : { ...meaning, approved, prohibited };
  });
}
