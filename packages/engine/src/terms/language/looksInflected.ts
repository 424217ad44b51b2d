const RUSSIAN_ADJECTIVE = /(?:ый|ий|ая|яя|ое|ее|ой)$/;
const RUSSIAN_OBLIQUE = /(?:[уюыих]|[^иь]е|[аяео]м|[её]в|ов|ей|ой|го|ния)$/;
const GREEK_INFLECTED = /(?:[σξψ]ης|εις|ο[υύ]|[ωώ]ν)$/;

/** Whether words in lower case seem not to be in their dictionary form. It only chooses among forms that were seen. */
export function looksInflected(text: string, language: string): boolean {
  const words = text.split(' ');
  if (language === 'ru') {
    const head = words.find((word, index) => index === words.length - 1 || !RUSSIAN_ADJECTIVE.test(word));
    return RUSSIAN_OBLIQUE.test(head ?? '');
  }
  if (language === 'el') return GREEK_INFLECTED.test(words[0] ?? '');
  return ['ca', 'es', 'fr', 'pt'].includes(language) && (words[0] ?? '').endsWith('s');
}
