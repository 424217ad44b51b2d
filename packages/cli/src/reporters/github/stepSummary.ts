import { posix } from 'node:path';
import { CATEGORIES, type DoctorReport, type PackageReport } from '@localens/engine/report';
import type { Since } from '../../since/Comparison.ts';
import { plainText } from '../../terminal/plainText.ts';
import { counted, formatCount, shortList } from '../../terminal/wording.ts';
import { categoryTitle, countByCategory } from '../countByCategory.ts';
import { fullMessage } from '../fullMessage.ts';
import { groupFindings, localesOf, type RuleGroup, type Subject } from '../groupFindings.ts';
import { code, inert, link, row } from '../inertMarkdown.ts';
import { REMEDIES } from '../remedies.ts';
import { describeChange, describeScope, type Verdict, worstFirst } from '../verdict.ts';

// GitHub drops a summary of more than 1 MiB. These keep the longest possible one well below that.
const MAX_ROWS = 100;
const MAX_ROWS_PER_RULE = 20;
const MAX_PACKAGES = 30;

export interface SummaryView {
  command: string;
  verdict: Verdict;
  /** The findings to list. */
  shown: Pick<DoctorReport, 'library' | 'summary' | 'packages' | 'findings'>;
  /** For a command that has scores. */
  report?: DoctorReport;
  since?: Since;
  url?: string;
}

/** Markdown for a job's page. `folder` leads from the repository root to the findings' files. */
export function stepSummary(
  { command, verdict, shown, report, since, url }: SummaryView,
  folder: string,
): string {
  const groups = groupFindings(shown).filter(({ severity }) => severity !== 'info');
  const rowsPerRule = Math.min(Math.ceil(MAX_ROWS / groups.length), MAX_ROWS_PER_RULE);
  const mark = verdict.passed ? (verdict.hasCaveat ? '⚠️' : '✅') : '❌';
  const blocks = [
    `## ${mark} Localens ${command}${report ? `: ${report.score.total}/100` : ''}`,
    `**${verdict.passed ? 'Passed' : 'Failed'}:** ${inert(plainText(verdict.reason))}.`,
    code(describeScope(shown)),
    since && `${describeChange(since)}. The scores count the old findings too; the lists leave them out.`,
    report?.packages && packageTable(report.packages),
    report && scoreTable(report),
    url && link('Open the full report', url),
    ...groups.map((group) => ruleSection(group, { limit: rowsPerRule, folder, command })),
  ];
  // The leading line break parts this from whatever the step wrote before.
  return `\n${blocks.filter(Boolean).join('\n\n')}\n`;
}

function packageTable(packages: readonly PackageReport[]): string {
  const hidden = packages.length - MAX_PACKAGES;
  const rows = (hidden > 0 ? worstFirst(packages).slice(0, MAX_PACKAGES) : packages).map(
    ({ path, score, summary }) =>
      row([code(path), ...[score.total, summary.errors, summary.warnings, summary.infos].map(formatCount)]),
  );
  const rest = hidden > 0 ? ['', `And ${counted(hidden, 'more package')}.`] : [];
  return ['| Package | Score | Errors | Warnings | Infos |', '|---|--:|--:|--:|--:|', ...rows, ...rest].join(
    '\n',
  );
}

function scoreTable({ score, findings }: DoctorReport): string {
  const counts = countByCategory(findings);
  const rows = CATEGORIES.map((category) => {
    const { error, warning, info } = counts[category];
    const value = String(score.categories[category] ?? 'skipped');
    return row([categoryTitle(category), value, ...[error, warning, info].map(formatCount)]);
  });
  return ['| Category | Score | Errors | Warnings | Infos |', '|---|--:|--:|--:|--:|', ...rows].join('\n');
}

function ruleSection(
  { rule, severity, count, subjects }: RuleGroup,
  { limit, folder, command }: { limit: number; folder: string; command: string },
): string {
  const hidden = subjects.length - limit;
  return [
    `### ${rule}: ${counted(count, severity)}`,
    '',
    REMEDIES[rule],
    '',
    '| Key or text | Locales | Where | Problem |',
    '|---|---|---|---|',
    ...subjects.slice(0, limit).map((subject) => subjectRow(subject, folder)),
    ...(hidden > 0
      ? ['', `And ${formatCount(hidden)} more, which \`localens ${command} --verbose\` lists.`]
      : []),
  ].join('\n');
}

function subjectRow(subject: Subject, folder: string): string {
  const [{ key, text, file, line }] = subject;
  const cells = [
    text ?? key ?? '',
    shortList(localesOf(subject), 5),
    `${posix.join(folder, file)}:${line}`,
    fullMessage(subject[0]),
  ];
  return row(cells.map(code));
}
