import type { Random } from './Random.ts';

export const LOCALES = ['en', 'de', 'fr', 'es', 'ja', 'pl', 'pt-BR', 'tr'];

const ENGLISH =
  'your account order payment review update before saving changes team member invoice address delivery please confirm the new plan settings report is ready to download could not be found try again later'.split(
    ' ',
  );
const SYLLABLES = 'ka lo mi ré sü ta no vi ła ço de un'.split(' ');
const JAPANESE = '設定注文確認保存更新のをにします';

/** Text with the length and the characters of the locale, and no meaning. */
export function phrase(random: Random, locale: string, words: number): string {
  const run = (parts: ArrayLike<string>, length: number): string =>
    Array.from({ length }, () => random.pick(parts)).join('');
  if (locale === 'ja') return run(JAPANESE, words * 2);
  const text = Array.from({ length: words }, () =>
    locale === 'en' ? random.pick(ENGLISH) : run(SYLLABLES, 3),
  ).join(' ');
  return text.charAt(0).toUpperCase() + text.slice(1);
}
