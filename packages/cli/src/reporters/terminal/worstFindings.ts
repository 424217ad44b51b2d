import { SEVERITIES } from '@localens/engine/report';
import { hang, indent, wrap } from '../../terminal/layout.ts';
import { formatCount } from '../../terminal/wording.ts';
import type { RuleGroup, Subject } from '../groupFindings.ts';
import { ruleHeading } from './ruleHeading.ts';
import { SEVERITY_STYLES, type Style } from './style.ts';
import { subjectLines } from './subjectLines.ts';

/** A heading, and the blank line after its rows. */
const SECTION_LINES = 2;
const NO_BREAK = '\u00a0';

interface Limits {
  lines: number;
  rowsPerRule: number;
}

interface Section {
  group: RuleGroup;
  rows: string[][];
}

/** As many errors and warnings as fit, as blocks of lines. Rules without room, and infos, are counted. */
export function worstFindings(
  groups: readonly RuleGroup[],
  sourceLocale: string,
  limits: Limits,
  style: Style,
): { blocks: string[][]; isComplete: boolean } {
  const rowStyle = { ...style, width: style.width - 2 };
  const sections = fillSections(groups, limits, (subject) => subjectLines(subject, sourceLocale, rowStyle));
  const blocks = sections
    .filter(({ rows }) => rows.length > 0)
    .map(({ group, rows }) => [ruleHeading(group, rows.length, style), ...indent(rows.flat())]);
  const unlisted = sections.filter(({ rows }) => rows.length === 0).map(({ group }) => group);
  return {
    blocks: [...blocks, countLines(unlisted, style)],
    isComplete: sections.every(({ group, rows }) => rows.length === group.subjects.length),
  };
}

/** Rules take turns, so that one with thousands of findings does not crowd out the others. */
function fillSections(
  groups: readonly RuleGroup[],
  limits: Limits,
  render: (subject: Subject) => string[],
): Section[] {
  const sections: Section[] = groups.map((group) => ({ group, rows: [] }));
  const errors = sections.filter(({ group }) => group.severity === 'error');
  const warnings = sections.filter(({ group }) => group.severity === 'warning');
  let room = limits.lines;

  function fill(candidates: Section[], limit: number): void {
    for (let turn = 0; turn < limit; turn++) {
      for (const { group, rows } of candidates) {
        const subject = group.subjects[turn];
        if (!subject || rows.length !== turn) continue;
        const row = render(subject);
        const cost = row.length + (turn === 0 ? SECTION_LINES : 0);
        if (cost > room) continue;
        room -= cost;
        rows.push(row);
      }
    }
  }

  fill(errors, 3);
  fill(warnings, 2);
  fill(errors, limits.rowsPerRule);
  fill(warnings, limits.rowsPerRule);
  return sections;
}

function countLines(groups: readonly RuleGroup[], { colors, width }: Style): string[] {
  return SEVERITIES.flatMap((severity) => {
    const counts = groups
      .filter((group) => group.severity === severity)
      .map(({ rule, count }) => `${rule}${NO_BREAK}(${formatCount(count)})`);
    if (counts.length === 0) return [];
    const { marker, color } = SEVERITY_STYLES[severity];
    const label = severity === 'info' ? 'Infos' : `More ${severity}s`;
    const lines = wrap(`${label}: ${counts.join(', ')}`, width - 2);
    return hang(
      colors[color](marker),
      lines.map((line) => line.replaceAll(NO_BREAK, ' ')),
    );
  });
}
