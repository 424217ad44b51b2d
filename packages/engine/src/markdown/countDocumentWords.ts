import { countWords } from '../translate/countWords.ts';
import { splitDocument } from './splitDocument.ts';
import type { DocumentOptions } from './types.ts';

/** Of its prose alone. */
export function countDocumentWords(text: string, options: DocumentOptions): number {
  const prose = splitDocument(text, options).sentences.map((sentence) => sentence.text);
  return countWords(prose.join('\n'), { syntax: 'marked', locale: options.locale });
}
