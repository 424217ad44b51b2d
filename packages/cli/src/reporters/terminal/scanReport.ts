import type { ScanFinding, ScanReport } from '@localens/engine/scan';
import stringWidth from 'fast-string-width';
import { groupBy } from '../../groupBy.ts';
import { indent, spread, truncate } from '../../terminal/layout.ts';
import { plainText } from '../../terminal/plainText.ts';
import { groupFindings } from '../groupFindings.ts';
import { remediesFor } from '../remedies.ts';
import { describeScope } from '../verdict.ts';
import { type FocusedView, offerAll, verdictLines } from './focusedReport.ts';
import { header, nextSteps, stack } from './frame.ts';
import { noteLines } from './noteLines.ts';
import { formatLocation, SEVERITY_STYLES, type Style } from './style.ts';

const ROWS_SHOWN = 60;
const MIN_TEXT_WIDTH = 24;

/** By file and line, the order in which someone fixes them. */
export function renderScanReport(view: FocusedView & { report: ScanReport }, style: Style): string[] {
  const { command, title, report, verbose } = view;
  const { findings }: ScanReport = report;
  // The report has the worst first, so no error is cut for a warning.
  const shown = verbose
    ? findings
    : findings.filter(({ severity }) => severity !== 'info').slice(0, ROWS_SHOWN);
  const files = groupBy(shown.toSorted(byPlace), ({ file }) => file).map((members) => [
    style.colors.bold(formatLocation({ file: members[0].file }, style)),
    ...indent(members.flatMap((it) => (verbose ? fullRow(it, style) : row(it, members, style)))),
  ]);

  const steps = remediesFor(groupFindings(report));
  if (steps.length > 0) steps.push('Put // i18n-ignore above a text that needs no translation.');
  if (shown.length < findings.length) steps.push(offerAll(findings.length));
  return stack([
    header(command, title, [describeScope(report)], style),
    ...files,
    noteLines(view.notes, style, { verbose }),
    verdictLines(view, style),
    nextSteps(steps, style),
  ]);
}

function byPlace(a: ScanFinding, b: ScanFinding): number {
  if (a.file !== b.file) return a.file < b.file ? -1 : 1;
  return a.line - b.line || a.column - b.column;
}

/** The key is never shortened, because then it could not be copied. */
function row(finding: ScanFinding, neighbours: readonly ScanFinding[], style: Style): string[] {
  const digits = String(neighbours.at(-1)?.line).length;
  const start = `${markerOf(finding, style)} ${style.colors.dim(String(finding.line).padStart(digits))}  `;
  const key = keyOf(finding, style);
  const width = style.width - 2 - stringWidth(start);
  const room = width - stringWidth(key) - 2;
  const text = `"${truncate(plainText(finding.text ?? ''), (room >= MIN_TEXT_WIDTH ? room : width) - 2)}"`;
  const line = spread(text, key, width);
  return line ? [start + line] : [start + text, `${' '.repeat(stringWidth(start))}→ ${key}`];
}

function fullRow(finding: ScanFinding, style: Style): string[] {
  const { rule, message, line, column } = finding;
  return [
    `${markerOf(finding, style)} ${style.colors.dim(`${line}:${column}`)}  ${rule}`,
    `  ${plainText(message)}`,
    `  → ${keyOf(finding, style)}`,
  ];
}

function markerOf({ severity }: ScanFinding, { colors }: Style): string {
  const { marker, color } = SEVERITY_STYLES[severity];
  return colors[color](marker);
}

function keyOf({ suggestedKey, keyExists }: ScanFinding, { colors }: Style): string {
  const key = plainText(suggestedKey);
  return keyExists ? `${colors.green(key)} ${colors.dim('(exists)')}` : colors.cyan(key);
}
