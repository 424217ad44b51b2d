import { displayNameOf } from '@localens/engine/strings';
import { shorten } from '../shorten.ts';
import { matchLanguage } from '../store/findLanguage.ts';
import type { Language } from '../store/rows.ts';
import type { ImportItem, LanguageResult, SkipReason } from './importSchema.ts';
import type { Outcome } from './mergeOffers.ts';

/** Shared among the languages, for each kind of outcome. */
const ITEMS_SHOWN = 1000;
const MIN_ITEMS_SHOWN = 10;
const CHARACTERS_SHOWN = 1000;

/** By language, the source first. */
export function describeOutcomes(
  outcomes: readonly Outcome[],
  before: readonly Language[],
  sourceLocale: string,
): LanguageResult[] {
  const byLocale = Map.groupBy(outcomes, ({ offer }) => offer.locale ?? sourceLocale);
  const limit = Math.max(Math.floor(ITEMS_SHOWN / byLocale.size), MIN_ITEMS_SHOWN);
  const toGroup = (all: readonly Outcome[], shown = all.slice(0, limit)): LanguageResult['added'] => ({
    count: all.length,
    items: shown.map(toItem),
  });

  const results = Array.from(byLocale, ([code, own]): LanguageResult => {
    const having = (verdict: Outcome['verdict']): Outcome[] => own.filter((it) => it.verdict === verdict);
    const skipped = own.filter((outcome) => reasonOf(outcome));
    const byReason = [...Map.groupBy(skipped, ({ verdict }) => verdict)];
    return {
      code,
      isSource: code === sourceLocale,
      isNew: !matchLanguage(before, code),
      added: toGroup(having('added')),
      changed: toGroup(having('changed')),
      // Some of each reason, so that a common one hides no other.
      skipped: toGroup(
        skipped,
        byReason.flatMap(([, all]) => all.slice(0, Math.ceil(limit / byReason.length))),
      ),
      broken: toGroup(own.filter((outcome) => errorsOf(outcome).length > 0)),
      unchanged: having('unchanged').length,
      reasons: Object.fromEntries(byReason.map(([reason, all]) => [reason, all.length])),
    };
  });
  return results.toSorted(
    (a, b) => Number(b.isSource) - Number(a.isSource) || a.code.localeCompare(b.code, 'en'),
  );
}

function reasonOf({ verdict }: Outcome): SkipReason | undefined {
  return verdict === 'added' || verdict === 'changed' || verdict === 'unchanged' ? undefined : verdict;
}

function isWritten({ verdict }: Outcome): boolean {
  return verdict === 'added' || verdict === 'changed';
}

function errorsOf(outcome: Outcome): ImportItem['errors'] {
  const findings = isWritten(outcome) ? (outcome.row?.findings ?? []) : [];
  return findings.flatMap(({ rule, severity, message }) => (severity === 'error' ? { rule, message } : []));
}

function toItem(outcome: Outcome): ImportItem {
  const { offer, key, row, before } = outcome;
  const { namespace = '', name, line } = offer.record;
  return {
    key: excerptOf(displayNameOf(key ?? { namespace, path: [name] })),
    file: offer.file,
    line,
    before: typeof before === 'string' ? excerptOf(before) : null,
    after: excerptOf(offer.text),
    reason: reasonOf(outcome),
    isOutdated: isWritten(outcome) && typeof row?.outdatedFrom === 'string',
    errors: errorsOf(outcome),
  };
}

function excerptOf(text: string): string {
  return shorten(text, CHARACTERS_SHOWN).toWellFormed();
}
