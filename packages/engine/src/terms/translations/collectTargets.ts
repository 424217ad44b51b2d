import { languageOf } from '../../locales/localeNames.ts';
import type { Passage } from '../collectPassages.ts';

/** The existing translations into one locale. */
export interface Target {
  locale: string;
  language: string;
  /** Copies of the source that nobody has translated yet are left out. */
  texts: Map<Passage, string>;
}

/** Beyond this share of texts that equal their source, a locale was filled with copies. */
const MOST_COPIES = 0.15;
const MAX_CHARACTERS = 12_000_000;
const MAX_TEXT_LENGTH = 600;

export function collectTargets(passages: readonly Passage[], sourceLanguage: string): Target[] {
  const byLocale = new Map<string, Map<Passage, string>>();
  let characters = 0;
  for (const passage of passages) {
    if (characters > MAX_CHARACTERS) break;
    for (const [locale, text] of Object.entries(passage.translations ?? {})) {
      if (text.length > MAX_TEXT_LENGTH || !text.trim()) continue;
      characters += text.length;
      const texts = byLocale.get(locale) ?? new Map<Passage, string>();
      byLocale.set(locale, texts.set(passage, text.normalize().trim()));
    }
  }
  const targets: Target[] = [];
  for (const [locale, texts] of byLocale) {
    const language = languageOf(locale);
    if (language === sourceLanguage) continue;
    const copies = [...texts].filter(([passage, text]) => text === passage.text).map(([passage]) => passage);
    const isFilled = copies.length > Math.max(3, texts.size * MOST_COPIES);
    for (const passage of copies) if (isFilled || passage.text.split(' ').length > 3) texts.delete(passage);
    if (texts.size > 0) targets.push({ locale, language, texts });
  }
  return targets;
}
