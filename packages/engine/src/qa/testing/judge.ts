import { compileGlossary } from '../../glossary/compileGlossary.ts';
import { termsOfConfig } from '../../glossary/files/termsOfConfig.ts';
import { DEFAULT_DIALECT } from '../../strings/defaultDialect.ts';
import { createChecker } from '../createChecker.ts';

const WORDS = new Set(['das', 'haus', 'ist', 'groß', 'tür', 'öffnen', 'mit']);
const spellers = (locale) => (locale === 'de' ? (word) => WORDS.has(word.toLowerCase()) : undefined);

/** The findings on one text, in ICU with tags. */
export async function judge(
  locale,
  source,
  text,
  { settings = {}, sourceLocale = 'en', terms, ...input } = {},
) {
  const dialect = { ...DEFAULT_DIALECT, syntax: { id: 'icu', tags: true } };
  const glossary = terms && compileGlossary(termsOfConfig({ glossary: { terms } }), sourceLocale);
  const check = await createChecker({ dialect, settings, sourceLocale, spellers, glossary });
  return check({ key: 'cart.title', locale, source, text, ...input });
}
