import type { Note } from '@localens/engine';
import type { LanguageQuality, QaReport } from '@localens/engine/qa/run';
import { counted, shortList } from '../../terminal/wording.ts';
import type { Verdict } from '../verdict.ts';

export interface QaView {
  /** The project's name. */
  title: string;
  report: QaReport;
  notes: readonly Note[];
  verbose?: boolean | undefined;
}

export function verdictOf({ score, summary, languages }: QaReport): Verdict {
  if (score.passed)
    return {
      passed: true,
      reason: `no errors, and every language meets the threshold of ${score.threshold}`,
    };
  const low = languages.filter((it) => it.score < it.threshold);
  const thresholds = [...new Set(low.map(({ threshold }) => threshold))].join(' or ');
  const reasons = [
    summary.errors > 0 && `${counted(summary.errors, 'error')} to fix`,
    low.length > 0 &&
      `${shortList(low.map(nameOf), 5)} ${low.length > 1 ? 'are' : 'is'} below the threshold of ${thresholds}`,
  ];
  return { passed: false, reason: reasons.filter(Boolean).join(', and ') };
}

export function describeScope({ summary }: QaReport): string {
  const locales = `${counted(summary.locales, 'locale')} (source ${summary.sourceLocale})`;
  return [counted(summary.keys, 'key'), locales, counted(summary.texts, 'text')].join(' · ');
}

export function nameOf(language: Pick<LanguageQuality, 'package' | 'locale'>): string {
  return language.package === undefined ? language.locale : `${language.package} ${language.locale}`;
}

/** Those that fail come first, as a list may be cut short. */
export function worstFirst(languages: readonly LanguageQuality[]): LanguageQuality[] {
  return languages.toSorted(
    (a, b) => +a.passed - +b.passed || a.score - b.score || a.cleanShare - b.cleanShare,
  );
}

/** Rounded down, so that 100% means all. */
export function cleanPercentOf({ clean, texts }: { clean: number; texts: number }): string {
  return `${texts === 0 ? 100 : Math.floor((clean * 100) / texts)}%`;
}
