import type { Note } from '@localens/engine';
import type { DoctorReport } from '@localens/engine/report';
import { clamp, hang, truncate, wrap } from '../../terminal/layout.ts';
import { plainText } from '../../terminal/plainText.ts';
import { counted } from '../../terminal/wording.ts';
import { groupFindings, type RuleGroup } from '../groupFindings.ts';
import { REMEDIES } from '../remedies.ts';
import { describeScope } from '../verdict.ts';
import { allFindings } from './allFindings.ts';
import { noteLines } from './noteLines.ts';
import { scoreCard } from './scoreCard.ts';
import type { Style } from './style.ts';
import { worstFindings } from './worstFindings.ts';

export interface DoctorView {
  /** The project's name. */
  title: string;
  report: DoctorReport;
  notes: readonly Note[];
  verbose?: boolean;
  /** Whether to mention --report. */
  suggestUpload?: boolean;
}

const REMEDIES_SHOWN = 2;

/** The score comes after the findings, so that it is what stays on the screen. */
export function renderDoctorReport(view: DoctorView, style: Style): string[] {
  const { report, verbose } = view;
  const groups = groupFindings(report);
  const findings = verbose
    ? { blocks: allFindings(groups, style), isComplete: true }
    : worstFindings(groups, report.summary.sourceLocale, style);

  const steps = remediesFor(groups);
  if (!findings.isComplete)
    steps.push(`Add --verbose to list ${describeAll(report)}, or --format json for a script.`);
  if (view.suggestUpload) steps.push('Add --report to follow the score over time on your Localens server.');

  return [
    header(view, style),
    ...findings.blocks,
    noteLines(view.notes, style, { verbose }),
    scoreCard(report, style),
    steps.flatMap((step) => hang(style.colors.cyan('→'), wrap(step, style.width - 2))),
  ]
    .filter((block) => block.length > 0)
    .flatMap((block) => [''].concat(block));
}

function header({ title, report }: DoctorView, { colors, width }: Style): string[] {
  const name = 'Localens doctor';
  return [
    `${colors.bold(name)}  ${truncate(plainText(title), width - name.length - 2)}`,
    ...clamp(plainText(describeScope(report)), width, 2).map((line) => colors.dim(line)),
  ];
}

function remediesFor(groups: readonly RuleGroup[]): string[] {
  const remedies = groups.filter(({ severity }) => severity !== 'info').map(({ rule }) => REMEDIES[rule]);
  return [...new Set(remedies)].slice(0, REMEDIES_SHOWN);
}

function describeAll({ findings }: DoctorReport): string {
  return findings.length === 1 ? 'the finding' : `all ${counted(findings.length, 'finding')}`;
}
