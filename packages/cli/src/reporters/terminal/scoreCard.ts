import { CATEGORIES, type DoctorReport, type PackageReport } from '@localens/engine/report';
import stringWidth from 'fast-string-width';
import { hang, pad, truncate, wrap } from '../../terminal/layout.ts';
import { plainText } from '../../terminal/plainText.ts';
import { counted } from '../../terminal/wording.ts';
import { categoryTitle, countByCategory } from '../countByCategory.ts';
import { type Verdict, worstFirst } from '../verdict.ts';
import { describeCounts, scoreBar } from './scoreBar.ts';
import type { Style } from './style.ts';

const MIN_LABEL_WIDTH = 10;
const MAX_LABEL_WIDTH = 28;
/** What the score and the counts need beside a label and a bar. */
const NUMBERS_WIDTH = 42;
const PACKAGES_SHOWN = 10;

export function scoreCard(
  report: DoctorReport,
  { verdict, verbose }: { verdict: Verdict; verbose?: boolean },
  style: Style,
): string[] {
  const { colors, width } = style;
  const { score, summary, packages = [] } = report;
  const isCut = !verbose && packages.length > PACKAGES_SHOWN;
  const shown = isCut ? worstFirst(packages).slice(0, PACKAGES_SHOWN) : packages;
  const labelWidth = Math.min(
    Math.max(MIN_LABEL_WIDTH, ...shown.map((it) => stringWidth(labelOf(it)) + 2)),
    Math.max(MIN_LABEL_WIDTH, Math.min(MAX_LABEL_WIDTH, width - NUMBERS_WIDTH - 10)),
  );
  const label = (text: string): string => pad(truncate(text, labelWidth - 1), labelWidth);
  const bar = (value: number, errors: number): string =>
    scoreBar({ value, errors, threshold: score.threshold }, width - labelWidth - NUMBERS_WIDTH, style);
  const row = (name: string, value: number, counts: { errors: number; warnings: number }): string =>
    `${label(name)}${bar(value, counts.errors)} ${String(value).padStart(3)}      ${describeCounts(counts, style)}`.trimEnd();

  const counts = countByCategory(report.findings);
  const categories = CATEGORIES.map((category) => {
    const value = score.categories[category];
    const { error: errors, warning: warnings } = counts[category];
    const name = categoryTitle(category);
    return value === null ? colors.dim(`${label(name)}skipped`) : row(name, value, { errors, warnings });
  });
  const total =
    `${colors.bold(label('Health'))}${bar(score.total, summary.errors)} ` +
    `${colors.bold(String(score.total).padStart(3))}${colors.dim('/100')}  ` +
    (describeCounts(summary, style) || colors.dim('0 errors, 0 warnings'));
  const line = colors.dim('─'.repeat(width));

  return [
    line,
    ...shown.map((it) => row(labelOf(it), it.score.total, it.summary)),
    ...(isCut
      ? [colors.dim(`${counted(packages.length - shown.length, 'more package')} under --verbose`)]
      : []),
    ...(shown.length > 0 ? [line] : []),
    ...categories,
    total,
    line,
    ...hang(
      `${colors.bold(verdict.passed ? colors.green('✓ PASSED') : colors.red('✗ FAILED'))} `,
      wrap(plainText(verdict.reason), width - 10),
    ),
  ];
}

function labelOf({ path, name }: PackageReport): string {
  return plainText(path === '.' ? (name ?? path) : path);
}
