import { restoreCodes } from '@localens/engine/exchange';
import type { Key } from '../store/rows.ts';
import type { Offer } from './matchRecords.ts';

/** Gives a file's text the form that its key has, or an obstacle. */
export function fitOffer(offer: Offer, key: Key, sourceLocale: string): Offer | 'unknown_codes' | 'not_text' {
  const { text, isJson, record } = offer;
  if (isJson && !key.isJson) return 'not_text';
  if (isJson === false && key.isJson && text !== '') return { ...offer, text: JSON.stringify(text) };
  const { standIns = [] } = record;
  if (standIns.length === 0) return offer;
  const source = record.texts.find(({ locale }) => locale === sourceLocale)?.text ?? '';
  const restored = restoreCodes(text, { source: source.normalize(), standIns }, key.source.normalize());
  return restored === undefined ? 'unknown_codes' : { ...offer, text: restored };
}

/** Spreadsheets and CAT tools change line ends and decompose accents without being asked. */
export function isSameText(a: string, b: string | null): boolean {
  const level = (it: string): string => it.normalize().replaceAll(/\r\n?/g, '\n');
  return a === b || (b !== null && level(a) === level(b));
}

/** Whether a file shows this source text, give or take its layout. Some formats repeat the key in its place. */
export function showsSource({ text, record }: Offer, key: Key): boolean {
  const squeeze = (it: string): string => it.normalize().replaceAll(/\s+/g, ' ').trim();
  return text === key.source || text === record.name || squeeze(text) === squeeze(key.source);
}
