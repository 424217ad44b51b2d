const ARTICLE = /\b(?:the|an?|your|our|each|every) $/i;
const REACH = ' every '.length;

/** In English, things take an article, and people and companies take none. */
export function followsArticle({ passage, start }: { passage: { text: string }; start: number }): boolean {
  return ARTICLE.test(passage.text.slice(Math.max(0, start - REACH), start));
}
