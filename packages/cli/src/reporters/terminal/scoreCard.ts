import { CATEGORIES, type DoctorReport, type Score } from '@localens/engine/report';
import { hang, wrap } from '../../terminal/layout.ts';
import { counted } from '../../terminal/wording.ts';
import { categoryTitle, countByCategory, type SeverityCounts } from '../countByCategory.ts';
import { explainVerdict } from '../verdict.ts';
import type { Style } from './style.ts';

type Tone = 'green' | 'yellow' | 'red';

const LABEL_WIDTH = 10;
/** What the label, the score and the counts need beside a bar. */
const TEXT_WIDTH = 52;

export function scoreCard(report: DoctorReport, style: Style): string[] {
  const { colors, width } = style;
  const { score, summary } = report;
  const counts = countByCategory(report.findings);
  const totals = { error: summary.errors, warning: summary.warnings, info: summary.infos };

  const categories = CATEGORIES.map((category) => {
    const label = categoryTitle(category).padEnd(LABEL_WIDTH);
    const value = score.categories[category];
    if (value === null) return colors.dim(`${label}skipped`);
    const tally = describeCounts(counts[category], style);
    return `${label}${bar(value, toneOf(value, counts[category], score), style)} ${String(value).padStart(3)}      ${tally}`.trimEnd();
  });
  const total =
    `${colors.bold('Health'.padEnd(LABEL_WIDTH))}${bar(score.total, toneOf(score.total, totals, score), style)} ` +
    `${colors.bold(String(score.total).padStart(3))}${colors.dim('/100')}  ` +
    (describeCounts(totals, style) || colors.dim('0 errors, 0 warnings'));
  const verdict = score.passed ? colors.green('✓ PASSED') : colors.red('✗ FAILED');

  return [
    colors.dim('─'.repeat(width)),
    ...categories,
    total,
    colors.dim('─'.repeat(width)),
    ...hang(`${colors.bold(verdict)} `, wrap(explainVerdict(report), width - 10)),
  ];
}

/** Green is kept for what would pass: a large project scores 99 with hundreds of errors. */
function toneOf(value: number, { error }: SeverityCounts, { threshold }: Score): Tone {
  if (value < threshold) return 'red';
  return error > 0 ? 'yellow' : 'green';
}

function bar(value: number, tone: Tone, { colors, width }: Style): string {
  const length = Math.min(Math.max(width - TEXT_WIDTH, 10), 30);
  // Rounded down, so that only 100 fills the bar.
  const filled = Math.floor((value / 100) * length);
  return colors[tone]('━'.repeat(filled)) + colors.dim('┄'.repeat(length - filled));
}

function describeCounts({ error, warning }: SeverityCounts, { colors }: Style): string {
  return [
    error > 0 && colors.red(counted(error, 'error')),
    warning > 0 && colors.yellow(counted(warning, 'warning')),
  ]
    .filter(Boolean)
    .join(colors.dim(', '));
}
