import stringWidth from 'fast-string-width';
import { hang, pad, truncate, wrap } from '../../terminal/layout.ts';
import { plainText } from '../../terminal/plainText.ts';
import { counted } from '../../terminal/wording.ts';
import { groupFindings } from '../groupFindings.ts';
import { remediesFor } from '../remedies.ts';
import { allFindings } from '../terminal/allFindings.ts';
import { header, nextSteps, stack } from '../terminal/frame.ts';
import { noteLines } from '../terminal/noteLines.ts';
import { describeCounts, scoreBar } from '../terminal/scoreBar.ts';
import type { Style } from '../terminal/style.ts';
import { worstFindings } from '../terminal/worstFindings.ts';
import { cleanPercentOf, describeScope, nameOf, type QaView, verdictOf, worstFirst } from './QaView.ts';

/** With the scores and the next steps, this fills two screens of 30 lines. */
const LIMITS = { lines: 28, rowsPerRule: 8 };
const LANGUAGES_SHOWN = 10;
const MAX_LABEL_WIDTH = 26;
/** What the score, the grade and the counts need beside a label and a bar. */
const NUMBERS_WIDTH = 50;

export function renderTextReport(view: QaView, style: Style): string[] {
  const { title, report, notes, verbose } = view;
  const groups = groupFindings(report);
  const { blocks, isComplete } = verbose
    ? { blocks: allFindings(groups, style), isComplete: true }
    : worstFindings(groups, report.summary.sourceLocale, LIMITS, style);

  const steps = remediesFor(groups);
  if (!isComplete) steps.push('Add --verbose to list every finding, or --output qa.html to browse them.');
  return stack([
    header('qa', title, [describeScope(report)], style),
    ...blocks,
    noteLines(notes, style, { verbose }),
    scoreTable(view, style),
    nextSteps(steps, style),
  ]);
}

function scoreTable({ report, verbose }: QaView, style: Style): string[] {
  const { colors, width } = style;
  const shown = worstFirst(report.languages).slice(0, verbose ? undefined : LANGUAGES_SHOWN);
  const hidden = report.languages.length - shown.length;
  const total = { ...report.summary, ...report.score, score: report.score.total };
  const labelWidth = Math.min(
    Math.max(7, ...shown.map((it) => stringWidth(nameOf(it)))) + 2,
    MAX_LABEL_WIDTH,
  );
  const label = (text: string): string => pad(truncate(plainText(text), labelWidth - 1), labelWidth);
  const row = (name: string, it: (typeof shown)[number] | typeof total): string =>
    [
      name + scoreBar({ ...it, value: it.score }, width - labelWidth - NUMBERS_WIDTH, style),
      it.score.toFixed(1).padStart(5),
      colors.bold(it.grade),
      colors.dim(`${cleanPercentOf(it).padStart(5)} clean `),
      describeCounts(it, style),
    ]
      .join(' ')
      .trimEnd();

  const { passed, reason } = verdictOf(report);
  const line = colors.dim('─'.repeat(width));
  return [
    line,
    ...shown.map((it) => row(label(nameOf(it)), it)),
    ...(hidden > 0 ? [colors.dim(`${counted(hidden, 'more language')} under --verbose`)] : []),
    row(colors.bold(label('Quality')), total),
    line,
    ...hang(
      `${colors.bold(passed ? colors.green('✓ PASSED') : colors.red('✗ FAILED'))} `,
      wrap(plainText(reason), width - 10),
    ),
  ];
}
