import { guessDialect, type ReadFile } from '@localens/engine/exchange';
import { normalizeLocale } from '@localens/engine/strings';
import { AppError } from '../errors.ts';
import { changeJudging } from '../quality/recheckProject.ts';
import { addLanguages } from '../store/addLanguages.ts';
import { keepConflicts } from '../store/conflicts.ts';
import { requireSourceLanguage } from '../store/findLanguage.ts';
import { saveWorkset } from '../store/saveWorkset.ts';
import type { Store } from '../store/withStore.ts';
import type { Workset } from '../store/Workset.ts';
import { sourceIn } from './addNewKeys.ts';
import { describeOutcomes } from './describeOutcomes.ts';
import type { ImportRequest, ImportResult } from './importSchema.ts';
import { loadRecentChanges } from './loadRecentChanges.ts';
import { matchRecords } from './matchRecords.ts';
import { mergeOffers } from './mergeOffers.ts';
import { takeStates } from './takeStates.ts';

interface Import extends Omit<ImportRequest, 'files' | 'takeStates' | 'sourceLanguage'> {
  files: readonly ReadFile[];
  sourceLocale: string;
  isFirst: boolean;
  reviewerId: string | undefined;
}

export async function storeImport(store: Store, request: Import): Promise<Omit<ImportResult, 'files'>> {
  const { files, sourceLocale, reviewerId } = request;
  const languagesBefore = [...store.languages];
  if (request.addLanguages) await addLanguages(store, [sourceLocale, ...localesWithTexts(files)]);
  if (normalizeLocale(requireSourceLanguage(store.languages).code) !== normalizeLocale(sourceLocale))
    throw new AppError(
      'other_source_language',
      'The project has got another source language. Preview again.',
    );
  const syntax = request.isFirst && !store.project.dialect ? await adoptDialect(store, request) : undefined;

  const { workset, offersByKey, strays, keysAdded } = await matchRecords(store, files, request.addKeys);
  const recent = await loadRecentChanges(workset, request.asOf);
  const merged = await mergeOffers(workset, offersByKey, { ...request, recent });
  await saveWorkset(workset);
  await keepConflicts(
    store,
    merged.flatMap(({ verdict, row, offer }) =>
      verdict === 'changed_meanwhile' && row ? { ...row, text: offer.text } : [],
    ),
  );

  const outcomes = [...merged, ...strays.map(({ offer, reason }) => ({ offer, verdict: reason }))];
  return {
    asOf: recent.asOf,
    sourceLanguage: sourceLocale,
    syntax,
    keysAdded,
    outdated: countOutdated(workset),
    states: await takeStates(store, merged, { reviewerId, recent }),
    languages: describeOutcomes(outcomes, languagesBefore, sourceLocale),
  };
}

function localesWithTexts(files: readonly ReadFile[]): Set<string> {
  const texts = files.flatMap(({ records }) => records.flatMap((record) => record.texts));
  return new Set(texts.flatMap(({ locale, text }) => (text !== '' && locale) || []));
}

/** Returns the syntax, as people know it. */
async function adoptDialect(store: Store, { files, sourceLocale }: Import): Promise<string | undefined> {
  const texts = files.flatMap(({ records }) =>
    records.flatMap((it) => sourceIn(it, sourceLocale)?.text ?? []),
  );
  if (texts.length === 0) return undefined;
  const dialect = await guessDialect(texts);
  await changeJudging(store, { dialect });
  const { syntax } = dialect;
  return syntax.id === 'placeholders' ? (syntax.style ?? 'gettext') : syntax.id.replace('icu', 'ICU');
}

function countOutdated({ changedTranslations }: Workset): number {
  const isNewly = ([row, before]: Parameters<typeof changedTranslations.set>): boolean =>
    row.outdatedFrom !== null && (!before?.outdatedFrom || before.text !== row.text);
  return [...changedTranslations].filter(isNewly).length;
}
