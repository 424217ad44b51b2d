import { createPause } from '../store/createPause.ts';
import { matchLanguage, requireSourceLanguage } from '../store/findLanguage.ts';
import type { Key, Language, Translation } from '../store/rows.ts';
import type { Workset } from '../store/Workset.ts';
import { writeText } from '../store/writeText.ts';
import { fitOffer, isSameText, showsSource } from './fitOffer.ts';
import type { ImportRequest, SkipReason } from './importSchema.ts';
import type { RecentChanges } from './loadRecentChanges.ts';
import type { Offer } from './matchRecords.ts';

export interface Outcome {
  offer: Offer;
  verdict: 'added' | 'changed' | 'unchanged' | SkipReason;
  key?: Key;
  row?: Translation | undefined;
  before?: string | null;
  /** The source text that the file shows beside it. */
  writtenFor?: string | undefined;
}

type Options = Pick<ImportRequest, 'existing' | 'updateSources'> & { recent: RecentChanges };

/** Writes the texts that are to be written, and says what became of each. */
export async function mergeOffers(
  workset: Workset,
  offersByKey: ReadonlyMap<Key, Offer[]>,
  options: Options,
): Promise<Outcome[]> {
  const { languages } = workset.store;
  const sourceLocale = requireSourceLanguage(languages).code;
  const matched = new Map<string, Language | undefined>();
  const outcomes: Outcome[] = [];

  // A form that borrows its source text sees the lender's new one.
  const keys = [...offersByKey].toSorted(
    ([a], [b]) => Number(a.sourceKeyId !== null) - Number(b.sourceKeyId !== null),
  );
  const pause = createPause();
  for (const [key, given] of keys) {
    await pause();
    const offers = given.flatMap((offer) => {
      const fitted = offer.obstacle ?? fitOffer(offer, key, sourceLocale);
      if (typeof fitted === 'object') return fitted;
      outcomes.push({ offer, key, verdict: fitted });
      return [];
    });
    const sources = offers.filter(({ locale, text }) => locale === sourceLocale && text !== '');
    const byLocale = Map.groupBy(
      [...sources, ...offers.filter((it) => it.locale !== sourceLocale)],
      (it) => it.locale ?? '',
    );

    for (const [locale, rivals] of byLocale) {
      if (!matched.has(locale)) matched.set(locale, matchLanguage(languages, locale));
      const language = matched.get(locale);
      const filled = rivals.filter(({ text }) => text !== '');
      const [offer = rivals[0]] = filled;
      if (!offer) continue;
      if (!language || language.removedAt) {
        if (offer.text !== '')
          outcomes.push({ offer, key, verdict: language ? 'removed_language' : 'unknown_language' });
      } else if (filled.some(({ text }) => !isSameText(text, offer.text))) {
        for (const rival of filled) outcomes.push({ offer: rival, key, verdict: 'duplicate' });
      } else {
        const shown =
          sources.find(({ record }) => record === offer.record) ?? sources.find((it) => !it.isReference);
        const writtenFor = shown && (showsSource(shown, key) ? key.source : shown.text);
        const outcome = mergeOffer(workset, { offer, key, language, writtenFor }, options);
        if (outcome) outcomes.push(outcome);
      }
    }
  }
  return outcomes;
}

interface Subject {
  offer: Offer;
  key: Key;
  language: Language;
  writtenFor: string | undefined;
}

function mergeOffer(workset: Workset, subject: Subject, options: Options): Outcome | undefined {
  const { offer, key, language, writtenFor } = subject;
  const row = workset.find(key, language);
  const before = row?.text ?? null;
  const verdict = language.isSource
    ? judgeSource(workset, subject, options)
    : judgeTranslation(row, subject, options);
  if (!verdict) return undefined;
  if (verdict !== 'added' && verdict !== 'changed') return { offer, key, row, before, verdict, writtenFor };
  const written = writeText(workset, { key, language, text: offer.text, writtenFor });
  return {
    offer,
    key,
    row: written,
    before: verdict === 'added' ? null : (before ?? key.source),
    verdict,
    writtenFor,
  };
}

function judgeSource(
  workset: Workset,
  { offer, key, language }: Subject,
  options: Options,
): Outcome['verdict'] {
  const isNew = workset.changedKeys.has(key) && !workset.changedKeys.get(key);
  // A borrowed text may be that of its lender before this import.
  const earlier = key.sourceKeyId === null ? undefined : workset.changedKeys.get(key)?.source;
  if (isSameText(offer.text, key.source) || isSameText(offer.text, earlier ?? null))
    return isNew && key.sourceKeyId === null ? 'added' : 'unchanged';
  if (offer.text.trim() === '') return 'empty';
  if (
    showsSource(offer, key) &&
    (offer.isReference || !options.updateSources || offer.text === offer.record.name)
  )
    return 'unchanged';
  if (!options.updateSources) return 'source_kept';
  return options.recent.wasEdited({ keyId: key.id, languageId: language.id })
    ? 'changed_meanwhile'
    : 'changed';
}

/** Nothing, for an empty text where there is none. */
function judgeTranslation(
  row: Translation | undefined,
  { offer: { text }, key, writtenFor }: Subject,
  { existing, recent }: Options,
): Outcome['verdict'] | undefined {
  if (row && isSameText(text, row.text)) return 'unchanged';
  if (text === '') return row?.text ? 'empty' : undefined;
  if (text.trim() === '' && key.source.trim() !== '') return 'empty';
  if (row && recent.wasEdited(row)) return 'changed_meanwhile';
  if (!row?.text) return 'added';
  const catchesUp = row.outdatedFrom !== null && (writtenFor ?? key.source) === key.source;
  if (existing === 'keep' || (existing === 'replace-outdated' && !catchesUp)) return 'kept';
  return recent.wasReviewed(row) ? 'changed_meanwhile' : 'changed';
}
