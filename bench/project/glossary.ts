import type { GlossaryTerm } from '@localens/engine/glossary';
import type { QaInput } from '@localens/engine/qa';
import { Random } from './Random.ts';

const LANGUAGES = {
  en: {
    sounds: ['bcdfghklmnprstvw', 'aeiou', 'dklmnprt'],
    ending: 's',
    filler: 'the your to of in is for this and with',
  },
  de: {
    sounds: ['bdfghklmnprstwz', 'aeiouäü', 'fglmnrt'],
    ending: 'en',
    filler: 'die ihre zu von in ist für und mit größere',
  },
  ru: {
    sounds: ['бвгдзклмнпрст', 'аеиоу', 'вдлнрт'],
    ending: 'ами',
    filler: 'в на для это и с ваш не ещё из',
  },
  tr: {
    sounds: ['bçdgklmnrsştyz', 'aıou', 'lmnrz'],
    ending: 'ları',
    filler: 'bir bu ve için ile değil daha yeni',
  },
  zh: {
    sounds: ['文件设置用户数据管理系统网络安全服务项目任务时间消息图像视频账号权限'],
    ending: '',
    filler: '的 在 和 您 已 请 此 了',
  },
};
type Locale = keyof typeof LANGUAGES;
const TARGETS = ['de', 'ru', 'tr', 'zh'] as const;
const FAULT_RATE = 0.03;

const random = new Random();

function wordIn(locale: Locale): string {
  const syllable = (): string => LANGUAGES[locale].sounds.map((sounds) => random.pick(sounds)).join('');
  return Array.from({ length: 2 + random.below(2) }, syllable).join('');
}

const join = (words: string[], locale: Locale): string => words.join(locale === 'zh' ? '' : ' ');

/** A third have two words, a tenth are names, and each translation has a prohibited rival. */
export function generateGlossary(count: number): GlossaryTerm[] {
  const terms = new Map<string, GlossaryTerm>();
  while (terms.size < count) {
    const length = random.next() < 1 / 3 ? 2 : 1;
    const phraseIn = (locale: Locale): string =>
      join(
        Array.from({ length }, () => wordIn(locale)),
        locale,
      );
    const term = phraseIn('en');
    const doNotTranslate = random.next() < 0.1;
    const translations = Object.fromEntries(
      (doNotTranslate ? [] : TARGETS).map((locale) => [
        locale,
        { approved: phraseIn(locale), prohibited: [phraseIn(locale)] },
      ]),
    );
    terms.set(term, { term, definition: '', doNotTranslate, caseSensitive: false, translations });
  }
  return [...terms.values()];
}

/** Sentences with up to three terms, of which the first in the glossary are the commonest, as in Zipf's law. */
export function generateTexts(
  terms: readonly GlossaryTerm[],
  count: number,
): { inputs: QaInput[]; faulty: number } {
  let faulty = 0;
  const inputs = Array.from({ length: count }, (_, index): QaInput => {
    const locale = random.pick(TARGETS);
    const used = Array.from(
      { length: random.below(4) },
      () => terms[Math.floor(terms.length ** random.next()) - 1] ?? [],
    ).flat();
    const isFaulty = used.length > 0 && random.next() < FAULT_RATE;
    if (isFaulty) faulty++;
    const source = used.map(({ term }) => term);
    const target = used.map(({ term, translations }) =>
      isFaulty ? (translations[locale]?.prohibited[0] ?? '') : (translations[locale]?.approved ?? term),
    );
    return { key: `key${index}`, locale, source: sentenceOf(source, 'en'), text: sentenceOf(target, locale) };
  });
  return { inputs, faulty };
}

function sentenceOf(phrases: readonly string[], locale: Locale): string {
  const { ending, filler } = LANGUAGES[locale];
  // No term has a q, so that none turns up by chance.
  const padding = (): string[] => [
    random.pick(filler.split(' ')),
    wordIn(locale) + (locale === 'en' ? 'q' : ''),
  ];
  const inflected = phrases.flatMap((phrase) => [...padding(), phrase + (random.next() < 0.3 ? ending : '')]);
  return `${join([...inflected, ...padding(), ' {name}'], locale)}.`;
}
