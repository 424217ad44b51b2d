import type { Note } from '../../doctor/Note.ts';
import type { GlossaryTerm } from '../../glossary/types.ts';
import type { AppStrings } from '../../strings/read/AppStrings.ts';
import { countOf } from '../../text/phrasing.ts';
import type { QaFinding } from '../types.ts';
import { gradeOf } from '../vocabulary.ts';
import { inputsOf, type LocalInput } from './inputsOf.ts';
import { prepareChecker } from './prepareChecker.ts';
import type { LanguageQuality, QaReportFinding } from './QaReport.ts';
import { Scorecard } from './Scorecard.ts';

export interface JudgedApp {
  languages: { quality: LanguageQuality; card: Scorecard }[];
  /** Still without fingerprints. */
  findings: QaReportFinding[];
  notes: Note[];
}

interface Options {
  locales: readonly string[];
  threshold: number;
  root: string;
  terms: readonly GlossaryTerm[];
  isInWorkspace: boolean;
}

export async function judgeApp(
  app: AppStrings,
  { locales, threshold, root, terms, isInWorkspace }: Options,
): Promise<JudgedApp> {
  const inputs = inputsOf(app.keys, app.sourceLocale, locales);
  const { check, registers, notes } = await prepareChecker(app, inputs, { root, terms });
  const home = isInWorkspace ? { package: app.path } : {};

  const cards = new Map(locales.map((locale) => [locale, new Scorecard()]));
  const faulty: { input: LocalInput; found: QaFinding[] }[] = [];
  for (const input of inputs) {
    const found = check(input).map((finding) => softenIfUnshipped(finding, input.locale, app));
    cards.get(input.locale)?.add(found);
    if (found.length > 0) faulty.push({ input, found });
  }

  const places = app.locate(faulty.map(({ input: { address, locale } }) => ({ ...address, locale })));
  const findings = places.flatMap((place, index) => {
    const { input, found } = faulty[index] ?? {};
    if (!input || !found) return [];
    const { key, locale, text: translation, source } = input;
    return found.map(({ rule, severity, message, fix }): QaReportFinding => ({
      rule,
      category: 'quality',
      severity,
      message,
      ...place,
      fingerprint: '',
      key,
      locale,
      ...home,
      translation,
      source,
      fix,
    }));
  });

  const languages = [...cards]
    .filter(([, { tally }]) => tally.texts > 0)
    .map(([locale, card]) => {
      const { score, tally } = card;
      const quality: LanguageQuality = {
        locale,
        ...home,
        isSource: locale === app.sourceLocale,
        score,
        grade: gradeOf(score),
        cleanShare: Math.floor((tally.clean * 1000) / tally.texts) / 1000,
        threshold,
        passed: tally.errors === 0 && score >= threshold,
        ...tally,
        ...registers.get(locale),
      };
      return { quality, card };
    });
  return { languages, findings, notes: [...app.notes, ...describeSkipped(app, locales), ...notes] };
}

/** As in `doctor`: no user sees a locale that the app does not ship. */
function softenIfUnshipped(finding: QaFinding, locale: string, { project, config }: AppStrings): QaFinding {
  if (finding.severity !== 'error' || config.rules?.[finding.rule] || !project.runtime.isUnshipped?.(locale))
    return finding;
  return {
    ...finding,
    severity: 'warning',
    message: `${finding.message} The app does not ship ${locale} yet.`,
  };
}

function describeSkipped({ skipped }: AppStrings, locales: readonly string[]): Note[] {
  const own = skipped.filter(({ locale }) => locales.includes(locale));
  if (!own[0]) return [];
  const { path, locale, reason } = own[0];
  const message = `${countOf(own.length, 'text')} could not be checked, such as "${path.join('.')}" in ${locale}: ${reason}.`;
  return [{ level: 'notice', message }];
}
