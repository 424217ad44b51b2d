import type { Config } from '../config/configSchema.ts';
import { intlTagOf } from '../locales/localeNames.ts';
import type { LanguageCoverage, Summary } from '../report/types.ts';
import { type Category, RULE_CATEGORIES, type RuleId } from '../report/vocabulary.ts';
import { checkListItems } from '../rules/checkListItems.ts';
import { checkMessages } from '../rules/checkMessages.ts';
import { measureCoverage } from '../rules/coverage/measureCoverage.ts';
import { MESSAGE_RULES, PROJECT_RULES } from '../rules/registry.ts';
import type { Problem, Project } from '../rules/Rule.ts';
import { listOf } from '../text/phrasing.ts';
import type { Note } from './Note.ts';
import { projectOf } from './projectOf.ts';
import type { TiedApp } from './tieApps.ts';

/** What the rules found in one app, and how much there was to check. */
export interface AppResult extends Pick<Summary, 'keys' | 'sourceLocale'> {
  path: string;
  name: string | undefined;
  library: string;
  problems: Problem[];
  /** Null for a skipped category. For code, only the strings that are translated. */
  checks: Record<Category, number | null>;
  /** Coverage checks that fail without a problem of their own. */
  unreadable: number;
  scannedFiles: ReadonlySet<string>;
  languages: LanguageCoverage[];
  notes: Note[];
}

export function checkApp(
  tied: TiedApp,
  { skipCode, skipHealth, only }: { skipCode?: boolean; skipHealth?: boolean; only?: readonly RuleId[] },
): AppResult {
  const { app, opened, ties } = tied;
  const { config } = app;
  const { catalog } = opened;
  const project = { ...projectOf(tied), ...(skipCode && { modules: [] }) };

  const isOn = ({ id }: { id: RuleId }): boolean =>
    config.rules?.[id] !== 'off' && (only?.includes(id) ?? true);
  const isLeftOut = (category: Category): boolean =>
    only?.every((id) => RULE_CATEGORIES[id] !== category) ?? false;
  const quality =
    skipHealth || isLeftOut('quality') ? undefined : checkMessages(project, MESSAGE_RULES.filter(isOn));
  const lists = quality && checkListItems(project, MESSAGE_RULES.filter(isOn));
  const problems = PROJECT_RULES.filter(isOn)
    .flatMap((rule) => [...rule.check(project)])
    .concat(quality?.problems ?? [], lists?.problems ?? [])
    .map((problem) => withConfiguredSeverity(softenIfUnshipped(problem, project), config));

  const { languages, unreadable } = measureCoverage(project);
  const expected = languages.reduce((sum, { total }) => sum + total, 0);
  const undefinedKeys = new Set(ties.undefinedUses.map(({ wanted }) => catalog.nameOf(wanted))).size;
  return {
    path: app.home?.folder || '.',
    name: app.home?.name,
    library: opened.library,
    problems,
    checks: {
      coverage: expected + undefinedKeys,
      quality: quality && lists ? quality.checked + lists.checked : null,
      structure: catalog.keys.length,
      code: skipCode || isLeftOut('code') ? null : ties.translatedCalls,
    },
    unreadable,
    scannedFiles: new Set(project.modules.filter(({ failure }) => !failure).map(({ path }) => path)),
    keys: catalog.keys.filter(({ entries }) => entries[catalog.source.index]).length,
    sourceLocale: catalog.source.code,
    languages,
    notes: [...opened.notes, ...ties.notes, ...explainUnknownLanguages(project)],
  };
}

function softenIfUnshipped(problem: Problem, { runtime }: Project): Problem {
  const { severity, locale, message } = problem;
  if (severity !== 'error' || !locale || !runtime.isUnshipped?.(locale)) return problem;
  return { ...problem, severity: 'warning', message: `${message} The app does not ship ${locale} yet.` };
}

function withConfiguredSeverity(problem: Problem, { rules }: Config): Problem {
  const severity = rules?.[problem.rule];
  return severity === undefined || severity === 'off' ? problem : { ...problem, severity };
}

function explainUnknownLanguages({ catalog }: Project): Note[] {
  const unknown = catalog.locales.map(({ code }) => code).filter((code) => !intlTagOf(code));
  if (unknown.length === 0) return [];
  return [
    {
      level: 'detail',
      message: `Plural forms were not checked for ${listOf(unknown)}, whose rules are unknown.`,
    },
  ];
}
