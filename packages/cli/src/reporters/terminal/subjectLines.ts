import type { RuleId } from '@localens/engine/report';
import stringWidth from 'fast-string-width';
import { clamp, indent, spread, truncate } from '../../terminal/layout.ts';
import { plainText } from '../../terminal/plainText.ts';
import { shortList } from '../../terminal/wording.ts';
import { localesOf, type Subject } from '../groupFindings.ts';
import { formatLocation, type Style } from './style.ts';

/** Rules whose message says no more than the heading, the key and its locales already do. */
const SELF_EVIDENT = new Set<RuleId>([
  'missing-keys',
  'orphan-keys',
  'empty-translation',
  'source-identical',
]);
const LOCALES_SHOWN = 3;
const MESSAGE_LINES = 2;
const MIN_TEXT_WIDTH = 24;

/** A key with its locales, or a hardcoded string; where it is; and what is wrong, unless that is plain. */
export function subjectLines(subject: Subject, style: Style): string[] {
  const { colors, width } = style;
  const [first] = subject;
  const location = formatLocation({ file: first.file, line: first.line }, style);
  const explanation = indent(clamp(plainText(first.message), width - 2, MESSAGE_LINES));

  if (first.text !== undefined) {
    const room = width - stringWidth(location) - 2;
    const text = `"${truncate(plainText(first.text), (room >= MIN_TEXT_WIDTH ? room : width) - 2)}"`;
    return withLocation(text, location, style);
  }
  if (first.key === undefined) return [colors.dim(location), ...explanation];

  const locales = truncate(plainText(shortList(localesOf(subject), LOCALES_SHOWN)), width / 2);
  const key = truncate(plainText(first.key), width - stringWidth(locales) - 2);
  const title = locales ? `${key}  ${colors.cyan(locales)}` : key;
  return [...withLocation(title, location, style), ...(SELF_EVIDENT.has(first.rule) ? [] : explanation)];
}

// A location is never shortened, because then it could not be opened.
function withLocation(title: string, location: string, { colors, width }: Style): string[] {
  const line = spread(title, colors.dim(location), width);
  return line ? [line] : [title, `  ${colors.dim(location)}`];
}
