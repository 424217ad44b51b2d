import type { Note } from '@localens/engine';
import type { DoctorReport } from '@localens/engine/report';
import { hang, wrap } from '../../terminal/layout.ts';
import { counted } from '../../terminal/wording.ts';
import { groupFindings } from '../groupFindings.ts';
import { remediesFor } from '../remedies.ts';
import { describeScope, type Verdict } from '../verdict.ts';
import { allFindings } from './allFindings.ts';
import { header, nextSteps, stack } from './frame.ts';
import { noteLines } from './noteLines.ts';
import type { Style } from './style.ts';
import { worstFindings } from './worstFindings.ts';

export interface FocusedView {
  command: string;
  title: string;
  report: Pick<DoctorReport, 'library' | 'summary' | 'findings'>;
  verdict: Verdict;
  notes: readonly Note[];
  verbose?: boolean;
}

const LIMITS = { lines: 50, rowsPerRule: 40 };

/** The findings of one concern, without scores. `extra` goes below them. */
export function renderFocusedReport(view: FocusedView, extra: string[], style: Style): string[] {
  const { command, title, report, verbose } = view;
  const groups = groupFindings(report);
  const { blocks, isComplete } = verbose
    ? { blocks: allFindings(groups, style), isComplete: true }
    : worstFindings(groups, report.summary.sourceLocale, LIMITS, style);
  return stack([
    header(command, title, [describeScope(report)], style),
    ...blocks,
    extra,
    noteLines(view.notes, style, { verbose }),
    verdictLines(view, style),
    nextSteps([...remediesFor(groups), ...(isComplete ? [] : [offerAll(report.findings.length)])], style),
  ]);
}

export function offerAll(count: number): string {
  const all = count === 1 ? 'the finding' : `all ${counted(count, 'finding')}`;
  return `Add --verbose to list ${all}, or --format json for a script.`;
}

export function verdictLines({ verdict }: Pick<FocusedView, 'verdict'>, { colors, width }: Style): string[] {
  const sentence = verdict.reason.charAt(0).toUpperCase() + verdict.reason.slice(1);
  const passing = verdict.hasCaveat ? colors.yellow('!') : colors.green('✓');
  return hang(verdict.passed ? passing : colors.red('✗'), wrap(sentence, width - 2).map(colors.bold));
}
