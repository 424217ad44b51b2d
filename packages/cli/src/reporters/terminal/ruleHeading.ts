import { spread } from '../../terminal/layout.ts';
import { counted, formatCount } from '../../terminal/wording.ts';
import type { RuleGroup } from '../groupFindings.ts';
import { SEVERITY_STYLES, type Style } from './style.ts';

export function ruleHeading(group: RuleGroup, shown: number, { colors, width }: Style): string {
  const { rule, severity, count, subjects } = group;
  const { marker, color } = SEVERITY_STYLES[severity];
  const keys = subjects.length < count ? colors.dim(` in ${counted(subjects.length, 'key')}`) : '';
  const heading = `${colors[color](marker)} ${colors.bold(rule)}  ${colors[color](counted(count, severity))}${keys}`;
  if (shown === subjects.length) return heading;
  return spread(heading, colors.dim(`showing ${shown} of ${formatCount(subjects.length)}`), width) ?? heading;
}
