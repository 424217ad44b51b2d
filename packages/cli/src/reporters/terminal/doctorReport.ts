import type { Note } from '@localens/engine';
import type { DoctorReport } from '@localens/engine/report';
import type { Comparison } from '../../since/Comparison.ts';
import { counted } from '../../terminal/wording.ts';
import { groupFindings } from '../groupFindings.ts';
import { remediesFor } from '../remedies.ts';
import { describeChange, describeScope, verdictOf } from '../verdict.ts';
import { allFindings } from './allFindings.ts';
import { header, nextSteps, stack } from './frame.ts';
import { noteLines } from './noteLines.ts';
import { scoreCard } from './scoreCard.ts';
import type { Style } from './style.ts';
import { worstFindings } from './worstFindings.ts';

export interface DoctorView {
  command?: string;
  /** The project's name. */
  title: string;
  report: DoctorReport;
  /** With one, only the new findings are listed. */
  comparison?: Comparison;
  notes: readonly Note[];
  /** The section on the server's keys. */
  sync?: (style: Style) => string[];
  verbose?: boolean;
  /** Whether to mention --report. */
  suggestUpload?: boolean;
}

/** With the score and the next steps, this fills two screens of 30 lines. */
const LIMITS = { lines: 34, rowsPerRule: 10 };
const WORKSPACE_LIMITS = { ...LIMITS, lines: 28 };

/** The score comes after the findings, so that it is what stays on the screen. */
export function renderDoctorReport(view: DoctorView, style: Style): string[] {
  const { command = 'doctor', title, report, comparison, verbose } = view;
  const { findings } = comparison ?? report;
  const since = comparison?.since;
  const groups = groupFindings({ findings, summary: report.summary });
  const { blocks, isComplete } = verbose
    ? { blocks: allFindings(groups, style), isComplete: true }
    : worstFindings(groups, report.summary.sourceLocale, report.packages ? WORKSPACE_LIMITS : LIMITS, style);

  const steps = remediesFor(groups);
  const noun = since ? 'new finding' : 'finding';
  const all = findings.length === 1 ? `the ${noun}` : `all ${counted(findings.length, noun)}`;
  if (!isComplete) steps.push(`Add --verbose to list ${all}, or --format json for a script.`);
  if (since?.old) steps.push('The scores count the old findings too. Leave out --since to list them.');
  if (view.suggestUpload) steps.push('Add --report to follow the score over time on your Localens server.');

  const change = since ? [`Since ${since.ref} (${since.commit.slice(0, 7)}): ${describeChange(since)}`] : [];
  return stack([
    header(command, title, [describeScope(report), ...change], style),
    ...blocks,
    view.sync?.(style) ?? [],
    noteLines(view.notes, style, { verbose }),
    scoreCard(report, { verdict: verdictOf(report, since), verbose }, style),
    nextSteps(steps, style),
  ]);
}
