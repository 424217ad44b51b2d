import { posix } from 'node:path';
import { CATEGORIES, type DoctorReport } from '@localens/engine/report';
import { truncate } from '../../terminal/layout.ts';
import { plainText } from '../../terminal/plainText.ts';
import { counted, formatCount, shortList } from '../../terminal/wording.ts';
import { categoryTitle, countByCategory } from '../countByCategory.ts';
import { groupFindings, localesOf, type RuleGroup, type Subject } from '../groupFindings.ts';
import { REMEDIES } from '../remedies.ts';
import { describeScope, explainVerdict } from '../verdict.ts';

// GitHub drops a summary of more than 1 MiB. These keep the longest possible one well below that.
const MAX_ROWS = 100;
const MAX_ROWS_PER_RULE = 20;
const MAX_CELL_LENGTH = 300;

/** Markdown for a job's page. `folder` leads from the repository root to the findings' files. */
export function stepSummary(report: DoctorReport, { folder, url }: { folder: string; url?: string }): string {
  const { score } = report;
  const groups = groupFindings(report).filter(({ severity }) => severity !== 'info');
  const rowsPerRule = Math.min(Math.ceil(MAX_ROWS / groups.length), MAX_ROWS_PER_RULE);
  const blocks = [
    `## ${score.passed ? '✅' : '❌'} Localens doctor: ${score.total}/100`,
    `**${score.passed ? 'Passed' : 'Failed'}:** ${explainVerdict(report)}.`,
    code(describeScope(report)),
    scoreTable(report),
    ...(url ? [`[Open the full report](<${url.replace(/[<>\\]/g, encodeURIComponent)}>)`] : []),
    ...groups.map((group) => ruleSection(group, rowsPerRule, folder)),
  ];
  // The leading line break parts this from whatever the step wrote before.
  return `\n${blocks.join('\n\n')}\n`;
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

function ruleSection({ rule, severity, count, subjects }: RuleGroup, limit: number, folder: string): string {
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
      ? ['', `And ${formatCount(hidden)} more, which \`localens doctor --verbose\` lists.`]
      : []),
  ].join('\n');
}

function subjectRow(subject: Subject, folder: string): string {
  const [{ key, text, file, line, message }] = subject;
  const cells = [
    text ?? key ?? '',
    shortList(localesOf(subject), 5),
    `${posix.join(folder, file)}:${line}`,
    message,
  ];
  return row(cells.map(code));
}

function row(cells: readonly string[]): string {
  return `| ${cells.join(' | ')} |`;
}

/** Entities keep Markdown and HTML inert, and inside <code> GitHub expands no mention or emoji. */
function code(text: string): string {
  if (!text) return '';
  // Cut by length first: combining marks take bytes, but no columns.
  const short = truncate(plainText(text.slice(0, MAX_CELL_LENGTH + 1)), MAX_CELL_LENGTH);
  return `<code>${short.replace(/[&<>`*_~[\]|\\$@#!]|:(?=\/)|(?<=www)\./gi, (mark) => `&#${mark.charCodeAt(0)};`)}</code>`;
}
