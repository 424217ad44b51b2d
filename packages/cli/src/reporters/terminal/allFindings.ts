import { plainText } from '../../terminal/plainText.ts';
import type { RuleGroup, Subject } from '../groupFindings.ts';
import { ruleHeading } from './ruleHeading.ts';
import { formatLocation, type Style } from './style.ts';

/** Every finding in full, as blocks of lines. Nothing is wrapped or shortened, so that it can be searched. */
export function allFindings(groups: readonly RuleGroup[], style: Style): string[][] {
  return groups.map((group) => [
    ruleHeading(group, group.subjects.length, style),
    ...group.subjects.flatMap((subject) => fullSubjectLines(subject, style)),
  ]);
}

function fullSubjectLines(subject: Subject, style: Style): string[] {
  const { colors } = style;
  const [{ key, text }] = subject;
  const lines = subject.map((finding) =>
    [
      colors.dim(formatLocation(finding, style)),
      finding.locale && colors.cyan(plainText(finding.locale)),
      plainText(finding.message),
    ]
      .filter(Boolean)
      .join('  '),
  );
  const title = text === undefined ? key : `"${text}"`;
  if (title === undefined) return lines.map((line) => `  ${line}`);
  return [`  ${plainText(title)}`, ...lines.map((line) => `    ${line}`)];
}
