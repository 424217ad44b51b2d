import { languageOf } from '../locales/localeNames.ts';
import type { Formality } from '../qa/register/Cue.ts';
import { inferFormality } from '../qa/register/inferFormality.ts';
import { collectPassages, type Passage } from './collectPassages.ts';
import { describeProduct } from './describeProduct.ts';
import type { TermDocument, Tone, Voice, VoiceSignals } from './types.ts';

const MIN_SENTENCES = 20;
const MAX_SENTENCES = 5000;
const TEXTS_PER_LOCALE = 2000;

const SENTENCE_BREAK = /(?<=[.!?])\s+(?=\p{Lu})|(?<=[。！？])/u;
const SENTENCE_END = /[.!?。！？]\P{L}{0,4}$/u;

function signalsOf(passages: readonly Passage[], language: string): VoiceSignals | undefined {
  const all = passages
    .filter(({ role }) => role === 'body' || role === 'message')
    .flatMap(({ text }) => text.split(SENTENCE_BREAK))
    .filter((text) => SENTENCE_END.test(text));
  if (all.length < MIN_SENTENCES) return undefined;
  const step = Math.ceil(all.length / MAX_SENTENCES);
  const sentences = all.filter((_, index) => index % step === 0);
  const share = (pattern: RegExp): number =>
    Number((sentences.filter((text) => pattern.test(text)).length / sentences.length).toFixed(2));
  const words = sentences.reduce((sum, text) => sum + text.split(/\s+/).length, 0);
  return {
    sentences: sentences.length,
    exclamations: share(/[!！]/),
    emoji: share(/\p{Emoji_Presentation}/u),
    ...(language === 'en' && {
      wordsPerSentence: Math.round(words / sentences.length),
      addressesReader: share(/\byou(?:rs?)?\b/i),
      contractions: share(/n['’]t\b|['’](?:re|ll|ve|m)\b|\b(?:it|let|that|here|what)['’]s\b/i),
      please: share(/\b(?:please|sorry|thank)/i),
    }),
  };
}

function tonesOf(signals: VoiceSignals): Tone[] {
  const { exclamations, emoji, wordsPerSentence, addressesReader, contractions = 0, please = 0 } = signals;
  const holds: [Tone, boolean][] = [
    ['casual', contractions >= 0.08 || emoji >= 0.03],
    ['enthusiastic', exclamations >= 0.1],
    ['polite', please >= 0.08],
    ['direct', addressesReader !== undefined && addressesReader >= 0.2],
    ['impersonal', addressesReader !== undefined && addressesReader < 0.1 && contractions < 0.03],
    ['concise', wordsPerSentence !== undefined && wordsPerSentence <= 10],
    ['detailed', wordsPerSentence !== undefined && wordsPerSentence >= 17],
  ];
  return holds.filter(([, isTrue]) => isTrue).map(([tone]) => tone);
}

function formalityByLocale(passages: readonly Passage[], locale: string): Record<string, Formality> {
  const own = passages.slice(0, TEXTS_PER_LOCALE).map(({ text }) => ({ text, source: undefined }));
  const texts = new Map<string, { text: string; source: string | undefined }[]>([[locale, own]]);
  for (const { text: source, translations = {} } of passages)
    for (const [target, text] of Object.entries(translations)) {
      const list = texts.get(target) ?? [];
      // Short labels seldom address anyone.
      if (list.length < TEXTS_PER_LOCALE && source.length > 15) list.push({ text, source });
      texts.set(target, list);
    }
  return Object.fromEntries(
    [...texts].flatMap(([target, list]) => {
      const formality = inferFormality(list, target, locale);
      return formality ? [[target, formality]] : [];
    }),
  );
}

/** What the texts themselves show of a product and its voice. Whatever they do not show clearly is left out. */
export function describeVoice(documents: readonly TermDocument[], locale: string): Voice {
  const passages = collectPassages(documents);
  const signals = signalsOf(passages, languageOf(locale));
  const tones = signals ? tonesOf(signals) : [];
  // The titles of an app are those of its dialogs.
  const { name, description } = describeProduct(passages[0]?.isMessage ? [] : documents);
  const product =
    name && description && !description.includes(name) ? `${name}: ${description}` : (description ?? name);
  return {
    ...(product && { product }),
    ...(name && { name }),
    ...(tones.length > 0 && { tone: tones.join(', ') }),
    tones,
    formality: formalityByLocale(passages, locale),
    ...(signals && { signals }),
  };
}
