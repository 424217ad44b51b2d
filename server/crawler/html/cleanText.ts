/** One line that Postgres accepts, without soft hyphens and other invisible breaks inside words. */
export function cleanText(text: string): string {
  return text
    .toWellFormed()
    .replace(/[\u00AD\u200B\u2060\uFEFF]/g, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
}
