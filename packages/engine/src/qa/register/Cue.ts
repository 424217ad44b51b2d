export type Formality = 'formal' | 'informal';

/** Words that show how a text addresses its reader. */
export interface Cue {
  pattern: RegExp;
  /** For words with a second meaning: they count only where an English source passes this test. */
  given?: (english: string) => boolean;
}

export type Cues = Record<Formality, readonly Cue[]>;

interface Surroundings {
  /** A pattern for what must stand before the word. */
  after?: string;
  notAfter?: string;
  notBefore?: string;
  matchCase?: true;
  given?: Cue['given'];
}

/** For `after`: where a sentence starts. */
export const START = '(?:^|[.!?:\\n\\u2029])[\\s"„“«¿¡(*-]{0,4}';

/** `words` are patterns, set apart by spaces. Within one, `_` stands for a space. */
export function cue(words: string, { after, notAfter, notBefore, matchCase, given }: Surroundings = {}): Cue {
  const choices = `(?:${words.trim().split(/\s+/).join('|').replaceAll('_', '\\s')})`;
  const source = [
    '(?<![\\p{L}\\p{M}\\d])',
    after && `(?<=${after})`,
    notAfter && `(?<!${notAfter})`,
    choices,
    '(?![\\p{L}\\p{M}\\d])',
    notBefore && `(?!${notBefore})`,
  ].join('');
  return { pattern: new RegExp(source, matchCase ? 'gu' : 'giu'), ...(given && { given }) };
}

export const saysYou = (english: string): boolean => /\byou/i.test(english);

/** The same words are often "his", "its" and "their", or the "the" of something that was named before. */
export const saysOnlyYour = (english: string): boolean =>
  /\byours?\b/i.test(english) &&
  !/\b(?:his|hers?|its|theirs?|him|them)\b|\w(?<!\bit|that|what|there|here|let)['’]s\b/i.test(english);

export const saysOnlyYou = (english: string): boolean =>
  saysYou(english) && !/\b(?:he|she|they|him|her|them|their)\b/i.test(english);

/** It tells the reader to do something, where the same form could also say what a setting does. */
export const instructs = (english: string): boolean =>
  /\bplease\b|^(?:enter|select|choose|click|type|try|press|drag)\b/i.test(english);
